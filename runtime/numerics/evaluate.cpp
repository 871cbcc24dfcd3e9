// The precision loop behind evaluate, and the fast path of estimate.
#include "runtime/numerics/evaluate.h"

#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {

std::optional<Complex> evaluate(Expr e, const Assignment& assignment) {
  constexpr int kWantedBits = 56;
  constexpr int kBitsOfZero = 400;
  Ball value;
  for (const int bits : kPrecisionLadder) {
    Evaluator<Ball> evaluator({.assignment = &assignment, .bits = bits});
    value = evaluator(e);
    if (!value.isFinite() || acb_rel_accuracy_bits(value.get()) < kWantedBits) continue;
    value.snapToAxis();
    if (!Rough(value.midpoint(), 0).isFinite()) return std::nullopt;
    return value.midpoint();
  }
  if (value.isBelow(1, kBitsOfZero)) return 0;
  return std::nullopt;
}

std::optional<Complex> estimate(Expr e, const Assignment& assignment) {
  const Rough value = Evaluator<Rough>({.assignment = &assignment})(e);
  // Doubles give up on overflow, and too close to a cut or a pole.
  return value.isFinite() ? value.midpoint() : evaluate(e, assignment);
}

}  // namespace integrum::core
