// Adds factored fractions, and applies the relations generator^root = base.
#include <algorithm>

#include "runtime/algebra/rational/ring.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostWorkInOneProduct = 4'000'000;
constexpr std::int64_t kMostTermsInSum = 1'000'000;
constexpr int kMostExpandedPower = 1000;

int floorQuotient(int a, int b) { return a / b - (a % b < 0 ? 1 : 0); }

}  // namespace

Mpoly Ring::multiplied(const Mpoly& a, const Mpoly& b) {
  const std::int64_t limbs = 1 + static_cast<std::int64_t>(a.coefficientBits() + b.coefficientBits()) / 128;
  const std::int64_t work = limbs * a.size() * b.size();
  if (work > kMostWorkInOneProduct) tooLarge("a product of polynomials");
  charge(work);
  return a.times(b);
}

const Mpoly& Ring::powerOfFactor(FactorPower power) {
  Factor& base = factor(power.id);
  if (power.exponent == 1) return base.poly;
  if (power.exponent > kMostExpandedPower) tooLarge("a power of a polynomial");
  RecycledVector<Mpoly>& known = base.higherPowers;
  while (static_cast<int>(known.size()) < power.exponent - 1) {
    known.push_back(multiplied(known.empty() ? base.poly : known.back(), base.poly));
    keep(known.back());
  }
  return known[power.exponent - 2];
}

Mpoly Ring::expanded(std::span<const Fraction> terms) {
  std::int64_t degree = 0;
  int expectedTerms = 0;
  for (const Fraction& term : terms) {
    std::int64_t ofGenerators = 0;
    std::int64_t ofFactors = 0;
    ++expectedTerms;
    for (const auto [id, exponent] : term.powers) {
      if (isGenerator(id)) {
        ofGenerators = std::max<std::int64_t>(ofGenerators, exponent);
      } else {
        ofFactors += std::int64_t{exponent} * factor(id).degree;
        expectedTerms += factor(id).poly.size();
      }
    }
    degree = std::max(degree, ofGenerators + ofFactors);
  }

  Mpoly total(context_);
  std::size_t bytes = 0;
  total.reserve(expectedTerms, degree);
  for (const Fraction& term : terms) {
    if (term.isZero()) continue;
    Monomial monomial;
    Mpoly partial(context_);
    const Mpoly* poly = nullptr;
    for (const FactorPower power : term.powers) {
      if (isGenerator(power.id)) {
        monomial.push_back(power);
      } else if (poly == nullptr) {
        poly = &powerOfFactor(power);
      } else {
        partial = multiplied(*poly, powerOfFactor(power));
        poly = &partial;
      }
    }
    BigInteger scale(term.number);
    const std::size_t scaleBytes = sizeof(ulong) * fmpz_size(scale.get());
    bytes += poly == nullptr ? scaleBytes : poly->bytes() + poly->size() * scaleBytes;
    if (bytes > kMostBytes) tooLarge("a sum of polynomials");
    if (poly == nullptr) {
      total.appendTerm(scale.get(), monomial);
    } else {
      charge(poly->size() * static_cast<std::int64_t>(fmpz_size(scale.get())));
      total.appendMultiple(*poly, scale.get(), monomial);
    }
    if (total.size() > kMostTermsInSum) tooLarge("a sum of polynomials");
  }
  total.sort();
  return total;
}

Fraction Ring::add(const Fraction& a, const Fraction& b) {
  const Fraction both[] = {a, b};
  return sum(both);
}

Fraction Ring::sum(std::span<const Fraction> terms) {
  charge(static_cast<std::int64_t>(terms.size()));
  Fraction total;
  for (const Fraction& term : terms) {
    if (term.isZero()) continue;
    if (total.isZero()) {
      total = term;
    } else if (std::equal(term.powers.begin(), term.powers.end(), total.powers.begin(), total.powers.end())) {
      total.number = addNumbers(total.number, term.number);
    } else {
      return sumOfUnlike(terms);
    }
  }
  return total.isZero() ? Fraction() : total;
}

Fraction Ring::sumOfUnlike(std::span<const Fraction> terms) {
  Fractions rest;
  rest.reserve(terms.size());
  for (const Fraction& term : terms) {
    if (!term.isZero()) rest.push_back(term);
  }
  // Reducing before expanding lets u^(5/2) and u^2 Sqrt[u] share u^2.
  forEachGenerator(generators_.related(), [&](int id) {
    int lowest = INT32_MAX;
    for (const Fraction& term : rest) lowest = std::min(lowest, term.exponentOf(id));
    for (Fraction& term : rest) reduceRadical(term, id, lowest);
  });
  const Fraction common = commonFactor(rest);
  if (common.isZero()) return {};
  if (common.number != 1 || !common.powers.empty()) {
    for (Fraction& term : rest) term = term / common;
  }
  return common * fractionOf(expanded(rest), common.powers);
}

// Brings the exponent of one radical into [lowest, lowest + root), and says whether that changed it.
bool Ring::reduceRadical(Fraction& f, int id, int lowest) {
  const Generator& radical = generators_[id];
  const int whole = floorQuotient(f.exponentOf(id) - lowest, radical.root);
  if (whole == 0 || f.isZero()) return false;
  f = f * Fraction::ofFactor(id, -std::int64_t{whole} * radical.root) * raised(fractionOf(radical.base), whole);
  return true;
}

Fraction Ring::withReducedRadicals(Fraction f) {
  for (bool changed = generators_.related() != 0; changed;) {
    changed = false;
    forEachGenerator(generators_.related(), [&](int id) { changed |= reduceRadical(f, id, 0); });
  }
  return f;
}

Fraction Ring::applyRelation(const Mpoly& poly, int id) {
  const Generator& radical = generators_[id];
  const auto wholeOf = [&](int term) { return poly.exponent(term, id) / radical.root; };
  ShortVector<int> wholes;
  for (int term = 0; term < poly.size(); ++term) {
    if (std::find(wholes.begin(), wholes.end(), wholeOf(term)) == wholes.end()) wholes.push_back(wholeOf(term));
  }
  const Fraction base = fractionOf(radical.base);
  Fractions terms;
  for (const int whole : wholes) {
    Mpoly part = poly.termsWhere([&](int term) { return wholeOf(term) == whole; });
    part.divideByGenerator(id, whole * radical.root);
    terms.push_back(fractionOf(std::move(part)) * raised(base, whole));
  }
  return sum(terms);
}

}  // namespace integrum::core
