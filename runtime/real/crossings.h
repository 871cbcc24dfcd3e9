// Where a complex argument can cross the branch cut of its function.
#pragma once

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Adds what is zero there, for the cell of the line that holds both samples. Throws NotEstablished.
void collectCutCrossings(Expr function, Expr argument, double sample, double other, ExprVector& vanishing);

}  // namespace integrum::core
