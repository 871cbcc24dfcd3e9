// Brackets terms that share factors, where that is smaller.
#pragma once

#include <span>

#include "runtime/tidy/linear_combination.h"

namespace integrum::core {

// The greatest number that divides the numeric factors of all terms; negative if they all are.
Expr numericContent(ExprSpan terms);

// The sum of the terms. Those that differ only by a rational function are merged over their common factor.
Expr sumWithAlikeMerged(std::span<const ScaledFunction> terms);

// The sum of the terms, as a multiple of all that they share if that is smaller.
Expr sumWithSharedFactorPulledOut(ExprSpan terms);

// Takes a constant out of all terms of a sum, if that saves a good share of its size.
Expr withConstantPulledOut(Expr e);

}  // namespace integrum::core
