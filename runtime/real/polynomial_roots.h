// The real roots of a polynomial in the variable.
#pragma once

#include "runtime/real/zeros.h"

namespace integrum::core {

// In radicals where a factor is linear, quadratic or such a polynomial in a power of x, and otherwise by Arb.
Roots rootsOfPolynomial(Expr polynomial);

// Those of x^degree = value.
Roots realRootsOf(Expr value, std::int64_t degree);

}  // namespace integrum::core
