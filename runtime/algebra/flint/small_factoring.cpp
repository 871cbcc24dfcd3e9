// Takes out the content in each variable, then repeated factors. What is left is irreducible if its image in one
// variable is.
#include "runtime/algebra/flint/small_factoring.h"

#include <algorithm>
#include <optional>

#include "runtime/algebra/flint/flint_scope.h"
#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

constexpr int kMostSmallTerms = 120;
constexpr int kMostSmallDegree = 40;

std::optional<Mpoly> quotientIfExact(const Mpoly& dividend, const Mpoly& divisor) {
  return divisor.mayDivide(dividend) ? dividend.dividedBy(divisor) : std::nullopt;
}

class SmallFactoriser {
 public:
  explicit SmallFactoriser(bool squareFreeOnly) : squareFreeOnly_(squareFreeOnly) {}

  Factorisation of(Mpoly poly) && {
    poly.extractContent();
    forEachGenerator(poly.usedGenerators(), [&](int generator) {
      const int least = poly.exponentRange(generator).first;
      if (least == 0) return;
      poly.divideByGenerator(generator, least);
      Monomial alone;
      alone.push_back({generator, 1});
      found_.emplace_back(Mpoly(poly.context(), alone), least);
    });
    split(std::move(poly));
    return std::move(found_);
  }

 private:
  // No generator divides it.
  void split(Mpoly poly) {
    Arena::current().poll();
    const std::uint64_t used = poly.usedGenerators();
    if (used == 0) return;
    if (std::has_single_bit(used)) return keep(poly.factorsInOneGenerator(std::countr_zero(used), squareFreeOnly_), 1);
    int lowest = std::countr_zero(used);
    for (std::uint64_t left = used; left != 0; left &= left - 1) {
      const int generator = std::countr_zero(left);
      if (std::optional<Mpoly> content = takeContent(poly, generator)) {
        split(std::move(*content));
        return split(std::move(poly));
      }
      if (poly.degreeIn(generator) < poly.degreeIn(lowest)) lowest = generator;
    }
    splitPrimitive(std::move(poly), lowest);
  }

  // The factors without the generator.
  static std::optional<Mpoly> takeContent(Mpoly& poly, int generator) {
    std::optional<Mpoly> content;
    const SparsestCoefficient sparsest = sparsestCoefficient(poly, generator);
    if (sparsest.terms == 1) return content;
    for (const auto& [piece, exponent] : SmallFactoriser(false).of(poly.coefficientOf(generator, sparsest.exponent))) {
      for (int left = exponent; left > 0 && piece.size() > 1; --left) {
        std::optional<Mpoly> quotient = quotientIfExact(poly, piece);
        if (!quotient) break;
        poly = std::move(*quotient);
        content = content ? content->times(piece) : piece;
      }
    }
    return content;
  }

  // Each of its factors holds every generator, so one generator shows those that repeat (Musser's algorithm).
  void splitPrimitive(Mpoly poly, int generator) {
    if (poly.degreeIn(generator) == 1 || poly.hasSquareFreeImage(generator, poly.usedGenerators())) {
      return splitSquareFree(std::move(poly), generator, 1);
    }
    Mpoly repeated = poly.gcd(poly.derivative(generator));
    repeated.extractContent();
    Mpoly each = exactQuotient(poly, repeated);
    int exponent = 1;
    for (; repeated.size() > 1; ++exponent) {
      if (std::optional<Mpoly> rest = quotientIfExact(repeated, each)) {
        repeated = std::move(*rest);
        continue;
      }
      Mpoly higher = each.gcd(repeated);
      splitSquareFree(exactQuotient(each, higher), generator, exponent);
      repeated = exactQuotient(repeated, higher);
      each = std::move(higher);
    }
    splitSquareFree(std::move(each), generator, exponent);
  }

  void splitSquareFree(Mpoly poly, int generator, int exponent) {
    if (squareFreeOnly_ || poly.degreeIn(generator) == 1 || poly.hasIrreducibleImage(generator)) {
      found_.emplace_back(std::move(poly), exponent);
    } else {
      keep(poly.factors(false), exponent);
    }
  }

  static Mpoly exactQuotient(const Mpoly& dividend, const Mpoly& divisor) {
    std::optional<Mpoly> quotient = dividend.dividedBy(divisor);
    if (!quotient) throw FlintAborted();
    return std::move(*quotient);
  }

  void keep(Factorisation&& pieces, int exponent) {
    for (auto& [piece, times] : pieces) found_.emplace_back(std::move(piece), times * exponent);
  }

  bool squareFreeOnly_;
  Factorisation found_;
};

}  // namespace

SparsestCoefficient sparsestCoefficient(const Mpoly& poly, int generator) {
  ShortVector<int, 16> counts;
  for (int term = 0; term < poly.size(); ++term) {
    const int exponent = poly.exponent(term, generator);
    while (std::ssize(counts) <= exponent) counts.push_back(0);
    ++counts[exponent];
  }
  SparsestCoefficient best;
  for (int exponent = 0; exponent < std::ssize(counts); ++exponent) {
    if (counts[exponent] != 0 && counts[exponent] < best.terms) best = {exponent, counts[exponent]};
  }
  return best;
}

Factorisation factorisationOf(const Mpoly& poly, bool squareFreeOnly) {
  const std::uint64_t used = poly.usedGenerators();
  bool isSmall = poly.size() <= kMostSmallTerms;
  forEachGenerator(used, [&](int generator) { isSmall &= poly.degreeIn(generator) <= kMostSmallDegree; });
  return isSmall ? SmallFactoriser(squareFreeOnly).of(poly) : poly.factors(squareFreeOnly);
}

}  // namespace integrum::core
