// The sign of a polynomial with rational coefficients on an interval.
#pragma once

#include <vector>

#include "runtime/algebra/assume/range.h"

namespace integrum::core {

// The positive or the negative numbers if it has no root between the ends or at them, and else all the reals. The
// constant coefficient comes first, and the last is not zero.
Range signsOfPolynomial(const std::vector<Expr>& coefficients, const Range& interval);

}  // namespace integrum::core
