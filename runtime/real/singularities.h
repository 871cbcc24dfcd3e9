// Reads off an expression's structure where it may stop being smooth. Each place is given as something that is zero
// there.
#pragma once

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Where e, or a part of it, may be infinite.
void collectPoles(Expr e, ExprVector& vanishing);

// Where a part of e may pass from real to complex values, or from one formula to another.
void collectBoundaries(Expr e, ExprVector& vanishing);

// Where e may jump, if the arguments of its functions are real.
void collectJumpSuspects(Expr e, ExprVector& vanishing);

// The arguments that e's functions with a branch cut take, inner ones first, as pairs {call or power, argument}.
void collectBranchArguments(Expr e, ExprVector& pairs);

}  // namespace integrum::core
