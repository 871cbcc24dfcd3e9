// The canonical order on lists of operands.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Compares from the last operand backwards, so that a polynomial's terms come out by rising degree.
int compareOperands(ExprSpan a, ExprSpan b);

}  // namespace integrum::core
