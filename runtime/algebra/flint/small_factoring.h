// Factoring that keeps short polynomials away from FLINT's multivariate code, which takes a tenth of a millisecond to
// start.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "runtime/algebra/flint/mpoly.h"

namespace integrum::core {

struct SparsestCoefficient {
  int exponent = 0;
  int terms = INT32_MAX;
};

// A factor that lacks the generator divides every coefficient in it, so the one with the fewest terms shows them all.
SparsestCoefficient sparsestCoefficient(const Mpoly& poly, int generator);

using Factorisation = std::vector<std::pair<Mpoly, int>>;

// Up to a number. Square-free factors are coprime, and each has the same variables in all of its own factors.
Factorisation factorisationOf(const Mpoly& poly, bool squareFreeOnly);

}  // namespace integrum::core
