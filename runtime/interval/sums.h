// Infinite sums, such as those over the steps of a Floor.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Over the integers from `first` on, in the variable. The terms are polynomials times exponentials, rational functions
// with rational poles, and logarithms of linear functions. Null if it diverges or is of another kind.
Expr infiniteSum(Expr term, Expr first);

}  // namespace integrum::core
