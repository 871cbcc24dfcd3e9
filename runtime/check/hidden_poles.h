// Finds denominators that are zero on a whole region, which no test for generic values sees.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// A sum such as a - Sqrt[a^2] that the answer divides by, and that vanishes for some signs of the symbols although the
// integrand is finite there. Null if the sample points show none.
Expr findHiddenPole(Expr answer, Expr integrand);

}  // namespace integrum::core
