// Lists the points where the integrand may be infinite, and looks at each side of each by series. Waves go by
// Dirichlet's test.
#include "runtime/interval/convergence.h"

#include <algorithm>
#include <cmath>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/expr/errors.h"
#include "runtime/interval/enclosure.h"
#include "runtime/interval/waves.h"
#include "runtime/limit/constants.h"
#include "runtime/real/singularities.h"
#include "runtime/real/switches.h"

namespace integrum::core {
namespace {

using Integrable = Integrability::Kind;

// The power of the distance that f follows beside a point that is known to 250 bits only.
std::optional<double> measuredExponent(Expr f, Expr point, Side side) {
  constexpr int kBits = 1024;
  constexpr int kStride = 50;
  double sizes[3];
  for (int i = 0; i < 3; ++i) {
    const Ball value =
        valueOnBall(f, ballOfConstant(point, kBits) + std::ldexp(static_cast<int>(side), -kStride * (i + 2)));
    if (value.isExactlyZero()) return 0;
    if (!value.isFinite() || value.containsZero()) return std::nullopt;
    sizes[i] = ballFrom(acb_log, value).midpoint().real() / std::log(2.0);
  }
  const double far = (sizes[0] - sizes[1]) / kStride;
  const double near = (sizes[1] - sizes[2]) / kStride;
  return std::abs(far - near) < 1e-9 || std::min(far, near) > -0.9 ? std::optional(near) : std::nullopt;
}

Convergence convergenceByMeasure(Expr f, const Root& point, Side side) {
  constexpr std::int64_t kCommonDenominator = 5040;
  const std::optional<double> exponent = measuredExponent(f, point.at, side);
  if (!exponent) return {};
  if (*exponent > -1 + 1e-9) return {true};
  const double scaled = *exponent * kCommonDenominator;
  const bool isRational = std::abs(scaled - std::round(scaled)) < 1e-5;
  return {false, Divergence{point, isRational ? rational(std::llround(scaled), kCommonDenominator) : Expr()}};
}

Integrable integrabilityOfWave(const Wave& wave) {
  const Integrable absolute = integrabilityAt(wave.amplitude, Builtin::Infinity, Side::Below).kind;
  if (wave.phase == 0 || absolute == Integrable::Converges) return absolute;
  const LimitOutcome turning = limit(wave.phase, Builtin::Infinity, Side::Below);
  if (turning.kind != LimitOutcome::Kind::Infinite || !turning.value || !strictSignOf(turning.value))
    return Integrable::Unknown;
  const LimitOutcome swing = limit(wave.amplitude / derivative(wave.phase, variable()), Builtin::Infinity, Side::Below);
  if (swing.kind == LimitOutcome::Kind::Infinite) return Integrable::Diverges;
  if (swing.kind != LimitOutcome::Kind::Finite) return Integrable::Unknown;
  return swing.value == 0 ? Integrable::Converges : Integrable::Diverges;
}

bool driftApart(const Wave& a, const Wave& b) {
  return limit(a.phase - b.phase, Builtin::Infinity, Side::Below).kind == LimitOutcome::Kind::Infinite;
}

Convergence convergenceOfWaves(Expr f, const Root& point, Side side) {
  const std::vector<Wave> waves = wavesOf(movedToInfinity(f, point.at, side));
  if (waves.empty()) return {};
  std::vector<Wave> divergent;
  for (const Wave& wave : waves) {
    const Integrable verdict = integrabilityOfWave(wave);
    if (verdict == Integrable::Unknown) return {};
    if (verdict == Integrable::Diverges) divergent.push_back(wave);
  }
  if (divergent.empty()) return {true};
  for (std::size_t i = 1; i < divergent.size(); ++i) {
    if (!driftApart(divergent[0], divergent[i])) return {};
  }
  return {false, Divergence{point, {}, std::ranges::count(divergent, Expr(0), &Wave::phase) == 0}};
}

Convergence convergenceBeside(Expr f, const Root& point, Side side) {
  if (!point.exact) return f.has(kHasParameter) ? Convergence() : convergenceByMeasure(f, point, side);
  const auto [kind, exponent] = integrabilityAt(f, point.at, side);
  if (kind == Integrable::Converges) return {true};
  if (kind == Integrable::Diverges) return {false, Divergence{point, exponent}};
  try {
    return convergenceOfWaves(f, point, side);
  } catch (const Undefined&) {
    return {};
  }
}

bool isBoundedAtEnd(ExprSpan suspects, Expr end) {
  return directionOfInfinity(end) == 0 && std::ranges::all_of(suspects, [&](Expr suspect) {
           return isPlainlyNonzeroOn(suspect, {end, end});
         });
}

}  // namespace

Convergence convergenceOf(Expr integrand, const Interval& interval) {
  const Expr f = inPrimitiveSteps(splitFreeFactor(integrand).rest);
  if (integrand == 0 || interval.lower == interval.upper) return {true};
  ExprVector anywhere;
  collectPoles(f, anywhere);
  if (interval.isFinite() && (anywhere.empty() || isPlainlyContinuousOn(f, interval))) return {true};
  const auto mayVanish = [](Expr suspect) { return possibleSigns(suspect).zero; };
  if (interval.isFinite() && interval.hasParameter() && std::ranges::none_of(anywhere, mayVanish)) return {true};
  const std::optional<int> order = compareBounds(interval.upper, interval.lower);
  if (order.value_or(0) == 0) return {order.has_value()};
  const Interval rising = *order > 0 ? interval : Interval{interval.upper, interval.lower};

  SpecialPoints points(rising);
  points.addZerosOf(poleSuspectsOf(f, rising));
  bool converges = points.isComplete();
  for (const Cell& cell : points.cells()) {
    for (const Side side : {Side::Above, Side::Below}) {
      const Root& end = side == Side::Above ? cell.lower : cell.upper;
      if (end.exact && isBoundedAtEnd(anywhere, end.at)) continue;
      Convergence here = convergenceBeside(f, end, side);
      if (here.divergence) {
        here.divergence->side = side;
        return here;
      }
      converges &= here.converges;
    }
  }
  return {converges};
}

}  // namespace integrum::core
