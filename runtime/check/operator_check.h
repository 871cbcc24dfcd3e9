// Checks the result of a declared operator by the "Value" or the "Check" of its declaration.
#pragma once

#include "runtime/check/antiderivative_check.h"

namespace integrum::core {

// Gives an expression with its integrals worked out, or null.
using WorkOut = Expr(Expr);

// The call is in the variable x. The result may hold further operators. Parameters are real, of both signs; a point at
// which the operator's own value does not settle, as where an integral diverges, is passed over.
CheckResult checkOperator(Expr call, Expr result, const CheckOptions& options = {}, WorkOut* workOut = nullptr);

}  // namespace integrum::core
