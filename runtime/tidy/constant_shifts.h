// Rewritings that change a term of an antiderivative by no more than a piecewise constant.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Log[c u^n] becomes n Log[u], ArcTan[Tan[u]] becomes u, and so on.
Expr dropConstantShift(Expr function);

}  // namespace integrum::core
