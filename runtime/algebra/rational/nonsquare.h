// A quick way to see that an expression is no square, without factoring it.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// True only if e is a rational function of its symbols, and not the square of one with rational coefficients.
bool isProvablyNonsquare(Expr e);

}  // namespace integrum::core
