// Algebra beside linear factors: their products, Taylor coefficients, and single steps of elimination.
#include <algorithm>

#include "runtime/algebra/factoring.h"
#include "runtime/algebra/polynomial.h"
#include "runtime/algebra/rendering.h"
#include "runtime/algebra/univariate.h"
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
  Univariate series{Fraction(1)};
  for (Expr factor : u.factors()) {
    if (!isPolynomial(factor)) throw Undefined("not a polynomial");
    if (factor.dependent() && !factor.exponent().isSmall()) tooLarge("the degree of a polynomial");
    Univariate shifted;
    for (Univariate rest = univariateOf(ring, factor.isFree() ? factor : factor.base()); !rest.empty();) {
      Division step = divide(ring, rest, linear);
      shifted.push_back(step.remainder.empty() ? Fraction() : step.remainder[0]);
      rest = std::move(step.quotient);
    }
    for (std::int64_t times = factor.isFree() ? 1 : factor.exponent().smallNumerator(); times > 0; --times) {
      series = multiply(ring, series, shifted);
    }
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
