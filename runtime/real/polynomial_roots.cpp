// Factors a polynomial, and solves each factor.
#include "runtime/real/polynomial_roots.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/real/not_established.h"

namespace integrum::core {

namespace {

constexpr std::int64_t kMostSolvedDegree = 80;

// From the constant term up.
std::vector<Expr> denseCoefficients(Expr polynomial) {
  std::vector<Expr> coefficients;
  for (const PowerTerm& term : powerTerms(polynomial)) {
    if (!term.exponent.isSmallInteger() || term.exponent.smallNumerator() > kMostSolvedDegree) {
      throw NotEstablished("the degree of a polynomial is too high to find its zeros");
    }
    const auto degree = static_cast<std::size_t>(term.exponent.smallNumerator());
    coefficients.resize(std::max(coefficients.size(), degree + 1), 0);
    coefficients[degree] = term.coefficient;
  }
  return coefficients;
}

Roots numericalRoots(const std::vector<Expr>& coefficients) {
  constexpr int kBits = 320;
  Evaluator<Ball> evaluator({.bits = kBits});
  std::vector<Ball> values;
  values.reserve(coefficients.size());
  for (const Expr coefficient : coefficients) values.push_back(evaluator(coefficient));
  const std::vector<Ball> all = polynomialRoots(values);
  if (all.empty()) throw NotEstablished("the zeros of a polynomial cannot be told apart");
  Roots roots;
  for (const Ball& root : all) {
    if (arb_contains_zero(acb_imagref(root.get())) != 0) roots.push_back({realMidpointOf(root), false});
  }
  return roots;
}

Roots rootsOfQuadratic(Expr c, Expr b, Expr a) {
  const Expr discriminant = simplify(b * b - 4 * a * c);
  if (isZero(discriminant)) return {{simplify(-b / (2 * a))}};
  Roots roots = realRootsOf(discriminant, 2);
  for (Root& root : roots) root.at = simplify((root.at - b) / (2 * a));
  return roots;
}

Roots rootsOfFactor(const std::vector<Expr>& c) {
  if (c.size() < 2) return {};
  if (c.size() == 2) return {{simplify(-c[0] / c[1])}};
  std::size_t step = 0;
  for (std::size_t degree = 1; degree < c.size(); ++degree) step = c[degree] == 0 ? step : std::gcd(step, degree);
  if (step == 1) return c.size() == 3 ? rootsOfQuadratic(c[0], c[1], c[2]) : numericalRoots(c);
  std::vector<Expr> inPower;
  for (std::size_t degree = 0; degree < c.size(); degree += step) inPower.push_back(c[degree]);
  Roots roots;
  for (const Root& outer : rootsOfFactor(inPower)) {
    for (const Root& root : realRootsOf(outer.at, static_cast<std::int64_t>(step)))
      roots.push_back({root.at, outer.exact});
  }
  return roots;
}

}  // namespace

Roots rootsOfPolynomial(Expr polynomial) {
  const std::vector<Expr> coefficients = denseCoefficients(polynomial);
  const auto terms = std::ranges::count_if(coefficients, [](Expr coefficient) { return coefficient != 0; });
  if (coefficients.size() <= 3 || (terms == 2 && coefficients[0] != 0)) return rootsOfFactor(coefficients);
  Roots roots;
  const Expr factored = factor(polynomial);
  for (const Expr part : factored.factors()) {
    if (part.isFree()) continue;
    const Roots own = rootsOfFactor(denseCoefficients(part.base()));
    roots.insert(roots.end(), own.begin(), own.end());
  }
  return roots;
}

Roots realRootsOf(Expr value, std::int64_t degree) {
  if (value == 0) return {{0}};
  const Expr exponent = rational(1, degree);
  if (value.isNumber()) {
    const Expr size = power(absoluteValue(value), exponent);
    if (degree % 2 != 0) return {{value.isNegativeNumber() ? -size : size}};
    return value.isNegativeNumber() ? Roots() : Roots{{size}, {-size}};
  }
  const PossibleSigns signs = possibleSigns(value);
  if (degree % 2 == 0) {
    if (signs.isNegative()) return {};
    const Expr root = refine(power(value, exponent));
    return {{root}, {-root}};
  }
  if (signs.isNonnegative()) return {{power(value, exponent)}};
  if (signs.isNonpositive()) return {{-power(-value, exponent)}};
  return {{power(value, exponent)}, {-power(-value, exponent)}};
}

}  // namespace integrum::core
