// Factoring that keeps short polynomials away from FLINT's multivariate code, which takes a tenth of a millisecond to
// start.
#pragma once

#include <utility>
#include <vector>

#include "runtime/algebra/flint/mpoly.h"

namespace integrum::core {

using Factorisation = std::vector<std::pair<Mpoly, int>>;

// Up to a number. Square-free factors are coprime, and each has the same variables in all of its own factors.
Factorisation factorisationOf(const Mpoly& poly, bool squareFreeOnly);

}  // namespace integrum::core
