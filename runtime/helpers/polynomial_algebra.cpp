// Helpers that expand, factor, divide and solve: the algebra layer, with the variable as an argument.
#include "runtime/algebra/polynomial/expand_integrand.h"
#include "runtime/algebra/polynomial/linear_system.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/polynomial_division.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/helpers/polynomial_variable.h"

namespace integrum::core {
namespace {

template <class Function, class... Exprs>
Expr inVariable(Expr form, const Function& function, Exprs... arguments) {
  const PolynomialVariable in(form);
  return in.leave(function(in.enter(arguments)...));
}

Expr distributeOverCollected(Expr weight, Expr u) {
  const auto [constant, rest] = splitFreeTerm(expandToSum(u));
  return weight * constant + distribute(weight, rest);
}

}  // namespace

Expr expandToSumIn(Expr u, Expr form) { return inVariable(form, expandToSum, u); }
Expr expandToSumTimes(Expr weight, Expr u, Expr form) { return inVariable(form, distributeOverCollected, weight, u); }

Expr simpIn(Expr u, Expr form) {
  return inVariable(
      form, [](Expr e) { return e.dependent() && isPolynomial(e) ? expandToSum(e) : simplify(e); }, u);
}

Expr factorList(Expr u) {
  const auto [number, rest] = splitNumericFactor(factor(u));
  ExprVector pairs;
  pairs.push_back(list({number, 1}));
  for (Expr piece : rest.factors()) {
    if (piece == 1) continue;
    pairs.push_back(piece.exponent().isInteger() ? list({piece.base(), piece.exponent()}) : list({piece, 1}));
  }
  return list(pairs);
}

Expr removeContent(Expr u, Expr form) {
  return inVariable(
      form, [](Expr e) { return splitContent(e).rest; }, u);
}

Expr contentIn(Expr u, Expr form) {
  return inVariable(
      form, [](Expr e) { return splitContent(e).constant; }, u);
}

Expr polynomialQuotient(Expr u, Expr v, Expr form) {
  return inVariable(
      form, [](Expr a, Expr b) { return dividePolynomials(a, b).quotient; }, u, v);
}

Expr polynomialRemainder(Expr u, Expr v, Expr form) {
  return inVariable(
      form, [](Expr a, Expr b) { return dividePolynomials(a, b).remainder; }, u, v);
}

Expr polynomialDivide(Expr u, Expr v, Expr form) {
  const auto divided = [](Expr a, Expr b) {
    const auto [quotient, remainder] = dividePolynomials(a, b);
    const auto [content, rest] = splitContent(remainder);
    return quotient + product({content, rest, power(b, -1)});
  };
  return inVariable(form, divided, u, v);
}

Expr polynomialGcd(Expr u, Expr v, Expr form) { return inVariable(form, gcdOfPolynomials, u, v); }
Expr resultantIn(Expr u, Expr v, Expr form) { return inVariable(form, resultantOfPolynomials, u, v); }
Expr polynomialInverseMod(Expr u, Expr v, Expr form) { return inVariable(form, inverseModuloPolynomial, u, v); }
Expr polynomialBezout(Expr u, Expr v, Expr w, Expr form) { return inVariable(form, bezoutCofactors, u, v, w); }

Expr solveCoefficientsIn(Expr basis, Expr target, Expr form) {
  if (!basis.isCall(Builtin::List)) throw Undefined("SolveCoefficients needs a list");
  return inVariable(
      form, [](Expr items, Expr e) { return solveCoefficients(items.operands(), e); }, basis, target);
}

Expr expandInPowersIn(Expr u, Expr base, Expr form) { return inVariable(form, expandInPowers, u, base); }
Expr apartIn(Expr u, Expr form) { return inVariable(form, apart, u); }
Expr expandIntegrandTimes(Expr weight, Expr u, Expr form) { return inVariable(form, expandIntegrand, weight, u); }
Expr expandIntegrandIn(Expr u, Expr form) { return expandIntegrandTimes(1, u, form); }

}  // namespace integrum::core
