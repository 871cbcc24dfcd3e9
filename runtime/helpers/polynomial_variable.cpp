// Swaps a form with the variable, which hides as a parameter meanwhile.
#include "runtime/helpers/polynomial_variable.h"

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

// No input can spell this name.
Expr hiddenVariable() { return symbol("hidden x"); }

// Replaces x^k by x^(k/step). Where that is no integer power it would not map back, so x hides instead.
Expr withStepRemoved(Expr e, Expr step) {
  if (e.isFree()) return e;
  if (e.base() != variable()) return mapOperands(e, [&](Expr operand) { return withStepRemoved(operand, step); });
  const Expr count = simplify(e.exponent() / step);
  return count.isInteger() ? power(variable(), count) : substitute(e, variable(), hiddenVariable());
}

}  // namespace

Expr PolynomialVariable::renamed(Expr e) const {
  if (form_.isNumber() || form_.isSum() || form_.isProduct()) throw Undefined("not a variable");
  if (form_.base() == variable()) {
    const bool plain = isPolynomialInPower(e, form_.exponent()) || !isPolynomial(e);
    return withStepRemoved(plain ? e : expandToSum(e), form_.exponent());
  }
  const Expr from[] = {form_, variable()};
  const Expr to[] = {variable(), hiddenVariable()};
  return substitute(e, from, to);
}

Expr PolynomialVariable::restored(Expr e) const {
  const Expr from[] = {variable(), hiddenVariable()};
  const Expr to[] = {form_, variable()};
  return substitute(e, from, to);
}

}  // namespace integrum::core
