// Takes a definite integral to its value, or to the reason that it has none.
#pragma once

#include "runtime/driver/driver.h"

namespace integrum::core {

// In an open AssumptionScope, this stands for a free x, as in the bounds of Int[f, {x, 0, x}].
Expr freeVariable();

// The integrand may itself be a definite integral. Throws LimitReached.
Outcome integrateDefinite(Expr integral, std::span<const RuleSet* const> ruleSets, const EngineOptions& options);

}  // namespace integrum::core
