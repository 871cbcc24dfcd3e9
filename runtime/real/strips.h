// An expression with many breakpoints, such as a long Piecewise, as its formulas between them.
#pragma once

#include <optional>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Up to so many terms or breakpoints, an expression is examined as a whole. That gives the neatest answer, but costs
// at least the square of their number.
inline constexpr std::size_t kFewParts = 12;

// Point i lies between the formulas i and i + 1, and the points rise.
struct Strips {
  ExprVector points;
  ExprVector formulas;
};

// Sets the switches Sign[u] where u is a line without parameters; others stay. Nothing if there are at most `few` of
// those, or if a formula is undefined. The bounds may be infinite, and hold no parameter.
std::optional<Strips> stripsOf(Expr e, Expr lower, Expr upper, std::size_t few = kFewParts);

}  // namespace integrum::core
