// Rewrites the calls in which an expression is linear.
#pragma once

#include "runtime/expr/structure.h"

namespace integrum::core {

// `rewrite(call, factor)` gets each call that holds the variable and is reached through sums, products and the branches
// of a Piecewise, with all that multiplies it.
template <class Rewrite>
Expr mapLinearParts(Expr e, const Rewrite& rewrite, Expr factor = 1) {
  if (!e.has(kNotAlgebraic) || e.isPower()) return e;
  if (e.isCall(Builtin::Piecewise)) {
    const auto inBranch = [&](Expr branch) { return list({mapLinearParts(branch[0], rewrite, factor), branch[1]}); };
    return call(Builtin::Piecewise, {mapOperands(e[0], inBranch), mapLinearParts(e[1], rewrite, factor)});
  }
  if (e.isCall()) return rewrite(e, factor);
  return mapOperands(e, [&](Expr operand) {
    if (!operand.has(kNotAlgebraic) || operand.isPower()) return operand;
    return mapLinearParts(operand, rewrite, e.isProduct() ? factor * (e / operand) : factor);
  });
}

}  // namespace integrum::core
