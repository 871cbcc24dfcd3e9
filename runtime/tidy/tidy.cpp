// Distributes constants, simplifies each function, and collects like terms.
#include "runtime/tidy/tidy.h"

#include "runtime/algebra/simplify.h"
#include "runtime/expr/structure.h"
#include "runtime/tidy/constant_shifts.h"
#include "runtime/tidy/linear_combination.h"

namespace integrum::core {
namespace {

Expr tidyFactor(Expr e) {
  if (e.has(kHasIntegral)) return e;
  if (e.isSum()) return simplify(tidyValue(e));
  return simplify(e);
}

Expr tidySum(Expr e, bool upToConstant) {
  LinearCombination combination;
  combination.add(1, e);
  for (auto [coefficient, function] : combination.take()) {
    Expr tidied = function.isProduct() ? mapOperands(function, tidyFactor) : tidyFactor(function);
    if (upToConstant) {
      const auto [constant, rest] = splitFreeFactor(tidied);
      tidied = constant * dropConstantShift(rest);
    }
    combination.add(coefficient, tidied);
  }
  ExprVector terms;
  for (auto [coefficient, function] : combination.take()) {
    if (!upToConstant || function != 1) terms.push_back(coefficient * function);
  }
  return sum(terms);
}

}  // namespace

Expr tidyAntiderivative(Expr e) { return tidySum(e, true); }

Expr tidyValue(Expr e) { return tidySum(e, false); }

}  // namespace integrum::core
