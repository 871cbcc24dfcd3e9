// Infinite sums, such as those over the steps of a Floor.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Over the integers from `first` on, in the variable. The terms are rational functions, perhaps times an exponential
// or the logarithm of another. Null if it diverges or is of another kind.
Expr infiniteSum(Expr term, Expr first);

}  // namespace integrum::core
