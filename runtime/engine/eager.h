// For rule text that expects integrals to be worked out at once, and some never.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Inside a running engine: e with its integrals worked out as far as the rules can, and no steps recorded.
Expr workOutSilently(Expr e);
// The same with steps, and without what the engine remembers, for rules that may now decide otherwise.
Expr workOutAfresh(Expr e);

// An integral on which no rule is tried. Its integrand carries a mark, which the engine drops from its answer.
Expr finalIntegral(Expr integrand);
Expr withoutFinalMarks(Expr e);

}  // namespace integrum::core
