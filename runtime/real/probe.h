// Numerical facts about an expression without parameters, at one real point.
#pragma once

#include <optional>

#include "runtime/expr/expr.h"

namespace integrum::core {

// Bits, so that a set of them is a sum.
enum Phase : unsigned { kUndefined = 1, kZero = 2, kPositive = 4, kNegative = 8, kImaginary = 16, kComplex = 32 };
inline constexpr unsigned kRealPhases = kZero | kPositive | kNegative;

Phase phaseAt(Expr e, double x);
std::optional<double> realValueOf(Expr constant);  // Nothing unless it is real.
bool agreeAt(Expr a, Expr b, double x);
// Whether e points the same way in the complex plane at both.
bool hasOneDirection(Expr e, double x, double y);

// These two look ever closer to an exact point, from both sides.
bool growsLikePole(Expr integrand, Expr point);  // On some side, at least as fast as 1/x.
bool closesUp(Expr e, Expr point);               // The two sides approach each other.

}  // namespace integrum::core
