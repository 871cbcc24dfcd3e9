// Algebra beside linear factors: their products, Taylor coefficients, and single steps of elimination.
#include <algorithm>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/univariate.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

void requireTheVariable(Expr x) {
  if (x != variable()) throw Undefined("the last argument must be the variable of integration");
}

bool isWrittenLinear(Expr e) {
  const Expr term = e.isSum() ? e[e.size() - 1] : e;
  if (e.isSum() && e[e.size() - 2].dependent()) return false;
  return term == variable() ||
         (term.isProduct() && term[term.size() - 1] == variable() && term[term.size() - 2].isFree());
}

Univariate linearPolynomialOf(Ring& ring, Expr e) {
  Univariate linear = univariateOf(ring, e);
  if (degreeOf(linear) != 1) throw Undefined("not a linear polynomial");
  return linear;
}

Fraction valueAtRootOf(Ring& ring, const Univariate& p, const Univariate& linear) {
  if (p.empty()) return {};
  if (linear[0].isZero()) return p[0];
  const Fraction root = -linear[0] / linear[1];
  Univariate terms = p;
  Fraction weight(1);
  for (Fraction& term : terms) {
    term = term * weight;
    weight = weight * root;
  }
  return ring.sum(terms);
}

// The coefficients of p in powers of a linear polynomial.
Univariate shiftedTo(Ring& ring, Univariate p, const Univariate& linear) {
  Univariate shifted;
  while (!p.empty()) {
    Division step = divide(ring, p, linear);
    shifted.push_back(step.remainder.empty() ? Fraction() : step.remainder[0]);
    p = std::move(step.quotient);
  }
  return shifted;
}

Univariate polynomialPower(Ring& ring, const Univariate& base, Expr exponent) {
  const auto lowest = std::ranges::find_if_not(base, &Fraction::isZero);
  if (lowest == base.end()) return {};
  if (!exponent.isSmall() || exponent.smallNumerator() > kMostDenseDegree) tooLarge("the degree of a polynomial");
  const int times = static_cast<int>(exponent.smallNumerator());
  Univariate result = truncatedPower(ring, Univariate(lowest, base.end()), times, kMostDenseDegree);
  result.insert(result.begin(), static_cast<std::size_t>(lowest - base.begin()) * times, Fraction());
  return result;
}

// With its content outside, so that the next step works on short coefficients.
Expr renderWithContent(Ring& ring, Univariate p) {
  if (p.empty()) return 0;
  const Fraction content = extractContent(ring, p);
  return compact(ring, content) * renderUnivariate(ring, p);
}

}  // namespace

bool linearProductQ(Expr u, Expr x) {
  requireTheVariable(x);
  return std::ranges::all_of(u.factors(), [](Expr factor) {
    return (factor.exponent().isFree() && isWrittenLinear(factor.base())) || isPolynomial(factor);
  });
}

Expr taylorCoefficients(Expr u, Expr v, Expr x) {
  requireTheVariable(x);
  Ring ring({u, v}, Coverage::Coefficients);
  const Univariate linear = linearPolynomialOf(ring, v);
  // Shifting factor by factor keeps the coefficients factored.
  if (!isPolynomial(u)) throw Undefined("not a polynomial");
  if (polynomialDegree(u) >= kMostDenseDegree) tooLarge("the degree of a polynomial");
  Univariate series{Fraction(1)};
  for (Expr factor : u.factors()) {
    const bool repeated = factor.dependent() && factor.isPower();
    const Univariate shifted = shiftedTo(ring, univariateOf(ring, repeated ? factor.base() : factor), linear);
    series = multiply(ring, series, repeated ? polynomialPower(ring, shifted, factor.exponent()) : shifted);
  }
  ExprVector coefficients;
  for (const Fraction& coefficient : series) coefficients.push_back(compact(ring, coefficient));
  return list(coefficients);
}

Expr eliminateAtRoot(Expr u, Expr v, Expr w, Expr x) {
  requireTheVariable(x);
  Ring ring({u, v, w}, Coverage::Coefficients);
  const Univariate linear = linearPolynomialOf(ring, w);
  const Univariate p = univariateOf(ring, u);
  const Univariate q = univariateOf(ring, v);
  // In pieces, the divisor cancels by trial division.
  const Fraction divisor = quicklyFactored(ring, valueAtRootOf(ring, q, linear));
  if (vanishes(ring, divisor)) throw Undefined("the polynomial vanishes at the root");
  const Fraction scale = cancelled(ring, valueAtRootOf(ring, p, linear) / divisor);
  const Univariate rest = divide(ring, subtract(ring, p, scaled(q, scale)), linear).quotient;
  return list({compact(ring, scale), renderWithContent(ring, rest)});
}

Expr eliminateLeadingTerm(Expr u, Expr v, Expr x) {
  requireTheVariable(x);
  Ring ring({u, v}, Coverage::Coefficients);
  const Univariate p = univariateOf(ring, u);
  const Division division = divide(ring, p, univariateOf(ring, v));
  if (degreeOf(division.quotient) > 0) throw Undefined("the first polynomial has the higher degree");
  return list({division.quotient.empty() ? Expr(0) : compact(ring, division.quotient[0]),
               renderWithContent(ring, division.remainder)});
}

}  // namespace integrum::core
