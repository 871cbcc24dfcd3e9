// Turns expressions and raw polynomials into factored fractions.
#include <algorithm>

#include "runtime/algebra/rational/ring.h"
#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

constexpr std::uint64_t kEffortOfTerm = 24;  // In polls of the arena, which FLINT does not make.

// A failing division can run through every lower degree, with growing coefficients.
constexpr int kMostDegreeForTrialDivision = 600;
// Later factors are intermediate results, which seldom divide anything.
constexpr int kMostTrialDivisors = 96;

std::optional<std::int64_t> sumOfCoefficients(const Mpoly& poly) {
  std::int64_t total = 0;
  for (int term = 0; term < poly.size(); ++term) {
    const fmpz value = *poly.coefficient(term);
    if (COEFF_IS_MPZ(value) || __builtin_add_overflow(total, value, &total) || total == INT64_MIN) return std::nullopt;
  }
  return total;
}

}  // namespace

Ring::Ring(ExprSpan expressions, Coverage coverage, std::int64_t work)
    : generators_(expressions, coverage), context_(Mpoly::contextFor(generators_.size())), workLeft_(work) {}

void Ring::charge(std::int64_t work) {
  constexpr std::int64_t kWorkBetweenChecks = 2000;
  workLeft_ -= work;
  if (workLeft_ < 0) tooLarge("a polynomial");
  if (work > kWorkBetweenChecks) Arena::current().checkBudget();
  Arena::current().poll();
}

void Ring::keep(const Mpoly& poly) {
  bytesKept_ += poly.bytes();
  if (bytesKept_ > kMostBytes) tooLarge("a polynomial");
}

Fraction Ring::fractionOf(Expr e) {
  switch (e.kind()) {
    case Kind::Number: return Fraction(e);
    case Kind::Sum: return fractionOfSum(e);
    case Kind::Power: return fractionOfPower(e.base(), e.exponent());
    case Kind::Product: return fractionOfProduct(e);
    default: {
      const bool imaginary = e == Builtin::I;
      const int id = generators_.find(imaginary ? Expr(-1) : e, 1);
      return Fraction::ofFactor(id, imaginary ? generators_[id].root / 2 : generators_[id].root);
    }
  }
}

Fraction Ring::fractionOfProduct(Expr e) {
  Fraction result(e[0].isNumber() ? e[0] : 1);
  for (Expr operand : e.operands().subspan(e[0].isNumber() ? 1 : 0)) {
    const Expr base = operand.base();
    const Expr exponent = operand.exponent();
    if (isPlainKernel(base) && exponent.isSmallInteger() && std::abs(exponent.smallNumerator()) <= kMostExponent) {
      const int id = generators_.find(base, 1);
      result.multiplyByFactor(id, generators_[id].root * exponent.smallNumerator());
    } else {
      result = result * fractionOf(operand);
    }
  }
  return result;
}

Fraction Ring::fractionOfPower(Expr base, Expr exponent) {
  if (exponent.isSmallInteger()) return raised(fractionOf(base), exponent.smallNumerator());
  Fraction result(1);
  for (const auto& [partBase, unit, share] : Generators::partsOf(base, exponent)) {
    if (unit == 1 && share.isInteger()) {
      result = result * raised(fractionOf(partBase), share.smallNumerator());
    } else {
      const int id = generators_.find(partBase, unit);
      result =
          result * Fraction::ofFactor(id, share.smallNumerator() * (generators_[id].root / share.smallDenominator()));
    }
  }
  return result;
}

Fraction Ring::fractionOfSum(Expr e) {
  if (const std::size_t* index = sumIndex_.find(e)) return sums_[*index];
  Fractions terms;
  terms.reserve(e.size());
  for (Expr term : e.operands()) terms.push_back(fractionOf(term));
  Fraction result = sum(terms);

  const std::size_t count = result.powers.size();
  const bool oneFactor = count > 0 && !isGenerator(result.powers.back().id) && result.powers.back().exponent == 1 &&
                         (count == 1 || isGenerator(result.powers[count - 2].id));
  if (oneFactor) {
    Factor& only = factor(result.powers.back().id);
    const bool exact = count == 1 && (result.number == 1 || result.number == -1);
    const bool better = exact && (!only.given || e.leafCount() < only.given.leafCount());
    if (better) only.given = e;
    if (better || only.givenSign == 0) only.givenSign = result.number.isNegativeNumber() ? -1 : 1;
  }
  if (sums_.empty()) sums_.reserve(8);
  sumIndex_[e] = sums_.size();
  sums_.push_back(result);
  return result;
}

// Fills in the shape of a candidate, and takes out and returns the monomial that divides it.
Monomial Ring::measure(Factor& candidate) {
  Mpoly& poly = candidate.poly;
  Monomial divisor;
  const std::uint64_t used = poly.usedGenerators();
  for (int id = 0; id < generators_.size(); ++id) {
    const auto [low, high] = (used >> id & 1) != 0 ? poly.exponentRange(id) : std::pair(0, 0);
    if (low > 0) {
      poly.divideByGenerator(id, low);
      divisor.push_back({id, low});
    }
    candidate.degrees.push_back(high - low);
    candidate.degree = std::max(candidate.degree, high - low);
    if (high > low) candidate.generators |= std::uint64_t{1} << id;
  }
  candidate.valueAtOne = sumOfCoefficients(poly);
  return divisor;
}

Fraction Ring::fractionOf(Mpoly poly, const Monomial& likelyDivisors) {
  if (poly.size() == 0) return {};
  Fraction content(poly.extractContent());
  Factor candidate(std::move(poly));
  content.powers = measure(candidate);
  if (candidate.poly.size() == 1) return content;
  for (std::uint64_t set = candidate.generators & generators_.related(); set != 0; set &= set - 1) {
    const int id = std::countr_zero(set);
    if (candidate.degrees[id] >= generators_[id].root) return content * applyRelation(candidate.poly, id);
  }
  return content * intern(std::move(candidate), likelyDivisors);
}

std::optional<Mpoly> Ring::exactQuotient(const Factor& dividend, const Factor& divisor) {
  if ((divisor.generators & ~dividend.generators) != 0 || dividend.degree > kMostDegreeForTrialDivision) return {};
  if (dividend.valueAtOne && divisor.valueAtOne && *dividend.valueAtOne != 0 &&
      (*divisor.valueAtOne == 0 || *dividend.valueAtOne % *divisor.valueAtOne != 0)) {
    return {};
  }
  bool lower = false;
  for (int id = 0; id < generators_.size(); ++id) {
    if (divisor.degrees[id] > dividend.degrees[id]) return {};
    lower |= divisor.degrees[id] < dividend.degrees[id];
  }
  if (!lower || !divisor.poly.mayDivide(dividend.poly)) return {};
  charge(dividend.poly.size());
  return dividend.poly.dividedBy(divisor.poly);
}

int Ring::findFactor(const Mpoly& poly, std::uint64_t hash) {
  for (std::size_t i = 0; i < hashes_.size(); ++i) {
    if (hashes_[i] == hash && factors_[i]->poly == poly) return generators_.size() + static_cast<int>(i);
  }
  return -1;
}

Fraction Ring::intern(Factor candidate, const Monomial& likelyDivisors) {
  Arena::current().charge(kEffortOfTerm * (candidate.poly.size() + 1) + factors_.size());
  const std::uint64_t hash = candidate.poly.hash() * 31 + candidate.generators;
  if (const int known = findFactor(candidate.poly, hash); known >= 0) return Fraction::ofFactor(known);

  const int first = generators_.size();
  const int next = first + static_cast<int>(factors_.size());
  const int end = std::min(next, first + kMostTrialDivisors);
  ShortVector<int, 32> divisors;
  for (int id = first; id < end; ++id) divisors.push_back(id);
  for (const FactorPower power : likelyDivisors) {
    if (power.id >= end) divisors.push_back(power.id);
  }
  for (const int id : divisors) {
    if (factor(id).pieces) continue;
    if (auto quotient = exactQuotient(candidate, factor(id))) {
      return Fraction::ofFactor(id) * fractionOf(std::move(*quotient), likelyDivisors);
    }
  }
  charge(candidate.poly.size() + next / 8);
  keep(candidate.poly);
  if (factors_.empty()) factors_.reserve(16);
  factors_.push_back(std::make_unique<Factor>(std::move(candidate)));
  hashes_.push_back(hash);
  return Fraction::ofFactor(next);
}

}  // namespace integrum::core
