// What the check of an antiderivative needs on the real axis.
#pragma once

#include <cstdint>
#include <optional>

#include "runtime/numerics/evaluate.h"

namespace integrum::core {

// Values of the variable of many sizes, each size with both signs. The largest lie beyond the integrand's numbers.
class RealSamples {
 public:
  RealSamples(Expr integrand, std::uint64_t seed, bool nearOrigin);
  double at(int attempt) const;

 private:
  std::uint64_t seed_;
  bool nearOrigin_;
  double reach_;
};

// Nothing if e has no value at the point, or none within reach.
std::optional<bool> isRealAt(Expr e, const Assignment& point);

// DiracDelta is 0 at every point that can be sampled.
Expr withoutDiracDeltas(Expr e);

}  // namespace integrum::core
