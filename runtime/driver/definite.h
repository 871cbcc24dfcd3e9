// Takes a definite integral to its value, or to the reason that it has none.
#pragma once

#include "runtime/driver/driver.h"

namespace integrum::core {

// In an open AssumptionScope, this stands for a free x, as in the bounds of Int[f, {x, 0, x}].
Expr freeVariable();

// The same integral with x for its variable, as rules want it. An x that had another meaning in it becomes `free`.
Expr withVariableX(Expr integral, Expr free);

// That `letter` lies between the bounds. True if their order is not known.
Expr conditionWithin(Expr letter, const Interval& interval);

// The integrand may itself be a definite integral. Throws LimitReached.
Outcome integrateDefinite(Expr integral, std::span<const RuleSet* const> ruleSets, const EngineOptions& options);

}  // namespace integrum::core
