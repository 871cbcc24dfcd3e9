// Roots of linear and quadratic factors, whose coefficients come from derivatives.
#include "compiler/verify/solve.h"

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/structure.h"

namespace integrum::compiler {
namespace {

using core::Expr;

// Null unless e is a polynomial in the symbol of degree 1, or of degree 2 where that is allowed.
Expr rootOf(Expr e, Expr symbol, bool allowQuadratic, Random& random) {
  if (!core::contains(e, symbol)) return {};
  const Expr slope = core::derivative(e, symbol);
  const bool isLinear = !core::contains(slope, symbol);
  if (!isLinear && !allowQuadratic) return {};
  const Expr curvature = core::derivative(slope, symbol);
  if (core::contains(curvature, symbol) || core::isZero(isLinear ? slope : curvature)) return {};
  const Expr constant = core::substitute(e, symbol, 0);
  if (isLinear) return core::simplify(-constant / slope);
  const Expr b = core::substitute(slope, symbol, 0);
  const Expr root = core::squareRoot(core::simplify(b * b - 2 * curvature * constant));
  return core::simplify((random.pick({1, -1}) * root - b) / curvature);
}

std::optional<Solution> firstRoot(core::ExprSpan factors, core::ExprSpan symbols, bool allowQuadratic, Random& random) {
  for (Expr symbol : symbols) {
    for (Expr factor : factors) {
      if (!factor.exponent().isPositiveNumber()) continue;
      if (const Expr root = rootOf(factor.base(), symbol, allowQuadratic, random)) return Solution{symbol, root};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Solution> solveForZero(Expr e, core::ExprSpan symbols, Random& random) {
  if (!e.has(core::kHasParameter)) return std::nullopt;
  if (auto solution = firstRoot(e.factors(), symbols, false, random)) return solution;
  const Expr factored = core::factor(e);
  core::ExprVector factors(factored.factors());
  random.shuffle(factors);
  if (auto solution = firstRoot(factors, symbols, false, random)) return solution;
  return firstRoot(factors, symbols, true, random);
}

}  // namespace integrum::compiler
