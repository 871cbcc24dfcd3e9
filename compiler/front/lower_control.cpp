// Lowers scopes, assignments and branches, and tracks which locals of a Module are certain to have a value.
#include <utility>

#include "compiler/front/make_term.h"
#include "compiler/front/term_lowerer.h"

namespace integrum::compiler {
namespace {

// Each test of a Which nests one If deeper, and every pass over terms recurses.
constexpr std::size_t kMostBranches = 50;

}  // namespace

Term TermLowerer::lowerScope(const Syntax& call, Value value) {
  if (!call[0].isCall("List")) return fail(call[0].span, call.text + " takes a list of locals first, as in {q = a/b}");
  const bool isModule = call.text == "Module";
  const std::size_t outerSize = scope_.size();
  std::vector<Term> steps;
  for (const Syntax& local : call[0].operands) {
    const bool initialised = local.isCall("Set", 2);
    const Syntax& name = initialised ? local[0] : local;
    if (!name.isSymbol()) {
      fail(name.span, "a local of " + call.text + " must be a name");
      continue;
    }
    if (!initialised && !isModule) fail(name.span, "a local of With needs a value, as in {q = a/b}");
    if (isReservedName(name.text)) {
      fail(name.span, inQuotes(name.text) + " is built in, and cannot name a local");
    }
    Term initial = initialised ? workedOutIfTested(lower(local[1]), name.text, call[1]) : Term{};
    const int index = bind(name.text, isModule ? Binding::Kind::Mutable : Binding::Kind::Constant);
    scope_.back().assigned = initialised || !isModule;
    scope_.back().mayBeSymbol = context_.inDialect() && !scope_.back().assigned;
    if (initialised) steps.push_back(assignLocal(index, std::move(initial)));
  }
  steps.push_back(lower(call[1], value));
  giveSymbols(outerSize, at(call), steps);
  scope_.resize(outerSize);
  // Conjuncts that share a Module's locals must stay one condition, so even a lone body is wrapped.
  if (steps.size() == 1 && steps[0].kind == Term::Kind::And)
    return makeTerm(Term::Kind::Sequence, at(call), std::move(steps));
  return makeFlat(Term::Kind::Sequence, at(call), std::move(steps));
}

Term TermLowerer::assignTo(const Syntax& target, Term value) {
  Binding* binding = target.isSymbol() ? lookUp(target.text) : nullptr;
  if (binding == nullptr || binding->kind != Binding::Kind::Mutable) {
    return fail(target.span, "only a local of a Module can be assigned; to compare, write == or EqQ");
  }
  binding->assigned = true;
  return assignLocal(binding->local, std::move(value));
}

Term TermLowerer::lowerSet(const Syntax& call) {
  Term value = lower(call[1]);
  if (!call[0].isCall("List")) return assignTo(call[0], std::move(value));
  const Term whole = makeLocal(newLocal("items"), at(call));
  std::vector<Term> steps;
  steps.push_back(assignLocal(whole.index, std::move(value)));
  for (const Syntax& target : call[0].operands) {
    const Term position = makeLeaf(Term::Kind::Number, std::to_string(steps.size()), at(target));
    steps.push_back(assignTo(target, resolveCall("Part", target.span, {whole, position})));
  }
  steps.push_back(whole);
  return makeFlat(Term::Kind::Sequence, at(call), std::move(steps));
}

Term TermLowerer::lowerSequence(const Syntax& call, Value value) {
  std::vector<Term> steps;
  for (const Syntax& step : call.operands) {
    const bool last = &step == &call.operands.back();
    if (!step.isSymbol() || step.text != "Null") {
      steps.push_back(lower(step, last ? value : Value::Discarded));
    } else if (last && (value == Value::Needed || steps.empty())) {
      steps.push_back(fail(step.span, "a value is needed after the last ';'"));
    }
  }
  return makeFlat(Term::Kind::Sequence, at(call), std::move(steps));
}

Term TermLowerer::lowerGuarded(const Syntax& call, Value value) {
  // The result is reached only after every conjunct has run, so what they assign is certain there.
  const bool conjunction = call[1].isCall("And") && !call[1].operands.empty();
  const bool outer = std::exchange(inTest_, true);
  Term test = conjunction ? makeFlat(Term::Kind::And, at(call[1]), lowerAll(call[1].operands)) : lower(call[1]);
  inTest_ = outer;
  Term result = lower(call[0], value);
  return makeTerm(Term::Kind::Guarded, at(call), std::move(test), std::move(result));
}

// If[test, then, else], or Which[test, then, ...] from the test at `first` on.
Term TermLowerer::lowerBranches(const Syntax& call, std::size_t first, Value value) {
  const std::size_t count = call.operands.size();
  const bool isIf = call.text == "If";
  if (!isIf && count % 2 != 0) return fail(call.headSpan, "Which takes tests and values in pairs");
  if (count > 2 * kMostBranches)
    return fail(call.headSpan, "Which takes at most " + std::to_string(kMostBranches) + " tests");
  if (first == count) {
    Term no = makeLeaf(Term::Kind::Symbol, "False", at(call));
    if (value == Value::Discarded || (isIf && inTest_ && context_.inDialect())) return no;
    return isIf && !context_.inDialect() ? fail(call.headSpan, "an If whose value is used needs an else")
                                         : makeTerm(Term::Kind::Guarded, at(call), no, no);
  }
  if (first + 1 == count) return lower(call[first], value);
  if (!isIf && call[first].isSymbol() && call[first].text == "True" && first + 2 == count) {
    return lower(call[first + 1], value);
  }

  Term test = lowerTest(call[first]);
  std::vector<Binding> otherPath = scope_;
  Term then = lower(call[first + 1], value);
  std::swap(scope_, otherPath);
  Term otherwise = lowerBranches(call, first + 2, value);
  for (std::size_t i = 0; i < scope_.size(); ++i) scope_[i].assigned = scope_[i].assigned && otherPath[i].assigned;
  return makeTerm(Term::Kind::If, at(call), std::move(test), std::move(then), std::move(otherwise));
}

Term TermLowerer::lowerLogic(const Syntax& call, Term::Kind kind) {
  std::vector<Term> operands;
  operands.push_back(lower(call[0]));
  std::vector<Binding> certain = scope_;
  for (std::size_t i = 1; i < call.operands.size(); ++i) operands.push_back(lower(call[i]));
  scope_ = std::move(certain);
  return makeFlat(kind, at(call), std::move(operands));
}

}  // namespace integrum::compiler
