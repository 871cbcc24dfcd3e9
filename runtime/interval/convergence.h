// Whether a definite integral converges, from the integrand alone.
#pragma once

#include <optional>

#include "runtime/interval/points.h"
#include "runtime/limit/limit.h"

namespace integrum::core {

struct Divergence {
  Root point;
  Expr exponent{};  // As in Integrability.
  bool oscillates = false;
  Side side = Side::Above;  // The first of the two, from the left, on which it diverges.
};

struct Convergence {
  bool converges = false;
  std::optional<Divergence> divergence{};  // With neither, it is not known; an open sign may be why.
};

// The bounds may be in either order.
Convergence convergenceOf(Expr integrand, const Interval& interval);

}  // namespace integrum::core
