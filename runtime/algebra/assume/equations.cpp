// Equations are factored, and a factor is solved for a symbol in which it is linear or quadratic.
#include "runtime/algebra/assume/equations.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/prover.h"
#include "runtime/algebra/rational/simplify.h"

namespace integrum::core {
namespace {

// The constant one first. Empty unless it is a polynomial of degree 1 or 2.
ExprVector lowDegreeCoefficients(Expr polynomial, Expr name) {
  Expr byDegree[] = {0, 0, 0};
  const Expr expanded = expand(polynomial);
  for (Expr term : expanded.terms()) {
    int degree = 0;
    for (; contains(term, name); term = term / name) {
      if (++degree > 2) return {};
    }
    byDegree[degree] = byDegree[degree] + term;
  }
  return ExprVector(ExprSpan(byDegree, byDegree[2] != 0 ? 3 : byDegree[1] != 0 ? 2 : 0));
}

bool mayTakeValue(Expr name, Expr value) {
  return possibleSigns(name - value).zero && !(isAssumedInteger(name) && value.isFraction());
}

}  // namespace

ExprVector factorsThatMayVanish(Expr e) {
  ExprVector factors;
  const Expr factored = isSmallForAlgebra(e) ? factor(e) : e;
  for (Expr part : factored.factors()) {
    if (part.exponent().isNegativeNumber() || !possibleSigns(part).zero) continue;
    const Expr base = part.base();
    if (base != part && !base.isAtom() && !base.isSum()) {
      factors.append(factorsThatMayVanish(base));
    } else {
      factors.push_back(base.isCall(Builtin::Abs) ? base[0] : base.isCall(Builtin::Log) ? base[0] - 1 : base);
    }
  }
  return factors;
}

ExprVector rootsInSymbol(Expr polynomial, Expr name) {
  ExprVector roots;
  const ExprVector c = isSmallForAlgebra(polynomial) ? lowDegreeCoefficients(polynomial, name) : ExprVector();
  if (c.size() == 2) roots.push_back(simplify(-c[0] / c[1]));
  if (c.size() != 3) return roots;
  // Either root of the discriminant serves, so squares come out whatever their sign.
  const Expr discriminant = factor(c[1] * c[1] - 4 * c[0] * c[2]);
  Expr root = 1;
  for (Expr part : discriminant.factors()) root = root * power(part.base(), part.exponent() / 2);
  for (const int sign : {1, -1}) roots.push_back(simplify((sign * root - c[1]) / (2 * c[2])));
  return roots;
}

std::optional<SolvedEquation> solveForSymbol(Expr zero) {
  if (zero.dependent()) return {};
  const ExprVector factors = factorsThatMayVanish(zero);
  if (factors.size() != 1 || !isSmallForAlgebra(factors[0])) return {};
  ExprVector symbols;
  collectParameters(factors[0], symbols);
  std::optional<SolvedEquation> best;
  int bestMerit = 0;
  for (Expr name : symbols) {
    const ExprVector coefficients = lowDegreeCoefficients(factors[0], name);
    if (coefficients.empty()) continue;
    ExprVector roots;
    for (Expr root : rootsInSymbol(factors[0], name)) {
      if (coefficients.size() == 2 || mayTakeValue(name, root)) roots.push_back(root);
    }
    if (roots.size() != 1) continue;
    const Expr divisor = coefficients[coefficients.size() - 1];
    const int merit =
        (possibleSigns(divisor).zero ? 0 : 4) + (coefficients.size() == 2 ? 2 : 0) + (isAssumedInteger(name) ? 0 : 1);
    if (merit < bestMerit) continue;
    best = {name, roots[0], divisor};
    bestMerit = merit;
  }
  return best;
}

}  // namespace integrum::core
