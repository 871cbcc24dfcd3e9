// The ranges of calls.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "runtime/algebra/assume/prover.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

const Range kUnitRange = Range::closed(-1, 1);
const Range kOpenUnitRange{{-1}, {1}};
const Range kFromOne{.low = {1, false}};

bool liesWithin(const Range& a, const Range& domain) { return !a.nonreal && (a & domain) == normalised(a); }

// The values of Sin[t + quarterTurns Pi/2], which are those at the ends unless a peak lies between them.
Range sineOverRange(const Range& angle, int quarterTurns) {
  constexpr double kLargestAngle = 1e6;
  constexpr double kSlack = 1e-8;
  if (!(angle.low.at > -kLargestAngle && angle.high.at < kLargestAngle) || !angle.hasRealValues()) return kUnitRange;
  const auto valueAt = [&](double t) { return Range::around(quarterTurns == 0 ? std::sin(t) : std::cos(t)); };
  const auto reaches = [&](int quarter) {
    const auto turnsAt = [&](double t) { return t / (2 * std::numbers::pi) + (quarterTurns - quarter) / 4.0; };
    return std::floor(turnsAt(angle.high.at) + kSlack) >= turnsAt(angle.low.at) - kSlack;
  };
  Range values = valueAt(angle.low.at) | valueAt(angle.high.at);
  if (reaches(1)) values = values | Range::exactly(1);
  if (reaches(-1)) values = values | Range::exactly(-1);
  values.nonzero = false;
  return values & kUnitRange;
}

Range imageUnderInverse(TrigRatio ratio, bool hyperbolic, const Range& u) {
  if (ratio == TrigRatio::Tangent || ratio == TrigRatio::Cotangent) {
    if (!hyperbolic) return risingImage(u, [](double t) { return std::atan(t); });
    return liesWithin(u, kUnitRange) ? risingImage(u & kOpenUnitRange, [](double t) { return std::atanh(t); })
                                     : Range::anything();
  }
  const bool sine = ratio == TrigRatio::Sine || ratio == TrigRatio::Cosecant;
  if (hyperbolic && sine) return risingImage(u, [](double t) { return std::asinh(t); });
  if (!liesWithin(u, hyperbolic ? kFromOne : kUnitRange)) return Range::anything();
  if (hyperbolic) return risingImage(u, [](double t) { return std::acosh(t); });
  if (sine) return risingImage(u, [](double t) { return std::asin(t); });
  return -risingImage(u, [](double t) { return -std::acos(t); });
}

}  // namespace

// Intervals alone do not show that b/a is below 1.
Range RangeProver::comparedWithUnits(Expr e, int effort) {
  Range range = rangeOf(e, effort);
  for (const int unit : {1, -1}) {
    if (effort == 0 || range.nonreal || range.low.at >= unit || range.high.at <= unit) continue;
    range = range & (signsOnly(rangeOf(e - unit, effort)) + Range::exactly(unit));
  }
  return range;
}

Range RangeProver::ofCall(Expr e, int effort) {
  if (isDirectTrigCall(e)) return ofDirectTrig(e, 1, effort);
  if (isInverseTrigCall(e) && e.size() == 1) return ofInverseTrig(e, effort);
  if (e.isCall(Builtin::Declared)) return ofSpecialFunction(e, effort);
  if (!e.isCall(Builtin::Log)) return ofRealFunction(e, effort);
  const Range u = comparedWithUnits(e[0], effort);
  Range logarithm = risingImage(u & Range::positive(), [](double t) { return std::log(t); });
  logarithm.nonreal = !u.isNonnegative();
  return logarithm;
}

Range RangeProver::ofRealFunction(Expr e, int effort) {
  if (e.isCall(Builtin::Piecewise) && e.size() == 2 && e[0].isCall(Builtin::List)) {
    Range values = rangeOf(e[1], effort);
    for (Expr piece : e[0].operands())
      values = values | (piece.size() == 2 ? rangeOf(piece[0], effort) : Range::anything());
    return values;
  }
  if (infoOf(e.builtin()).role != BuiltinRole::Real || e.size() != 1) return Range::anything();
  const Range u = rangeOf(e[0], effort);
  switch (e.builtin()) {
    case Builtin::Abs: return magnitudeOf(u);
    case Builtin::Re: return u.nonreal ? Range::reals() : u;
    case Builtin::Sign:
      if (u.nonreal) return {.nonzero = !u.mayBeZero(), .nonreal = true};
      return integersIn(signsOnly(u) & kUnitRange);
    case Builtin::Floor: return u.nonreal ? Range::anything() : integersIn(u + Range{{-1}, {0, false}});
    default: return Range::anything();
  }
}

Range RangeProver::ofSpecialFunction(Expr e, int effort) {
  const std::string_view name = e.head().name();
  if (e.size() == 2 && name == "PolyLog" && e[0].isInteger() && e[0].isPositiveNumber()) {
    return rangeOf(e[1] - 1, effort).isNonpositive() ? signsOnly(rangeOf(e[1], effort)) : Range::anything();
  }
  if (e.size() == 2 && !rangeOf(e[0], effort).nonreal && rangeOf(e[1], effort).isPositive()) {
    if (name == "Gamma" || name == "ExpIntegralE" || name == "BesselK") return Range::positive();
    if (name == "PolyGamma" || name == "HurwitzZeta" || name.starts_with("Bessel")) return Range::reals();
  }
  if (e.size() != 1) return Range::anything();
  const Range u = rangeOf(e[0], effort);
  if (u.nonreal) return Range::anything();
  if (name == "Erf") return signsOnly(u) & kOpenUnitRange;
  if (name == "Erfc") return -(signsOnly(u) & kOpenUnitRange) + Range::exactly(1);
  for (const char* keepsSign : {"Erfi", "FresnelS", "FresnelC", "SinIntegral", "SinhIntegral"}) {
    if (name == keepsSign) return signsOnly(u);
  }
  if (name == "Gamma") return u.isNonnegative() ? Range::positive() : Range{.nonzero = true};
  if (name == "ProductLog") {
    return rangeOf(e[0] + power(Builtin::E, -1), effort).isNonnegative()
               ? signsOnly(u)
               : Range{.nonzero = !u.mayBeZero(), .nonreal = true};
  }
  if (name.starts_with("Airy") || name == "Sinc") return Range::reals();
  if (name == "Zeta" || (name == "LogGamma" && u.isNonnegative())) return Range::reals();
  if (name == "ExpIntegralEi") return u.isNonpositive() ? -Range::positive() : Range::reals();
  const bool realOnTheRight = name == "CosIntegral" || name == "CoshIntegral" || name == "LogIntegral";
  return realOnTheRight && u.isNonnegative() ? Range::reals() : Range::anything();
}

// The power comes before the reciprocal, which keeps Sec[u]^2 from 1 up.
Range RangeProver::ofDirectTrig(Expr e, std::int64_t exponent, int effort) {
  const TrigFunction function = trigFunctionOf(e.builtin());
  const auto [sines, cosines] = powersOf(function.ratio);
  const Range u = rangeOf(e[0], effort);
  if (u.nonreal) return {.nonzero = sines + cosines < 0, .nonreal = true};
  if (!function.hyperbolic) {
    const Range sine = sines == 0 ? Range::exactly(1) : raisedRange(ofSine(e[0], 0, effort), sines * exponent);
    return cosines == 0 ? sine : sine * raisedRange(ofSine(e[0], 1, effort), cosines * exponent);
  }
  if (sines == 0) {
    const Range cosine = risingImage(magnitudeOf(u), [](double t) { return std::cosh(t); }) & kFromOne;
    return raisedRange(cosine, cosines * exponent);
  }
  const Range odd = cosines == 0 ? risingImage(u, [](double t) { return std::sinh(t); })
                                 : risingImage(u, [](double t) { return std::tanh(t); }) & kOpenUnitRange;
  return raisedRange(odd & signsOnly(u), sines * exponent);
}

// Rounding blurs an end such as that of x < Pi, so the angle is also compared exactly with the zeros around it.
Range RangeProver::ofSine(Expr angle, int quarterTurns, int effort) {
  const Range u = rangeOf(angle, effort);
  const Range values = sineOverRange(u, quarterTurns);
  const double middle = (u.low.at + u.high.at) / 2;
  if (effort == 0 || values.hasOneSign() || !(u.high.at - u.low.at < 4 && std::abs(middle) < 1e6)) return values;
  const auto arch = static_cast<std::int64_t>(std::floor(middle / std::numbers::pi + quarterTurns / 2.0));
  const Expr start = rational(2 * arch - quarterTurns, 2) * Builtin::Pi;
  const Range after = rangeOf(angle - start, effort);
  const Range before = rangeOf(start + Builtin::Pi - angle, effort);
  if (!after.isNonnegative() || !before.isNonnegative()) return values;
  const Range sign = signsOnly(after * before);
  return values & (arch % 2 == 0 ? sign : -sign);
}

Range RangeProver::ofInverseTrig(Expr e, int effort) {
  const TrigFunction function = trigFunctionOf(e.builtin());
  const bool reciprocal = function.ratio >= TrigRatio::Cotangent;
  const Range u = comparedWithUnits(reciprocal ? 1 / e[0] : e[0], effort);
  if (u.nonreal) return Range::anything();
  const Range image = imageUnderInverse(function.ratio, function.hyperbolic, u);
  if (function.ratio != TrigRatio::Cotangent || !rangeOf(e[0], effort).mayBeZero()) return image;
  return function.hyperbolic ? Range::anything() : image | Range::around(std::numbers::pi / 2);
}

}  // namespace integrum::core
