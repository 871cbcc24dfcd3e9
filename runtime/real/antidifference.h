// Closed forms of sums.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// An s with s(x) - s(x - 1) = e, for a sum of polynomials times exponentials. Null for anything else.
Expr antidifference(Expr e);

}  // namespace integrum::core
