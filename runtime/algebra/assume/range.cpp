// Only lower ends are computed: an upper end is the lower end of the negated range.
#include "runtime/algebra/assume/range.h"

#include <algorithm>
#include <cmath>

#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

constexpr double kTinyEnd = 1e-280;  // Below it, the error of a product may underflow.
constexpr double kHugeEnd = 1e280;

RangeEnd safelyBelow(double rounded) {
  if (rounded > kHugeEnd) return {kHugeEnd / 2};
  return {rounded - std::abs(rounded) * 1e-14 - kTinyEnd};
}

// `error` is the true value less the rounded one.
RangeEnd roundedDown(double rounded, double error, bool open) {
  if (!std::isfinite(rounded) || !std::isfinite(error)) return safelyBelow(rounded);
  return {error < 0 ? std::nextafter(rounded, -kUnbounded) : rounded, open || error != 0};
}

RangeEnd lowEndOfSum(RangeEnd a, RangeEnd b) {
  const double total = a.at + b.at;
  const double ofB = total - a.at;
  return roundedDown(total, (a.at - (total - ofB)) + (b.at - ofB), a.open || b.open);
}

RangeEnd lowEndOfProduct(RangeEnd a, RangeEnd b) {
  if (a.at == 0 || b.at == 0) return {0, (a.at != 0 || a.open) && (b.at != 0 || b.open)};
  const double total = a.at * b.at;
  if (std::abs(total) < kTinyEnd) return {(a.at < 0) == (b.at < 0) ? 0 : -2 * kTinyEnd};
  return roundedDown(total, std::fma(a.at, b.at, -total), a.open || b.open);
}

// Of 1/a, where a is the upper end of a range on one side of zero.
RangeEnd lowEndOfReciprocal(RangeEnd a) {
  if (a.at == 0) return {-kUnbounded};
  if (a.at > kHugeEnd) return {0};
  const double inverse = 1 / a.at;
  return std::fma(inverse, a.at, -1) == 0 ? RangeEnd{inverse, a.open} : safelyBelow(inverse);
}

bool reachesLower(RangeEnd a, RangeEnd b) { return a.at < b.at || (a.at == b.at && !a.open && b.open); }
RangeEnd outerLowEnd(RangeEnd a, RangeEnd b) { return reachesLower(a, b) ? a : b; }
RangeEnd innerLowEnd(RangeEnd a, RangeEnd b) { return reachesLower(a, b) ? b : a; }

RangeEnd lowEndOfProduct(const Range& a, const Range& b) {
  return outerLowEnd(outerLowEnd(lowEndOfProduct(a.low, b.low), lowEndOfProduct(a.low, b.high)),
                     outerLowEnd(lowEndOfProduct(a.high, b.low), lowEndOfProduct(a.high, b.high)));
}

Range realValuesOf(Range a) {
  a.nonreal = false;
  return a;
}

Range withNonreal(Range a, bool nonreal) {
  a.nonreal = nonreal;
  return a;
}

Range reciprocalRange(const Range& a) {
  const auto ofOneSide = [](const Range& side) {
    if (!side.hasRealValues()) return Range::nothing();
    return Range{lowEndOfReciprocal(side.high), -lowEndOfReciprocal(-side.low)} & Range::positive();
  };
  return withNonreal(ofOneSide(a & Range::positive()) | -ofOneSide(-a & Range::positive()), a.nonreal);
}

Range naturalPowerOfNonnegative(Range square, std::uint64_t exponent) {
  Range result = Range::exactly(1);
  for (; exponent != 0; exponent >>= 1, square = square * square) {
    if ((exponent & 1) != 0) result = result * square;
  }
  return result;
}

RangeEnd lowEndOfSquareRoot(RangeEnd a) {
  const double root = std::sqrt(a.at);
  return root == 0 || (a.at > kTinyEnd && std::fma(root, root, -a.at) == 0) ? RangeEnd{root, a.open}
                                                                            : safelyBelow(root);
}

Range powerOfPositive(const Range& base, const Range& exponent) {
  if (!base.hasRealValues()) return Range::nothing();
  const Range logarithm = risingImage(base, [](double t) { return std::log(t); });
  Range result = risingImage(logarithm * exponent, [](double t) { return std::exp(t); }) & Range::positive();
  if (exponent != Range::exactly(0.5)) return result;
  result.low = innerLowEnd(result.low, lowEndOfSquareRoot(base.low));
  const RangeEnd top = lowEndOfSquareRoot(base.high);
  if (top.at == std::sqrt(base.high.at)) result.high = top;
  return result;
}

}  // namespace

Range Range::around(double rounded) { return {safelyBelow(rounded), -safelyBelow(-rounded)}; }

Range Range::ofNumber(Expr number) {
  constexpr std::int64_t kExactInDouble = std::int64_t{1} << 53;
  constexpr std::size_t kMostBitsOfDouble = 900;
  const Range side = number.isNegativeNumber() ? -positive() : positive();
  if (!number.isSmall()) return bitsOfNumber(number) > kMostBitsOfDouble ? side : around(toDouble(number)) & side;
  const std::int64_t top = number.smallNumerator();
  const std::int64_t bottom = number.smallDenominator();
  const double value = static_cast<double>(top) / static_cast<double>(bottom);
  const bool exact = (bottom & (bottom - 1)) == 0 && top < kExactInDouble && top > -kExactInDouble;
  return exact ? exactly(value) : around(value);
}

Range operator-(const Range& a) { return {-a.high, -a.low, a.nonzero, a.nonreal}; }

Range operator+(const Range& a, const Range& b) {
  if (a.nonreal && b.nonreal) return Range::anything();
  if (a.isZero() && a.mayBeZero()) return b;
  if (!a.hasRealValues() || !b.hasRealValues()) return withNonreal(Range::nothing(), a.nonreal || b.nonreal);
  return {lowEndOfSum(a.low, b.low), -lowEndOfSum(-a.high, -b.high), false, a.nonreal || b.nonreal};
}

Range operator*(const Range& a, const Range& b) {
  const bool nonzero = !a.mayBeZero() && !b.mayBeZero();
  if (a.nonreal && b.nonreal) return {.nonzero = nonzero, .nonreal = true};
  Range result = Range::nothing();
  if (a.hasRealValues() && b.hasRealValues()) result = {lowEndOfProduct(a, b), -lowEndOfProduct(-a, b), nonzero};
  if (!nonzero) result = result | Range::exactly(0);
  return withNonreal(result, (a.nonreal && !b.isZero()) || (b.nonreal && !a.isZero()));
}

Range operator&(const Range& a, const Range& b) {
  Range both{innerLowEnd(a.low, b.low), -innerLowEnd(-a.high, -b.high), a.nonzero || b.nonzero, a.nonreal && b.nonreal};
  both.low.open |= both.nonzero && both.low.at == 0;
  both.high.open |= both.nonzero && both.high.at == 0;
  both.nonzero &= both.low.at < 0 && both.high.at > 0;
  return both;
}

Range operator|(const Range& a, const Range& b) {
  const bool nonreal = a.nonreal || b.nonreal;
  if (!a.hasRealValues() || !b.hasRealValues()) return withNonreal(a.hasRealValues() ? a : b, nonreal);
  return {outerLowEnd(a.low, b.low), -outerLowEnd(-a.high, -b.high), !a.mayBeZero() && !b.mayBeZero(), nonreal};
}

Range signsOnly(const Range& a) { return a * Range::positive(); }

Range magnitudeOf(const Range& a) {
  if (a.nonreal) return a.mayBeZero() ? Range::nonnegative() : Range::positive();
  return (a & Range::nonnegative()) | (-a & Range::nonnegative());
}

Range integersIn(const Range& a) {
  const auto lowestInteger = [&](RangeEnd end) {
    constexpr double kLargestCounted = 1e15;
    if (std::abs(end.at) > kLargestCounted) return end;
    const double first = end.open ? std::floor(end.at) + 1 : std::ceil(end.at);
    return RangeEnd{first == 0 && a.nonzero ? 1 : first, false};
  };
  return {lowestInteger(a.low), -lowestInteger(-a.high), a.nonzero};
}

Range raisedRange(const Range& base, std::int64_t exponent) {
  if (exponent == 0) return Range::exactly(1);
  if (exponent == 1) return base;
  if (exponent == -1) return reciprocalRange(base);
  if (base.nonreal) return {.nonzero = exponent < 0 || !base.mayBeZero(), .nonreal = true};
  const auto size = exponent < 0 ? 0 - static_cast<std::uint64_t>(exponent) : static_cast<std::uint64_t>(exponent);
  const Range right = naturalPowerOfNonnegative(base & Range::nonnegative(), size);
  const Range left = naturalPowerOfNonnegative(-base & Range::nonnegative(), size);
  const Range natural = right | (size % 2 == 0 ? left : -left);
  return exponent < 0 ? reciprocalRange(natural) : natural;
}

Range principalPowerRange(const Range& base, const Range& exponent) {
  const bool vanishes = base.mayBeZero() && !exponent.isNonpositive();
  const bool fractional = !exponent.nonreal && !integersIn(exponent).hasRealValues();
  // A root of a number that is not real is not real either.
  const bool root = fractional && exponent.low.at >= -1 && exponent.high.at <= 1;
  if (exponent.nonreal || (base.nonreal && !root) || (base.mayBeNegative() && !fractional)) {
    return {.nonzero = !vanishes, .nonreal = true};
  }
  Range result = powerOfPositive(realValuesOf(base) & Range::positive(), exponent);
  if (vanishes) result = result | Range::exactly(0);
  if (base.mayBeZero() && exponent.mayBeZero()) result = result | Range::exactly(1);
  return withNonreal(result, base.nonreal || base.mayBeNegative());
}

Range risingImage(const Range& a, double (*function)(double)) {
  if (!a.hasRealValues()) return Range::nothing();
  const auto imageOf = [&](RangeEnd end, double outwards) {
    const double value = function(end.at);
    const bool plain = value == 0 || std::abs(value) == 1 || std::isinf(value);
    const bool exact = plain && (end.at == 0 || std::isinf(end.at) || (end.at == 1 && value == 0));
    if (exact) return RangeEnd{value, end.open || std::isinf(value)};
    return outwards < 0 ? safelyBelow(value) : -safelyBelow(-value);
  };
  return {imageOf(a.low, -1), imageOf(a.high, 1), !a.mayBeZero() && function(0) == 0};
}

}  // namespace integrum::core
