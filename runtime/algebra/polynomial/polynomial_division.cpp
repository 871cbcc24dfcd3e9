// Carries expressions to dense polynomials and back.
#include "runtime/algebra/polynomial/polynomial_division.h"

#include <algorithm>

#include "runtime/algebra/polynomial/expand_integrand.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/univariate.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

// Rules ask for the quotient and the remainder one after the other.
struct LastDivision : Arena::Attachment {
  Expr dividend;
  Expr divisor;
  QuotientAndRemainder result;
};

void requirePolynomials(Expr u, Expr v) {
  if (!isPolynomial(u) || !isPolynomial(v)) throw Undefined("not a polynomial");
}

QuotientAndRemainder divideRationalFunction(Expr dividend, Expr divisor) {
  if (!isRationalFunction(dividend)) throw Undefined("not a rational function");
  const Expr whole = together(dividend);
  Expr denominator = 1;
  for (Expr factor : whole.factors()) {
    if (factor.dependent() && factor.exponent().isNegativeNumber()) denominator = denominator / factor;
  }
  const Expr numerator = whole * denominator;
  const Expr remainder =
      dividePolynomials(numerator * inverseModuloPolynomial(denominator, divisor), divisor).remainder;
  return {apart(dividePolynomials(numerator - remainder * denominator, divisor).quotient / denominator), remainder};
}

Fraction dependentPart(Ring& ring, const Fraction& f) {
  Fraction part(1);
  for (const FactorPower power : f.powers) {
    if (ring.isDependent(power.id)) part.powers.push_back(power);
  }
  return part;
}

// Bounds the terms of the result, by its degrees and by Sylvester's determinant.
void checkResultantSize(const Ring& ring, const Mpoly& p, const Mpoly& q, int degreeOfP, int degreeOfQ) {
  constexpr double kMostResultantWork = 2e8;
  const auto degreeIn = [](const Mpoly& poly, int id) {
    int degree = 0;
    for (int term = 0; term < poly.size(); ++term) degree = std::max(degree, poly.exponent(term, id));
    return static_cast<double>(degree);
  };
  double byDegrees = 1;
  for (int id = 0; id < ring.generators().size(); ++id) {
    if (id != variableIn(ring)) byDegrees *= 1 + degreeIn(p, id) * degreeOfQ + degreeIn(q, id) * degreeOfP;
  }
  double byTerms = 1;
  for (int k = 1; k <= degreeOfQ; ++k) byTerms *= (p.size() + k - 1.0) / k;
  for (int k = 1; k <= degreeOfP; ++k) byTerms *= (q.size() + k - 1.0) / k;
  const auto bits = static_cast<double>(p.coefficientBits() * degreeOfQ + q.coefficientBits() * degreeOfP);
  if (std::min(byDegrees, byTerms) * degreeOfP * degreeOfQ * (10 + bits / 8) > kMostResultantWork) {
    tooLarge("a resultant");
  }
  Arena::current().checkBudget();
}

}  // namespace

QuotientAndRemainder dividePolynomials(Expr dividend, Expr divisor) {
  if (!isPolynomial(dividend)) return divideRationalFunction(dividend, divisor);
  LastDivision& last = Arena::current().attachment<LastDivision>();
  if (last.dividend == dividend && last.divisor == divisor) return last.result;
  Ring ring({dividend, divisor}, Coverage::Coefficients);
  const Univariate by = univariateOf(ring, divisor);
  const Division division = divide(ring, univariateOf(ring, dividend), by);
  last.result = {renderUnivariate(ring, division.quotient), renderUnivariate(ring, division.remainder)};
  last.dividend = dividend;
  last.divisor = divisor;
  return last.result;
}

Expr gcdOfPolynomials(Expr u, Expr v) {
  requirePolynomials(u, v);
  Ring ring({u, v, variable()});
  const Fraction a = ring.fractionOf(u);
  const Fraction b = ring.fractionOf(v);
  Expr shared;
  if (ring.generators().opaque() != 0 || a.isZero() || b.isZero()) {
    const Univariate first = univariateOf(ring, u);
    shared = renderUnivariate(ring, euclideanGcd(ring, first, univariateOf(ring, v)));
  } else {
    const Fraction common = greatestCommonFactor(ring, dependentPart(ring, a), dependentPart(ring, b));
    shared = expandToSum(render(ring, dependentPart(ring, common), Style::Expanded));
  }
  return shared == 0 ? shared : splitContent(shared).rest;
}

Expr resultantOfPolynomials(Expr u, Expr v) {
  requirePolynomials(u, v);
  Ring ring({u, v, variable()});
  Univariate p = univariateOf(ring, u);
  Univariate q = univariateOf(ring, v);
  if (p.empty() || q.empty()) return 0;
  Fraction result = raised(extractContent(ring, p), degreeOf(q));
  result = result * raised(extractContent(ring, q), degreeOf(p));
  const auto expandedForm = [&](Univariate terms) {
    for (int k = 1; k <= degreeOf(terms); ++k) terms[k] = terms[k] * Fraction::ofFactor(variableIn(ring), k);
    return ring.expanded(terms);
  };
  const Mpoly first = expandedForm(p);
  const Mpoly second = expandedForm(q);
  checkResultantSize(ring, first, second, degreeOf(p), degreeOf(q));
  return compact(ring, result * ring.fractionOf(first.resultant(second, variableIn(ring))));
}

Expr inverseModuloPolynomial(Expr u, Expr modulus) {
  Ring ring({u, modulus}, Coverage::Coefficients);
  const Univariate p = univariateOf(ring, u);
  return renderUnivariate(ring, inverseModulo(ring, p, univariateOf(ring, modulus)));
}

Expr bezoutCofactors(Expr u, Expr v, Expr target) {
  const Expr shared = gcdOfPolynomials(u, v);
  Ring ring({u, v, target, shared}, Coverage::Coefficients);
  const Univariate divisor = univariateOf(ring, shared);
  const auto reduced = [&](Expr e) {
    Division division = divide(ring, univariateOf(ring, e), divisor);
    if (!division.remainder.empty()) throw Undefined("the gcd does not divide the target");
    return std::move(division.quotient);
  };
  const Univariate p = reduced(u);
  const Univariate q = reduced(v);
  const Univariate w = reduced(target);
  const Univariate inverse = inverseModulo(ring, p, q);
  const Univariate s = multiplyModulo(ring, divide(ring, w, q).remainder, inverse, q);
  const Univariate t = divide(ring, subtract(ring, w, multiply(ring, s, p)), q).quotient;
  return list({renderUnivariate(ring, s), renderUnivariate(ring, t)});
}

}  // namespace integrum::core
