// The part of the tidy that knows identities of exponentials and logarithms.
#pragma once

#include <vector>

#include "runtime/tidy/linear_combination.h"

namespace integrum::core {

// Keeps the value of the sum while E^(k Log[u]) becomes u^k, Log[1 + u] - Log[1 - u] an inverse tangent, and so on.
// Returns whether a term changed, so that like terms may need collecting again.
bool rewriteExponentialTerms(std::vector<ScaledFunction>& terms);

}  // namespace integrum::core
