// Sample points on the real axis, and the test of whether a value is real.
#include "runtime/check/real_axis.h"

#include <algorithm>

#include "runtime/expr/number.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"
#include "runtime/numerics/sampling.h"

namespace integrum::core {
namespace {

// Over the numbers in the arguments of Abs and its like, which say how far out a step may lie.
double largestNumberAtSteps(Expr e, bool withinStep) {
  if (e.isNumber()) return withinStep ? std::max(std::abs(toDouble(e)), toDouble(denominatorOf(e))) : 0;
  if (!withinStep && !e.has(kHasCall)) return 0;
  withinStep = withinStep || isRealCall(e);
  double largest = 0;
  for (Expr operand : e.operands()) largest = std::max(largest, largestNumberAtSteps(operand, withinStep));
  return largest;
}

}  // namespace

RealSamples::RealSamples(Expr integrand, std::uint64_t seed, bool nearOrigin)
    : seed_(seed), nearOrigin_(nearOrigin), reach_(std::clamp(largestNumberAtSteps(integrand, false), 10.0, 1e100)) {}

double RealSamples::at(int attempt) const {
  const double sizes[] = {0.45, 1.1, 0.2, 2, 3.3, 0.03, 0.65, 5, 1.5, 8, 2.6, 2 * reach_};
  const double size = sizes[static_cast<std::size_t>(attempt / 2) % std::size(sizes)];
  const double distance = size * drawBetween(mixKeys(mixKeys(seed_, attempt), 2), 1, 1.5);
  return (attempt % 2 == 0 ? 1 : -1) * (nearOrigin_ ? distance / (1 + 1.25 * distance) : distance);
}

std::optional<bool> isRealAt(Expr e, const Assignment& point) {
  constexpr int kBits = kPrecisionLadder[1];
  const Rough rough = Evaluator<Rough>({.assignment = &point})(e);
  if (rough.isFinite() && rough.isReal() && rough.size() > 0) return true;  // Underflow hides a phase.
  if (rough.isFinite() && std::abs(rough.midpoint().imag()) > 1e3 * rough.radius()) return false;
  Ball value = Evaluator<Ball>({.assignment = &point, .bits = kBits})(e);
  if (!value.isFinite()) return std::nullopt;
  if (arb_contains_zero(acb_imagref(value.get())) == 0) return false;
  value.snapToAxis();
  return value.isReal() ? std::optional(true) : std::nullopt;
}

Expr withoutDiracDeltas(Expr e) {
  if (e.isCall(Builtin::DiracDelta)) return 0;
  return e.has(kHasCall) ? mapOperands(e, withoutDiracDeltas) : e;
}

}  // namespace integrum::core
