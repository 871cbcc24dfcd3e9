// Linear poles and the polynomial part come from products of truncated series, other poles from modular inverses.
#include "runtime/algebra/polynomial/partial_fractions.h"

#include <algorithm>
#include <cstdlib>

#include "runtime/algebra/rational/factoring.h"

namespace integrum::core {
namespace {

using PartialFractions = std::vector<PartialFraction>;

// Finds common and repeated factors that only the relations between radicals reveal, as in (x^2 - 2) (x - Sqrt[2]).
Fraction withHiddenFactorsSplit(Ring& ring, const Fraction& f) {
  const auto isOpaque = [&](int id) { return (ring.generatorsOf(id) & ring.generators().opaque()) != 0; };
  for (const FactorPower pole : f.powers) {
    if (pole.exponent > 0 || !ring.isDependent(pole.id)) continue;
    for (const FactorPower other : f.powers) {
      if (!ring.isDependent(other.id) || !(isOpaque(pole.id) || isOpaque(other.id))) continue;
      const bool same = other.id == pole.id;
      const Univariate p = univariateOfFactor(ring, pole.id);
      const Univariate q = same ? differentiated(p) : univariateOfFactor(ring, other.id);
      const Univariate shared = euclideanGcd(ring, q, p);
      if (degreeOf(shared) < 1) continue;
      const Fraction common = fractionOfUnivariate(ring, shared);
      const auto correction = [&](FactorPower power, const Univariate& poly) {
        const Fraction rest = fractionOfUnivariate(ring, divide(ring, poly, shared).quotient);
        return raised(common * rest / Fraction::ofFactor(power.id), power.exponent);
      };
      return withHiddenFactorsSplit(ring, f * correction(pole, p) * (same ? Fraction(1) : correction(other, q)));
    }
  }
  return f;
}

Fraction withCoprimePoles(Ring& ring, const Fraction& given) {
  const Fraction f = quicklyFactored(ring, given);
  Fraction poles(1);
  for (const FactorPower power : f.powers) {
    if (power.exponent < 0 && ring.isDependent(power.id)) poles.powers.push_back(power);
  }
  const Fraction reduced = cancelled(ring, f / poles * fullyFactored(ring, poles));
  return ring.generators().opaque() == 0 ? reduced : withHiddenFactorsSplit(ring, reduced);
}

class Decomposition {
 public:
  Decomposition(Ring& ring, const Fraction& f) : ring_(ring), x_(variableIn(ring)), constant_(f.number) {
    for (const auto [id, exponent] : f.powers) {
      if (!ring.isDependent(id)) {
        constant_ = constant_ * Fraction::ofFactor(id, exponent);
        continue;
      }
      Univariate poly = univariateOfFactor(ring, id);
      if (degreeOf(poly) < 1) {
        constant_ = constant_ * raised(poly.empty() ? Fraction() : poly[0], exponent);
        continue;
      }
      degree_ += std::int64_t{exponent} * degreeOf(poly);
      parts_.push_back({std::move(poly), id, exponent});
    }
  }

  PartialFractions terms(int basis) {
    if (constant_.isZero()) return {};
    PartialFractions result = basis == kSmallestBasis ? smallestPolynomialPart() : polynomialPart(basis);
    for (const Part& pole : parts_) {
      if (pole.exponent > 0) continue;
      degreeOf(pole.poly) == 1 ? appendLinearPole(pole, result) : appendHigherPole(pole, result);
    }
    return result;
  }

 private:
  struct Part {
    Univariate poly;
    int id;
    int exponent;
  };

  // The coefficient of t^k in p, where t = linear[0] + linear[1] x.
  Fraction shiftedCoefficient(const Univariate& p, const Univariate& linear, int k) {
    const Fraction scale = raised(linear[1], -k);
    if (linear[0].isZero() || k == degreeOf(p)) return p[k] * scale;
    const Fraction root = -linear[0] / linear[1];
    Fractions terms;
    terms.reserve(p.size() - k);
    Fraction weight = scale;
    for (int j = k; j <= degreeOf(p); ++j) {
      terms.push_back(p[j] * weight);
      if (j < degreeOf(p)) weight = weight * root * rational(j + 1, j + 1 - k);
    }
    return ring_.sum(terms);
  }

  // The first coefficients of the product of all other parts, in rising or falling powers of one linear factor.
  Univariate series(int basis, const Univariate& linear, bool falling, std::int64_t wanted) {
    const int count = static_cast<int>(std::min<std::int64_t>(wanted, kMostDenseDegree + 1));
    Univariate result{constant_};
    for (const Part& part : parts_) {
      if (part.id == basis) continue;
      const int degree = degreeOf(part.poly);
      Univariate shifted;
      for (int i = 0; i <= std::min(degree, count - 1); ++i) {
        shifted.push_back(shiftedCoefficient(part.poly, linear, falling ? degree - i : i));
      }
      result = truncatedProduct(ring_, result, truncatedPower(ring_, shifted, part.exponent, count), count);
    }
    return result;
  }

  static void appendSeries(const Univariate& series, int basis, std::int64_t first, int step, PartialFractions& out) {
    if (first > kMostExponent) tooLarge("the degree of a polynomial");
    for (int k = 0; k <= degreeOf(series); ++k) {
      if (!series[k].isZero()) out.push_back({{series[k]}, basis, static_cast<int>(first) + step * k});
    }
  }

  void appendLinearPole(const Part& pole, PartialFractions& out) {
    appendSeries(series(pole.id, pole.poly, false, -pole.exponent), pole.id, pole.exponent, 1, out);
  }

  void appendHigherPole(const Part& pole, PartialFractions& out) {
    const Univariate& modulus = pole.poly;
    Univariate numerator{constant_};
    Univariate denominator{Fraction(1)};
    Univariate inverse{Fraction(1)};
    for (const Part& part : parts_) {
      if (part.id == pole.id) continue;
      const Univariate partInverse = part.exponent < 0 ? inverseModulo(ring_, part.poly, modulus) : Univariate();
      for (int i = 0; i < std::abs(part.exponent); ++i) {
        if (part.exponent > 0) {
          numerator = multiply(ring_, numerator, part.poly);
          continue;
        }
        inverse = multiplyModulo(ring_, inverse, partInverse, modulus);
        if (pole.exponent < -1) denominator = multiply(ring_, denominator, part.poly);
      }
    }
    for (int exponent = pole.exponent; exponent < 0 && !numerator.empty(); ++exponent) {
      const Univariate top = multiplyModulo(ring_, divide(ring_, numerator, modulus).remainder, inverse, modulus);
      if (!top.empty()) out.push_back({top, pole.id, exponent});
      if (exponent == -1) break;
      numerator = divide(ring_, subtract(ring_, numerator, multiply(ring_, top, denominator)), modulus).quotient;
    }
  }

  PartialFractions polynomialPart(int basis) {
    PartialFractions result;
    if (degree_ < 0) return result;
    appendSeries(series(basis, univariateOfFactor(ring_, basis), true, degree_ + 1), basis, degree_, -1, result);
    return result;
  }

  std::int64_t leavesOfFactor(int id) {
    if (ring_.isGenerator(id)) return 1;
    const Factor& f = ring_.factor(id);
    return 1 + f.poly.size() * std::min(std::popcount(f.generators), 2 + 2 * f.degree);
  }

  // An estimate for the antiderivative.
  std::int64_t leavesOf(const PartialFractions& terms) {
    std::int64_t leaves = 0;
    for (const PartialFraction& term : terms) {
      leaves += 6 + (term.exponent == 0 ? 0 : leavesOfFactor(term.factor));
      for (const auto [id, exponent] : term.numerator[0].powers) leaves += leavesOfFactor(id) + (exponent == 1 ? 0 : 2);
    }
    return leaves;
  }

  // The linear factor, other than the variable, with the highest exponent of the given sign.
  const Part* highestLinearPart(int sign) const {
    const Part* best = nullptr;
    for (const Part& part : parts_) {
      const bool higher = sign * part.exponent > (best == nullptr ? 0 : sign * best->exponent);
      if (higher && part.id != x_ && degreeOf(part.poly) == 1) best = &part;
    }
    return best;
  }

  bool isSymbolic(const Part& part) { return !std::has_single_bit(ring_.generatorsOf(part.id)); }

  PartialFractions smallestPolynomialPart() {
    if (degree_ < 1 || parts_.size() < 2) return polynomialPart(x_);
    const bool polynomial = std::all_of(parts_.begin(), parts_.end(), [](const Part& p) { return p.exponent > 0; });
    const auto symbolicParts =
        std::count_if(parts_.begin(), parts_.end(), [&](const Part& p) { return isSymbolic(p); });
    const auto ofVariable = std::find_if(parts_.begin(), parts_.end(), [&](const Part& p) { return p.id == x_; });
    const std::int64_t monomials = degree_ + 1 - (polynomial && ofVariable != parts_.end() ? ofVariable->exponent : 0);

    PartialFractions best;
    const auto consider = [&](int basis) {
      PartialFractions other = polynomialPart(basis);
      if (best.empty() || leavesOf(other) <= leavesOf(best)) best = std::move(other);
    };
    if (const Part* pole = highestLinearPart(-1); pole != nullptr && symbolicParts > 1) consider(pole->id);
    if (const Part* zero = highestLinearPart(1); zero != nullptr && zero->exponent > 1) {
      const std::int64_t terms = degree_ + 1 - (polynomial ? zero->exponent : 0);
      if (symbolicParts > 1 || 3 * terms < 2 * monomials) consider(zero->id);
    }
    // Monomials take longest, and cannot win when there are many more of them or their coefficients are long sums.
    const bool hopeless = monomials > 4 * static_cast<std::int64_t>(best.size()) ||
                          (symbolicParts > 1 && monomials > 5 && leavesOf(best) < 6 * monomials * monomials);
    if (best.empty() || !hopeless) consider(x_);
    return best;
  }

  Ring& ring_;
  int x_;
  Fraction constant_;
  std::vector<Part> parts_;
  std::int64_t degree_ = 0;
};

}  // namespace

std::vector<PartialFraction> partialFractions(Ring& ring, const Fraction& f, int basis) {
  return Decomposition(ring, withCoprimePoles(ring, f)).terms(basis);
}

}  // namespace integrum::core
