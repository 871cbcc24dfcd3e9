// Divides a polynomial by the operator R -> A R' + B R. The system is banded in powers of a linear polynomial, so
// each unknown coefficient follows from its neighbours: from the bottom for the lowest ones, else from the top.
#include <algorithm>
#include <vector>

#include "runtime/algebra/polynomial/univariate.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

// p(offset + scale x), by Horner's scheme.
Univariate composedWithLinear(Ring& ring, Univariate p, const Fraction& offset, const Fraction& scale) {
  for (int done = 0; done < degreeOf(p) && !offset.isZero(); ++done) {
    for (int k = degreeOf(p) - 1; k >= done; --k) p[k] = ring.add(p[k], offset * p[k + 1]);
  }
  for (int k = 1; k <= degreeOf(p); ++k) p[k] = p[k] * raised(scale, k);
  return p;
}

class BandedOperator {
 public:
  BandedOperator(Ring& ring, Univariate a, Univariate b)
      : ring_(ring), a_(std::move(a)), b_(std::move(b)), width_(std::max(degreeOf(a_) - 1, degreeOf(b_))) {}

  // The remainder is divided by x^low. It keeps the term of any coefficient that the operator cannot reach.
  Division divide(const Univariate& p, int low) {
    if (width_ < 0 || (low > 0 && !at(a_, 0).isZero())) throw Undefined("the operator cannot raise the lowest power");
    Division result{Univariate(std::max(low, degreeOf(p) - width_ + 1)), Univariate()};
    Univariate& r = result.quotient;
    for (int j = 0; j < low; ++j) {
      const Fraction pivot = quicklyFactored(ring_, entry(j, 0));
      if (vanishes(ring_, pivot)) throw Undefined("the operator cannot reach a low coefficient");
      r[j] = residual(p, r, j) / pivot;
    }
    int highest = low + width_ - 1;
    for (int j = degreeOf(r); j >= low; --j) {
      const Fraction pivot = quicklyFactored(ring_, entry(j, width_));
      if (vanishes(ring_, pivot)) {
        highest = j + width_;
      } else {
        r[j] = residual(p, r, j + width_) / pivot;
      }
    }
    for (int k = low; k <= highest; ++k) result.remainder.push_back(residual(p, r, k));
    return result;
  }

 private:
  static Fraction at(const Univariate& p, int k) { return k >= 0 && k <= degreeOf(p) ? p[k] : Fraction(); }

  // The coefficient of x^(j + shift) in the image of x^j.
  Fraction entry(int j, int shift) { return ring_.add(at(a_, shift + 1) * Expr(j), at(b_, shift)); }

  // The coefficient of x^k in p less the image of r.
  Fraction residual(const Univariate& p, const Univariate& r, int k) {
    Fractions terms{at(p, k)};
    for (int j = std::max(0, k - width_); j <= std::min(k + 1, degreeOf(r)); ++j) {
      if (!r[j].isZero()) terms.push_back(-(r[j] * entry(j, k - j)));
    }
    return ring_.sum(terms);
  }

  Ring& ring_;
  Univariate a_;
  Univariate b_;
  int width_;
};

// The content times a sum of powers of `base`.
Expr writtenInPowers(Ring& ring, Univariate p, Expr base) {
  if (std::all_of(p.begin(), p.end(), [](const Fraction& coefficient) { return coefficient.isZero(); })) return 0;
  const Fraction content = extractContent(ring, p);
  ExprVector terms;
  for (int k = 0; k <= degreeOf(p); ++k) {
    if (!p[k].isZero()) terms.push_back(compact(ring, p[k]) * power(base, k));
  }
  return compact(ring, content) * sum(terms);
}

}  // namespace

Expr operatorDivide(Expr dividend, Expr ofDerivative, Expr ofValue, Expr base, Expr lowest) {
  if (!lowest.isInteger() || lowest.isNegativeNumber()) throw Undefined("OperatorDivide needs an integer k >= 0");
  if (!lowest.isSmall() || lowest.smallNumerator() > kMostDenseDegree) tooLarge("the degree of a polynomial");
  Ring ring({dividend, ofDerivative, ofValue, base});
  const Univariate linear = univariateOf(ring, base);
  if (degreeOf(linear) != 1) throw Undefined("OperatorDivide needs a linear polynomial");
  const auto inPowersOfBase = [&](Expr e) {
    return composedWithLinear(ring, univariateOf(ring, e), -linear[0] / linear[1], raised(linear[1], -1));
  };
  const auto inPowersOfVariable = [&](const Univariate& p) {
    return writtenInPowers(ring, composedWithLinear(ring, p, linear[0], linear[1]), variable());
  };
  BandedOperator banded(ring, scaled(inPowersOfBase(ofDerivative), linear[1]), inPowersOfBase(ofValue));
  const Division division = banded.divide(inPowersOfBase(dividend), static_cast<int>(lowest.smallNumerator()));
  const bool keepBase = !linear[0].isZero() && base.has(kHasParameter);
  return list({keepBase ? writtenInPowers(ring, division.quotient, base) : inPowersOfVariable(division.quotient),
               inPowersOfVariable(division.remainder)});
}

}  // namespace integrum::core
