// Cauchy's principal value, as ordinary integrals.
#pragma once

#include "runtime/interval/interval.h"

namespace integrum::core {

// A list of definite integrals, in which the two sides of each pole, and the two tails of the whole line, are added
// before they are integrated. The principal value is their sum. Throws NotEstablished.
Expr foldedAtPoles(Expr integrand, const Interval& interval);

}  // namespace integrum::core
