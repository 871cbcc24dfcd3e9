// The values of a real function at several points at once, which costs one walk of its tree.
#pragma once

#include <array>
#include <cstddef>
#include <functional>

#include "runtime/numerics/rough.h"

namespace integrum::core {

// As in Rough, the bound on each error is of first order. A value that is not real, or not known, is not finite.
struct RealSamples {
  static constexpr std::size_t kCount = 12;

  std::array<double, kCount> values;
  std::array<double, kCount> errors;
};

// The value of an expression where the variable is the given number.
using ValueAtPoint = std::function<Rough(Expr, double)>;

// Constants, and the functions that are not elementary, are left to `valueAt`.
RealSamples realSamplesOf(Expr e, const RealSamples& points, const ValueAtPoint& valueAt);

}  // namespace integrum::core
