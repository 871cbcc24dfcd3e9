// Answers for the values of parameters at which the generic antiderivative is undefined.
#pragma once

#include "runtime/driver/driver.h"

namespace integrum::core {

// Like integrate, but the result may be a Piecewise in the parameters. It has a piece for each solution of an assumed
// equation such as a^2 == b^2, if one answer does not serve them all. With the option `cases` it also has one wherever
// a constant divisor of the answer is zero. Throws LimitReached.
Outcome integrateByCases(Expr problem, Expr name, std::span<const RuleSet* const> ruleSets,
                         const EngineOptions& options);

}  // namespace integrum::core
