// A test of shape alone, as every integrand takes it.
#include "runtime/check/partial_inverses.h"

#include <algorithm>

#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

bool isExponential(Expr e) { return e.isPower() && e[1].dependent(); }

bool undoes(Expr outer, Expr inner) {
  if (inner.isFree()) return false;
  if (outer.isCall(Builtin::Log)) return isExponential(inner);
  if (outer.isPower()) return isExponential(inner) || (inner.isPower() && (inner[1] * outer[1]).isInteger());
  return isDirectTrigCall(inner) || (inner.isPower() && inner[0].isSum() && !inner[1].isInteger());
}

}  // namespace

bool holdsPartialInverse(Expr e) {
  if (e.isFree() || !(e.has(kHasRadical) || e.has(kHasCall))) return false;
  if (e.isCall(Builtin::Log) || isInverseTrigCall(e) || (e.isPower() && !e[1].isInteger())) {
    const Expr argument = e[0];
    if (std::ranges::any_of(argument.factors(), [&](Expr inner) { return undoes(e, inner); })) return true;
  }
  return std::ranges::any_of(e.operands(), holdsPartialInverse);
}

}  // namespace integrum::core
