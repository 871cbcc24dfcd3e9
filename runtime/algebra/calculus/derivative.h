// Symbolic differentiation.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Int[u, x] gives u, and Subst follows the chain rule. Throws Undefined where no formula is known, as for the order
// of a PolyLog.
Expr derivative(Expr e, Expr symbol);

}  // namespace integrum::core
