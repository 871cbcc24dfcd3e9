// Changes that tend to keep an integrand in its family.
#include "compiler/verify/variants.h"

#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"

namespace integrum::compiler {
namespace {

using core::Expr;

bool occursInExponent(Expr e, Expr symbol) {
  if (e.isPower() && e.exponent().isFree() && core::contains(e.exponent(), symbol)) return true;
  for (Expr operand : e.operands()) {
    if (occursInExponent(operand, symbol)) return true;
  }
  return false;
}

Expr withValuesDrawn(Expr e, const Style& style, Random& random) {
  core::ExprVector symbols;
  core::collectParameters(e, symbols);
  core::ExprVector values;
  for (Expr symbol : symbols) {
    values.push_back(occursInExponent(e, symbol) ? drawExponent(symbol, style.exponents, random)
                                                 : drawCoefficient(symbol, style.coefficients, random));
  }
  return core::substitute(e, symbols, values);
}

Expr withFactorChanged(Expr factor, Random& random) {
  if (factor.isFree()) return factor;
  Expr base = factor.base();
  if (base.isSum() && random.percent(25)) base = -base;
  if (base.isSum() && random.percent(15)) {
    base = core::mapOperands(base, [&](Expr term) { return random.pick({1, 1, -1, 2}) * term; });
  }
  return core::power(base, factor.exponent() + (random.percent(20) ? random.pick({1, -1}) : 0));
}

}  // namespace

Expr variantOf(Expr integrand, const Style& style, Random& random) {
  Expr e = withValuesDrawn(integrand, style, random);
  if (core::isOperatorCall(e)) return e;
  if (random.percent(30)) e = core::substitute(e, core::variable(), -core::variable());
  core::ExprVector factors;
  for (Expr factor : e.factors()) factors.push_back(withFactorChanged(factor, random));
  return core::product(factors);
}

}  // namespace integrum::compiler
