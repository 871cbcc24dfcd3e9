// The final tidy of an answer.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// A compact expression with the same derivative. It may differ by a constant, or by one that jumps at branch cuts.
Expr tidyAntiderivative(Expr e);

// A compact expression with the same value.
Expr tidyValue(Expr e);

}  // namespace integrum::core
