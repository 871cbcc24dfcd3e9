// The last touches to an answer, which move signs and numbers to where a reader expects them.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// The same value, with -2 (1 + x) u for (-2 - 2 x) u and ArcTan[2 x - 1] for -ArcTan[1 - 2 x].
Expr withSignsOutsideSums(Expr e);

// The same up to a constant, with Log[x - 1] for Log[1 - x], unless the integrand too has a sum such as 1 - x.
Expr withLogarithmsSignedLike(Expr antiderivative, Expr integrand);

}  // namespace integrum::core
