// The method of undetermined coefficients.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// The list of constants c with c[0] basis[0] + c[1] basis[1] + ... = target, found by comparing the coefficients of
// whatever holds the variable. Those that stay free are 0. Throws Undefined if there is no solution.
Expr solveCoefficients(ExprSpan basis, Expr target);

}  // namespace integrum::core
