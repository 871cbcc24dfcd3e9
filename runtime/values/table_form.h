// The value of a definite integral, as a table prints it.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// An equal constant under the assumptions: short, and without I if it is real and that can be had.
Expr tableForm(Expr value);

}  // namespace integrum::core
