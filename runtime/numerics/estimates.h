// Integrals and limits in the variable, estimated from samples. They serve checks: no answer may rest on them.
#pragma once

#include <optional>

#include "runtime/numerics/evaluate.h"

namespace integrum::core {

struct Estimate {
  Complex value;
  double error = 0;
  bool infinite = false;  // The value is then the direction in which it grows.
};

// Along the segment between the bounds, of which either may be Infinity or -Infinity. Nothing if the sums do not
// settle.
std::optional<Estimate> estimateIntegral(Expr integrand, Expr lower, Expr upper, const Assignment& assignment);

// From above if `side` is 1, and from below if it is -1. Nothing if the values do not settle.
std::optional<Estimate> estimateLimit(Expr u, Expr point, int side, const Assignment& assignment);

}  // namespace integrum::core
