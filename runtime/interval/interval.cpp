// Orders bounds, in doubles where their error allows.
#include "runtime/interval/interval.h"

#include "runtime/limit/constants.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"
#include "runtime/numerics/steps.h"

namespace integrum::core {
namespace {

Expr conditionOfInterval(const Interval& interval) {
  ExprVector parts;
  if (directionOfInfinity(interval.lower) == 0) parts.push_back(call(Builtin::Greater, {variable(), interval.lower}));
  if (directionOfInfinity(interval.upper) == 0) parts.push_back(call(Builtin::Less, {variable(), interval.upper}));
  return list(parts);
}

}  // namespace

Expr Interval::innerPoint() const {
  const Expr share = rational(437, 1009);
  if (isFinite()) return distribute(1 - share, lower) + distribute(share, upper);
  if (directionOfInfinity(lower) == 0) return lower + share;
  return directionOfInfinity(upper) == 0 ? upper - share : share;
}

std::optional<int> compareBounds(Expr a, Expr b) {
  if (a == b) return 0;
  const int gap = directionOfInfinity(a) - directionOfInfinity(b);
  if (gap != 0) return gap > 0 ? 1 : -1;
  if (directionOfInfinity(a) != 0) return 0;
  const Expr difference = a - b;
  if (!difference.has(kHasParameter)) {
    if (const std::optional<int> sign = certainSign(Evaluator<Rough>()(difference))) return sign;
  }
  return strictSignOf(difference);
}

IntervalScope::IntervalScope(const Interval& interval) : AssumptionScope(conditionOfInterval(interval), true) {}

}  // namespace integrum::core
