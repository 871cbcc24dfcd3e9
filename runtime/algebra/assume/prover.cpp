// Interval arithmetic over symbols, sums, products and powers.
#include "runtime/algebra/assume/prover.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/trig_family.h"
#include "runtime/numerics/evaluate.h"
#include "runtime/numerics/zero_test.h"

namespace integrum::core {
namespace {

std::ptrdiff_t countOddFactors(Expr e) {
  return std::ranges::count_if(e.factors(),
                               [](Expr part) { return !part.isNumber() && !isEvenInteger(part.exponent()); });
}

Range numericalRange(Expr constant) {
  const std::optional<int> sign = signOfConstant(constant);
  if (!sign) return isZero(constant) ? Range::exactly(0) : Range::anything();
  return Range::positive() * Range::exactly(*sign);
}

PossibleSigns signsWithEffort(Expr e, int effort) {
  Facts& facts = currentFacts();
  try {
    const Range range = RangeProver(facts).rangeOf(facts.withSolutions(e), effort);
    // What has no value at all would have every sign at once.
    if (range.isEmpty()) return {};
    return {range.mayBeNegative(), range.mayBeZero(), range.mayBePositive(), range.nonreal};
  } catch (const Undefined&) {
    return {};
  }
}

}  // namespace

Range RangeProver::rangeOf(Expr e, int effort) {
  if (e.isNumber()) return Range::ofNumber(e);
  if (const auto* proved = facts_.provedRanges.find(e); proved != nullptr && proved->effort >= effort) {
    return proved->range;
  }
  Range range = ofStructure(e, effort) & facts_.recordedRange(e);
  if (!facts_.integers.empty() && isIntegerByFacts(facts_, e)) range = integersIn(range);
  if (!facts_.integers.empty() && e.isSum() && e[0].isNumber() && range.mayBeZero()) {
    const Expr monic = splitMonic(e).rest;
    range.nonzero = monic[0].isFraction() && isIntegerByFacts(facts_, monic - monic[0]);
  }
  if (!range.hasOneSign() && !e.isAtom()) {
    if (e.isFree() && !e.has(kHasParameter)) {
      if (!e.has(kHasIntegral) && !e.isCall(Builtin::List) && !contains(e, Builtin::Infinity) &&
          !holdsUnknownFunction(e)) {
        range = range & numericalRange(e);
      }
    } else if (e.isSum() && effort > 0 && !range.nonreal && rewritingsLeft_ > 0) {
      --rewritingsLeft_;
      range = ofRewrittenSum(e, range, effort - 1);
    }
  }
  facts_.provedRanges[e] = {range, rewritingsLeft_ > 0 || effort == kFullEffort ? effort : 0};
  return range;
}

Range RangeProver::ofStructure(Expr e, int effort) {
  switch (e.kind()) {
    case Kind::Symbol: return ofSymbol(e);
    case Kind::Product: return ofProduct(e, effort);
    case Kind::Power: return ofPower(e, effort);
    case Kind::Call: return ofCall(e, effort);
    case Kind::Sum: {
      Range total = Range::exactly(0);
      for (Expr term : e.operands()) total = total + rangeOf(term, effort);
      return total;
    }
    default: return Range::anything();
  }
}

Range RangeProver::ofSymbol(Expr e) const {
  switch (e.builtin()) {
    case Builtin::None: return facts_.allReal ? Range::reals() : Range::anything();
    case Builtin::E: return Range::around(std::numbers::e);
    case Builtin::Pi: return Range::around(std::numbers::pi);
    case Builtin::EulerGamma: return Range::around(std::numbers::egamma);
    case Builtin::Catalan: return Range::around(kCatalan);
    case Builtin::Infinity: return Range::positive();
    case Builtin::I: return {{kUnbounded}, {-kUnbounded}, true, true};
    default: return Range::anything();
  }
}

Range RangeProver::ofProduct(Expr e, int effort) {
  Range total = rangeOf(e[0], effort);
  for (Expr factor : e.operands().subspan(1)) total = total * rangeOf(factor, effort);
  // The sign of a b settles those of a/b and of a b c^2.
  for (const RangeFact& fact : facts_.ranges) {
    if (total.hasOneSign()) break;
    if (!fact.subject.isProduct()) continue;
    const Expr rest = e / fact.subject;
    const auto dividesOut = [&](Expr part) { return std::ranges::count(e.operands(), part) > 0; };
    if (countOddFactors(rest) >= countOddFactors(e) || (countOddFactors(rest) > 0 && rest.leafCount() >= e.leafCount()))
      continue;
    if (fact.range.mayBeZero() && !std::ranges::all_of(fact.subject.operands(), dividesOut)) continue;
    total = total & (fact.range * rangeOf(rest, effort));
  }
  return total;
}

Range RangeProver::ofPower(Expr e, int effort) {
  if (e[1].isSmallInteger()) {
    const std::int64_t exponent = e[1].smallNumerator();
    const Range plain = raisedRange(rangeOf(e[0], effort), exponent);
    return isDirectTrigCall(e[0]) ? plain & ofDirectTrig(e[0], exponent, effort) : plain;
  }
  const Range exponent = rangeOf(e[1], effort);
  const Range base = rangeOf(e[0], effort);
  if (base.nonreal || !base.mayBeNegative() || !isIntegerByFacts(facts_, e[1])) {
    return principalPowerRange(base, exponent);
  }
  const Range size = principalPowerRange(magnitudeOf(base), exponent);
  if (isIntegerByFacts(facts_, distribute(rational(1, 2), e[1]))) return size;
  const bool odd = isIntegerByFacts(facts_, distribute(rational(1, 2), e[1] + 1));
  return odd && base.isNonpositive() ? -size : size | -size;
}

bool isIntegerByFacts(const Facts& facts, Expr e) {
  if (e.isNumber()) return e.isInteger();
  const auto isInteger = [&](Expr part) { return isIntegerByFacts(facts, part); };
  for (Expr known : facts.integers) {
    if (e == known || (!known.isAtom() && ((e - known).isInteger() || (e / known).isInteger()))) return true;
  }
  if (e.isSum() || e.isProduct()) return std::ranges::all_of(e.operands(), isInteger);
  if (e.isPower()) return e[1].isPositiveNumber() ? e[1].isInteger() && isInteger(e[0]) : e[0] == -1 && isInteger(e[1]);
  if (!e.isCall(Builtin::Floor) && !e.isCall(Builtin::Sign)) return false;
  return !RangeProver(currentFacts()).rangeOf(e[0], 0).nonreal;
}

PossibleSigns possibleSigns(Expr e) { return signsWithEffort(e, RangeProver::kFullEffort); }
PossibleSigns plainSigns(Expr e) { return signsWithEffort(e, 0); }

std::optional<std::int64_t> provableFloor(Expr e) {
  Facts& facts = currentFacts();
  const Range range = RangeProver(facts).rangeOf(facts.withSolutions(e));
  const double middle = (range.low.at + range.high.at) / 2;
  if (range.nonreal || !(range.high.at - range.low.at < 2 && std::abs(middle) < 1e12)) return {};
  const auto floor = static_cast<std::int64_t>(std::floor(middle));
  const bool proved = possibleSigns(e - floor).isNonnegative() && possibleSigns(e - (floor + 1)).isNegative();
  return proved ? std::optional(floor) : std::nullopt;
}

bool isAssumedInteger(Expr e) {
  const Facts& facts = currentFacts();
  return isIntegerByFacts(facts, facts.withSolutions(e));
}

}  // namespace integrum::core
