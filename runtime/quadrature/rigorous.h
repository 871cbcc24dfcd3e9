// Definite integrals without parameters as balls, by Arb's quadrature.
#pragma once

#include <string>

#include "runtime/interval/interval.h"
#include "runtime/numerics/ball.h"

namespace integrum::core {

// The integral must be known to converge, and its bounds may be in either order. The ball aims at this many correct
// bits; it is wider, or not finite, where the work allowed does not reach them. `obstacle` gets the reason if the
// range cannot be divided into smooth pieces.
Ball integralAsBall(Expr integrand, const Interval& interval, int bits, std::string* obstacle = nullptr);

}  // namespace integrum::core
