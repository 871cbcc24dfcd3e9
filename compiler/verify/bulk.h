// Tells which instances would cost far more algebra than they add to the check.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::compiler {

// Whether it has both many symbols and a high degree: partial fractions of such an integrand can take seconds.
bool isBulky(core::Expr integrand);

}  // namespace integrum::compiler
