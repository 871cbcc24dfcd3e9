// Short forms of sums of polylogarithms.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// A real constant with polylogarithms of small algebraic numbers, in terms of Pi, logarithms, Catalan and Zeta. Null
// if no such relation holds to 300 bits more than it took to find.
Expr withoutPolylogarithms(Expr constant);

}  // namespace integrum::core
