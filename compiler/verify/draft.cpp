// Evaluates a draft and the requirements on it.
#include "compiler/verify/draft.h"

#include "runtime/expr/structure.h"

namespace integrum::compiler {

using core::Expr;

std::vector<Expr> Draft::values() const {
  core::ExprVector from;
  core::ExprVector to;
  for (const Parameter& parameter : parameters) {
    if (parameter.value == parameter.symbol) continue;
    from.push_back(parameter.symbol);
    to.push_back(parameter.value);
  }
  std::vector<Expr> result = formulas;
  for (Expr& value : result) value = core::substitute(value, from, to);
  return result;
}

Parameter* Draft::find(Expr symbol) {
  for (Parameter& parameter : parameters) {
    if (parameter.symbol == symbol) return &parameter;
  }
  return nullptr;
}

void Draft::addParameters(Expr formula, const Unknown& role, const Attempt& attempt) {
  if (role.isHead) return;
  core::ExprVector symbols;
  core::collectParameters(formula, symbols);
  for (Expr symbol : symbols) {
    if (find(symbol) != nullptr) continue;
    const bool isWhole = symbol == formula;
    Parameter parameter{symbol, {}, isWhole && role.isExponent, isWhole ? role.absentValue : Expr()};
    if (parameter.absentValue && attempt.random.percent(attempt.style.percentAbsent)) {
      parameter.value = parameter.absentValue;
    } else {
      parameter.value = parameter.isExponent ? drawExponent(symbol, attempt.style.exponents, attempt.random)
                                             : drawCoefficient(symbol, attempt.style.coefficients, attempt.random);
    }
    parameters.push_back(parameter);
  }
}

Locals localsFor(const Attempt& attempt, const std::vector<Expr>& values, std::size_t count) {
  Locals locals(attempt.localCount);
  for (int slot = 0; slot < attempt.rule.slotCount; ++slot) locals[slot] = values[attempt.blanks.unknownOf(slot)];
  for (std::size_t i = 0; i < count; ++i) {
    if (attempt.requirements[i]->isAssignment()) isMet(attempt, *attempt.requirements[i], locals);
  }
  return locals;
}

bool isMet(const Attempt& attempt, const Requirement& requirement, Locals& locals) {
  const Expr value = attempt.context.interpreter.evaluate(requirement.term, locals);
  return value && (requirement.isAssignment() || (value == core::Builtin::True) == requirement.wanted);
}

Expr residualOf(const Attempt& attempt, const std::vector<Expr>& values, std::size_t position) {
  Locals locals = localsFor(attempt, values, position);
  const std::vector<Term>& sides = attempt.requirements[position]->term.operands;
  const Expr left = attempt.context.interpreter.evaluate(sides[0], locals);
  const Expr right = attempt.context.interpreter.evaluate(sides[1], locals);
  return left && right ? left - right : Expr();
}

}  // namespace integrum::compiler
