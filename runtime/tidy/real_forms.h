// Among antiderivatives of like size, prefers one that is real where the integrand is.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// The same up to a constant that jumps at branch cuts, with ArcCoth[Cosh[x]] for ArcTanh[Cosh[x]] and
// Log[2 - Cos[x]] for Log[Cos[x] - 2]. Parameters are taken to be positive, as the rules take them.
Expr withRealFormsPreferred(Expr antiderivative, Expr integrand);

}  // namespace integrum::core
