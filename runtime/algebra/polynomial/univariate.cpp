// Each coefficient of a result is one sum of products, so that it keeps the factors that those share.
#include "runtime/algebra/polynomial/univariate.h"

#include <algorithm>

#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

void trim(Ring& ring, Univariate& p) {
  while (!p.empty() && vanishes(ring, p.back())) p.pop_back();
}

Univariate withCancelledCoefficients(Ring& ring, Univariate p) {
  for (Fraction& coefficient : p) coefficient = cancelled(ring, coefficient);
  return p;
}

}  // namespace

Univariate univariateOf(Ring& ring, Expr e) {
  Univariate p;
  for (const auto& [monomial, coefficient] : collect(ring, e)) {
    const Expr exponent = monomial == 1 ? Expr(0) : monomial.exponent();
    if ((monomial != 1 && monomial.base() != variable()) || !exponent.isInteger() || exponent.isNegativeNumber()) {
      throw Undefined("not a polynomial");
    }
    if (!exponent.isSmall() || exponent.smallNumerator() > kMostDenseDegree) tooLarge("the degree of a polynomial");
    const auto degree = static_cast<std::size_t>(exponent.smallNumerator());
    if (p.size() <= degree) p.resize(degree + 1);
    p[degree] = coefficient;
  }
  trim(ring, p);
  return p;
}

Expr renderUnivariate(Ring& ring, const Univariate& p) {
  Collected terms;
  terms.reserve(p.size());
  for (int k = 0; k <= degreeOf(p); ++k) {
    if (!p[k].isZero()) terms.push_back({power(variable(), k), p[k]});
  }
  return renderCollected(ring, terms);
}

int variableIn(const Ring& ring) { return ring.generators().find(variable(), 1); }

Univariate univariateOfFactor(Ring& ring, int id) {
  if (ring.isGenerator(id)) return {Fraction(), Fraction(1)};
  const int x = variableIn(ring);
  const Factor& f = ring.factor(id);
  if (f.degrees[x] > kMostDenseDegree) tooLarge("the degree of a polynomial");
  Univariate p(f.degrees[x] + 1);
  for (int first = 0; first < f.poly.size(); ++first) {
    const int degree = f.poly.exponent(first, x);
    if (!p[degree].isZero()) continue;
    Mpoly part = f.poly.termsWhere([&](int term) { return f.poly.exponent(term, x) == degree; });
    part.divideByGenerator(x, degree);
    p[degree] = ring.fractionOf(std::move(part));
  }
  trim(ring, p);
  return p;
}

Fraction fractionOfUnivariate(Ring& ring, const Univariate& p) {
  Univariate terms = p;
  for (int k = 1; k <= degreeOf(p); ++k) terms[k] = p[k] * Fraction::ofFactor(variableIn(ring), k);
  return ring.sum(terms);
}

Fraction extractContent(Ring& ring, Univariate& p) {
  p = withCancelledCoefficients(ring, std::move(p));
  Fraction content = commonFactor(p);
  for (Fraction& coefficient : p) coefficient = coefficient / content;
  return content;
}

Univariate scaled(Univariate p, const Fraction& scale) {
  for (Fraction& coefficient : p) coefficient = coefficient * scale;
  return p;
}

Univariate subtract(Ring& ring, Univariate a, const Univariate& b) {
  a.resize(std::max(a.size(), b.size()));
  for (std::size_t k = 0; k < b.size(); ++k) a[k] = ring.add(a[k], -b[k]);
  trim(ring, a);
  return a;
}

Univariate differentiated(const Univariate& p) {
  Univariate result;
  for (int k = 1; k <= degreeOf(p); ++k) result.push_back(p[k] * Expr(k));
  return result;
}

Univariate truncatedProduct(Ring& ring, const Univariate& a, const Univariate& b, int count) {
  if (a.empty() || b.empty()) return {};
  count = std::min(count, degreeOf(a) + degreeOf(b) + 1);
  if (count > kMostDenseDegree) tooLarge("the degree of a polynomial");
  Univariate result;
  result.reserve(count);
  Fractions terms;
  terms.reserve(std::min(a.size(), b.size()));
  for (int k = 0; k < count; ++k) {
    terms.clear();
    for (int i = std::max(0, k - degreeOf(b)); i <= std::min(k, degreeOf(a)); ++i) {
      if (!a[i].isZero() && !b[k - i].isZero()) terms.push_back(a[i] * b[k - i]);
    }
    result.push_back(ring.sum(terms));
  }
  return result;
}

// G = F^e satisfies F G' = e F' G, which gives each coefficient from the ones before it.
Univariate truncatedPower(Ring& ring, const Univariate& base, int exponent, int count) {
  if (exponent == 1) return {base.begin(), base.begin() + std::min(count, degreeOf(base) + 1)};
  if (exponent >= 0)
    count = static_cast<int>(std::min<std::int64_t>(count, std::int64_t{exponent} * degreeOf(base) + 1));
  if (count > kMostDenseDegree) tooLarge("the degree of a polynomial");
  const Fraction first = quicklyFactored(ring, base[0]);
  Univariate ratios;
  for (int j = 0; j <= std::min(degreeOf(base), count - 1); ++j) ratios.push_back(base[j] / first);
  Univariate result;
  result.reserve(count);
  result.push_back(raised(first, exponent));
  Fractions terms;
  for (int k = 1; k < count; ++k) {
    terms.clear();
    for (int j = 1; j <= std::min(k, degreeOf(ratios)); ++j) {
      if (ratios[j].isZero()) continue;
      terms.push_back(ratios[j] * result[k - j] * rational((std::int64_t{exponent} + 1) * j - k, k));
    }
    result.push_back(ring.sum(terms));
  }
  return result;
}

Univariate multiply(Ring& ring, const Univariate& a, const Univariate& b) {
  return truncatedProduct(ring, a, b, INT32_MAX);
}

Division divide(Ring& ring, const Univariate& dividend, const Univariate& divisor) {
  if (divisor.empty()) throw Undefined("division by the zero polynomial");
  const int low = degreeOf(divisor);
  const int high = degreeOf(dividend) - low;
  if (high < 0) return {{}, dividend};
  const Fraction lead = quicklyFactored(ring, divisor.back());
  const Univariate negated = scaled(divisor, Fraction(-1));
  Division result{Univariate(high + 1), Univariate(low)};
  Fractions terms;
  terms.reserve(low + 1);
  for (int k = degreeOf(dividend); k >= 0; --k) {
    terms.assign(1, dividend[k]);
    for (int j = std::max(0, k - high); j < low && j <= k; ++j) {
      if (!negated[j].isZero()) terms.push_back(negated[j] * result.quotient[k - j]);
    }
    if (k >= low) {
      result.quotient[k - low] = ring.sum(terms) / lead;
    } else {
      result.remainder[k] = ring.sum(terms);
    }
  }
  trim(ring, result.remainder);
  return result;
}

Univariate multiplyModulo(Ring& ring, const Univariate& a, const Univariate& b, const Univariate& modulus) {
  return divide(ring, multiply(ring, a, b), modulus).remainder;
}

Univariate inverseModulo(Ring& ring, const Univariate& p, const Univariate& modulus) {
  // Throughout, cofactor * p = current and previousCofactor * p = previous.
  Univariate previous = modulus;
  Univariate current = divide(ring, p, modulus).remainder;
  if (degreeOf(modulus) == 0) return {};
  Univariate previousCofactor;
  Univariate cofactor{Fraction(1)};
  while (degreeOf(current) > 0) {
    const Division step = divide(ring, previous, current);
    previous = std::exchange(current, withCancelledCoefficients(ring, step.remainder));
    const Univariate next = subtract(ring, previousCofactor, multiply(ring, step.quotient, cofactor));
    previousCofactor = std::exchange(cofactor, withCancelledCoefficients(ring, next));
  }
  if (current.empty()) throw Undefined("the polynomials have a common factor");
  return scaled(cofactor, raised(quicklyFactored(ring, current[0]), -1));
}

Univariate euclideanGcd(Ring& ring, Univariate a, Univariate b) {
  while (!b.empty()) {
    if (degreeOf(b) == 0) return {Fraction(1)};
    extractContent(ring, b);
    a = std::exchange(b, divide(ring, a, b).remainder);
  }
  if (a.empty()) return a;
  // Monic first, since the content misses factors such as Sqrt[2] in 2 + Sqrt[2] x.
  a = scaled(a, raised(a.back(), -1));
  extractContent(ring, a);
  return a;
}

}  // namespace integrum::core
