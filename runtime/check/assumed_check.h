// Checks an antiderivative only where the assumptions hold.
#pragma once

#include "runtime/check/antiderivative_check.h"

namespace integrum::core {

// Like checkAntiderivative, with values that meet the current assumptions; in those the variable is x, whatever its
// name here. An answer that is a Piecewise in the parameters is checked piece by piece.
CheckResult checkUnderAssumptions(Expr integrand, Expr antiderivative, Expr name = variable(),
                                  const CheckOptions& options = {});

}  // namespace integrum::core
