// Abs, Sign, Floor, Re, DiracDelta and Piecewise, and the functions that are declared in terms of them.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// For call(). Null when the call stays as it is.
Expr evaluateRealFunction(Builtin function, ExprSpan arguments);

// Whether e is a call of one of these functions, or holds one.
bool isRealCall(Expr e);
bool holdsRealFunction(Expr e);
// Whether the symbol names one.
bool isRealFunction(Expr head);

// By its shape alone, wherever it is defined. Symbols count as real, but as no integers and of no sign.
bool isPlainlyReal(Expr e);
bool isPlainlyInteger(Expr e);
// Such as 2, Pi/2 or 1 + Sqrt[3].
bool isPlainlyPositiveConstant(Expr e);

}  // namespace integrum::core
