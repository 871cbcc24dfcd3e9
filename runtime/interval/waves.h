// An expression as a sum of waves, as the variable tends to Infinity.
#pragma once

#include <vector>

#include "runtime/interval/interval.h"
#include "runtime/limit/limit.h"

namespace integrum::core {

// amplitude * E^(I phase). The phase is real and unbounded, or 0.
struct Wave {
  Expr amplitude;
  Expr phase;
};

// With distinct phases. Empty unless each amplitude is free of oscillation, and so is monotone in the end.
std::vector<Wave> wavesOf(Expr e);

// The g whose integral up to Infinity is that of f up to the point, from this side.
Expr movedToInfinity(Expr f, Expr point, Side side);

}  // namespace integrum::core
