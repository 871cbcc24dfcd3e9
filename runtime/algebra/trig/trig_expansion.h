// The addition formulas, in both directions, and Euler's formula.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Whether e is built by sums, products and positive integer powers from sines, cosines and parts without any ratio.
bool isSinusoidPolynomial(Expr e);

// Such a polynomial as a sum with at most one sine or cosine in each term. Where circular and hyperbolic functions
// mix, the latter count as coefficients.
Expr productsToSums(Expr e);

// Writes all ratios with the sine and cosine of one angle. Throws Undefined unless the angles are linear, of one
// family, and have slopes that are small multiples of one slope.
Expr expandToCommonAngle(Expr e);

// Writes all ratios with exponentials.
Expr trigToExponentials(Expr e);

}  // namespace integrum::core
