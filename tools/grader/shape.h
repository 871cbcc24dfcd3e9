// The shape of an integrand, by which those that the engine gets stuck on are grouped.
#pragma once

#include <string>

#include "runtime/expr/expr.h"

namespace integrum::grader {

// Constant factors are dropped and other constants read `a`. An exponent reads k (an integer above 1), k/2, r (another
// fraction), each perhaps negated, or m (not a number); but x^2 to x^4 in a sum stay. A long polynomial reads Poly.
std::string shapeOf(core::Expr integrand);

}  // namespace integrum::grader
