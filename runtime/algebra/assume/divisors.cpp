// Walks an expression for its constant divisors.
#include "runtime/algebra/assume/divisors.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/equations.h"
#include "runtime/algebra/assume/facts.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/expr/expr_map.h"

namespace integrum::core {
namespace {

bool holdsSlot(Expr e) { return e.isCall(Builtin::Slot) || std::ranges::any_of(e.operands(), holdsSlot); }

void collectConstantDivisors(Expr e, ExprMap<bool>& seen, ExprVector& divisors) {
  if (!e.has(kHasParameter) || e.isCall(Builtin::Int) || std::exchange(seen[e], true)) return;
  const bool divides = e.isPower() && possibleSigns(e[1]).isNegative();
  if (divides || (e.isCall(Builtin::Log) && e.dependent())) {
    const Expr constant = e[0].isFree() ? e[0] : splitContent(e[0]).constant;
    if (constant.has(kHasParameter) && !holdsSlot(constant)) {
      for (Expr part : factorsThatMayVanish(constant)) {
        const Expr divisor = splitMonic(part).rest;
        if (std::ranges::count(divisors, divisor) == 0) divisors.push_back(divisor);
      }
    }
  }
  for (Expr operand : e.operands()) collectConstantDivisors(operand, seen, divisors);
}

}  // namespace

ExprVector divisorsThatMayVanish(Expr e) {
  ExprMap<bool> seen;
  ExprVector divisors;
  collectConstantDivisors(e, seen, divisors);
  return divisors;
}

}  // namespace integrum::core
