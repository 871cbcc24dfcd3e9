// The part of the tidy that knows trigonometric and hyperbolic identities.
#pragma once

#include <vector>

#include "runtime/tidy/linear_combination.h"

namespace integrum::core {

// The same value, with products in the fewest functions, 1 - Sin^2 as Cos^2, Sin[I u] as I Sinh[u] and
// Sin[u + Pi/2] as Cos[u].
Expr smallTrigForm(Expr e);

// Puts each term in such a form, first multiplying piecewise constant factors into the sums beside them, where they
// mostly cancel. Returns false, and does nothing, if no term has a trigonometric call.
bool rewriteTrigTerms(std::vector<ScaledFunction>& terms, bool upToConstant);

// Brackets the terms that have the same radicals, where that is smaller.
Expr withTrigRadicalsPulledOut(Expr e);

}  // namespace integrum::core
