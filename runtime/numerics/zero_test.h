// Numerical evidence on whether an expression is zero, and on the sign of a constant.
#pragma once

#include <optional>

#include "runtime/expr/expr.h"

namespace integrum::core {

// Whether e is far from zero, next to its rounding error, at one fixed generic point. False when unsure.
bool clearlyNonzero(Expr e);

// Whether e is zero to high precision at generic complex points and at real points of mixed signs. False when unsure.
bool vanishesNumerically(Expr e);

// The sign of an expression without parameters that is provably real, such as 5-Sqrt[33] or Pi-3.
std::optional<int> signOfConstant(Expr e);

}  // namespace integrum::core
