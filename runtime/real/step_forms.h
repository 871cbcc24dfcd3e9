// The short forms of an answer that has steps.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// The same function: as one Piecewise if it has several formulas, and otherwise with u Sign[u] as Abs[u].
Expr withStepsTidied(Expr antiderivative, bool preferPiecewise);

bool holdsPiecewise(Expr e);

}  // namespace integrum::core
