// Logarithms and angles of constants, taken apart and put together.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// With logarithms of primes for those of rationals and their roots, and for ArcTanh of a rational.
Expr withLogarithmsSplit(Expr constant);

Expr withAreaFunctionsAsLogarithms(Expr constant);

// These two take a sum that is multiplied out, and join the terms that differ in a number and in the call alone.
Expr withLogarithmsJoined(Expr terms);
Expr withAnglesJoined(Expr terms);

}  // namespace integrum::core
