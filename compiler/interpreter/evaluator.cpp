// The reference meaning of each kind of term.
#include "compiler/interpreter/evaluator.h"

#include "compiler/interpreter/binder.h"
#include "runtime/expr/errors.h"
#include "runtime/helpers/globals.h"
#include "runtime/helpers/table.h"
#include "runtime/match/control.h"

namespace integrum::compiler {
namespace {

using core::Builtin;
using core::Expr;
using core::ExprSpan;
using Frame = core::ShortVector<Expr, 32>;

Expr runBinding(const PreparedClause& clause, const Evaluator& evaluator) {
  try {
    for (const PreparedTerm& condition : clause.conditions) {
      if (evaluator.evaluate(condition) != Builtin::True) return {};
    }
    return evaluator.evaluate(clause.result);
  } catch (const core::Undefined&) {
    return {};
  }
}

}  // namespace

Expr Evaluator::evaluate(const PreparedTerm& term) const {
  switch (term.kind) {
    case Term::Kind::Number:
    case Term::Kind::Symbol: return term.literal.value();
    case Term::Kind::String: return core::stringAtom(term.source->text);
    case Term::Kind::Variable: return core::variable();
    case Term::Kind::Local: return locals_[term.index] ? locals_[term.index] : reject(term);
    case Term::Kind::SameSlots: {
      const Expr first = locals_[term.operands[0].index];
      const Expr second = locals_[term.operands[1].index];
      return core::truth(first == second || !first || !second);
    }
    case Term::Kind::Sum:
    case Term::Kind::Product:
    case Term::Kind::Power:
    case Term::Kind::Call:
    case Term::Kind::Apply:
    case Term::Kind::Helper:
    case Term::Kind::Defined: return evaluateStrict(term);
    case Term::Kind::Map:
    case Term::Kind::Select:
    case Term::Kind::SelectFirst:
    case Term::Kind::AllTrue:
    case Term::Kind::Block:
    case Term::Kind::AnyTrue: return evaluateLoop(term);
    default: return evaluateControl(term);
  }
}

Expr Evaluator::evaluateStrict(const PreparedTerm& term) const {
  core::ExprVector values;
  for (const PreparedTerm& operand : term.operands) {
    values.push_back(evaluate(operand));
    if (!values.back()) return {};
  }
  switch (term.kind) {
    case Term::Kind::Sum: return values.size() == 2 ? values[0] + values[1] : core::sum(values);
    case Term::Kind::Product: return values.size() == 2 ? values[0] * values[1] : core::product(values);
    case Term::Kind::Power: return core::power(values[0], values[1]);
    case Term::Kind::Call: return core::call(term.literal.value(), values);
    case Term::Kind::Apply: return core::call(values[0], ExprSpan(values).subspan(1));
    case Term::Kind::Helper: return core::helperTable()[term.index].call(values);
    default: break;
  }
  const Expr value = runDefinition(definitions_[term.index], values, definitions_);
  return value ? value : reject(term);
}

Expr Evaluator::evaluateControl(const PreparedTerm& term) const {
  if (term.kind == Term::Kind::And || term.kind == Term::Kind::Or) {
    const bool decisive = term.kind == Term::Kind::Or;
    for (const PreparedTerm& operand : term.operands) {
      const Expr value = evaluate(operand);
      if (!value) return {};
      if ((value == Builtin::True) == decisive) return core::truth(decisive);
    }
    return core::truth(!decisive);
  }
  Expr value = evaluate(term.operands[0]);
  if (!value) return {};
  const bool holds = value == Builtin::True;
  switch (term.kind) {
    case Term::Kind::Not: return core::truth(!holds);
    case Term::Kind::If: return evaluate(term.operands[holds ? 1 : 2]);
    case Term::Kind::Guarded: return holds ? evaluate(term.operands[1]) : reject(term.operands[0]);
    case Term::Kind::Assign: return locals_[term.index] = value;
    default: break;
  }
  for (std::size_t i = 1; value && i < term.operands.size(); ++i) value = evaluate(term.operands[i]);
  return value;
}

Expr Evaluator::evaluateLoop(const PreparedTerm& term) const {
  const Expr items = evaluate(term.operands[0]);
  if (!items) return {};
  const auto body = [&](Expr item) {
    locals_[term.index] = item;
    return evaluate(term.operands[1]);
  };
  Expr value;
  switch (term.kind) {
    case Term::Kind::Block: value = core::runBlock(items, body); break;
    case Term::Kind::Map: value = core::match::mapLoop(items, body); break;
    case Term::Kind::Select: value = core::match::selectLoop(items, body); break;
    case Term::Kind::SelectFirst: value = core::match::selectFirstLoop(items, body); break;
    case Term::Kind::AllTrue: value = core::match::allTrueLoop(items, body); break;
    default: value = core::match::anyTrueLoop(items, body); break;
  }
  return value ? value : reject(term);
}

Expr runDefinition(const PreparedDefinition& definition, ExprSpan arguments,
                   std::span<const PreparedDefinition> definitions) {
  const core::match::DefinitionScope scope(definition.name);
  for (const PreparedClause& clause : definition.clauses) {
    if (const Expr value = runClause(clause, arguments, definitions)) return value;
  }
  return definition.name.ends_with('Q') ? Expr(Builtin::False) : Expr();
}

Expr Evaluator::reject(const PreparedTerm& term) const {
  if (rejection_ != nullptr) *rejection_ = term.source;
  return {};
}

Expr runClause(const PreparedClause& clause, ExprSpan arguments, std::span<const PreparedDefinition> definitions,
               std::vector<Expr>* locals) {
  Frame slots;
  for (int i = 0; i < clause.source->slotCount; ++i) slots.push_back({});
  Expr result;
  forEachBinding(clause.patterns, arguments, slots.data(), [&] {
    Frame frame = slots;  // A copy, so that assignments do not outlive the binding.
    while (frame.size() < clause.source->localNames.size()) frame.push_back({});
    result = runBinding(clause, Evaluator(definitions, frame.data()));
    if (result && locals != nullptr) locals->assign(frame.begin(), frame.end());
    return static_cast<bool>(result);
  });
  return result;
}

}  // namespace integrum::compiler
