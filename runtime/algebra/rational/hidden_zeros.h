// Constants that are zero without looking so, such as Log[4] - 2 Log[2].
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// e with 0 for each such constant, also where it is spread over like terms. Throws Undefined if e divides by one.
Expr withoutHiddenZeros(Expr e);

}  // namespace integrum::core
