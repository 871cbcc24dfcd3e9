// Apparent signs, and the roots that rules take of coefficients.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Of u and -u, exactly one passes, unless u is zero.
bool posQ(Expr u);
bool negQ(Expr u);

// Some r with r^n = u.
Expr simplestRoot(Expr u, Expr n);

}  // namespace integrum::core
