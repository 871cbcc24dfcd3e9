// Integrals along straight paths, within one allowance of work.
#pragma once

#include <cstdint>

#include "runtime/interval/enclosure.h"

namespace integrum::core {

class PathIntegrator {
 public:
  // The error aimed at is 2^-bits times the scale, or times the integral if that is larger.
  PathIntegrator(int bits, const Ball& scale, std::int64_t& workLeft)
      : bits_(bits), scale_(scale), workLeft_(workLeft) {}

  Ball segment(Expr f, const Ball& from, const Ball& to);

  // From 0 to Infinity, where f decays from `quiet` on. It is enclosed up to where it has become negligible, or up to
  // `deepest`, and the rest is bounded from its values further out.
  Ball tail(Expr f, double quiet, double deepest);

 private:
  Ball along(const SmoothEnclosure& f, Expr formula, const Ball& from, const Ball& to, int extraBits);
  Ball restAfter(Expr f, double start, double deepest) const;

  int bits_;
  Ball scale_;
  std::int64_t& workLeft_;
};

Ball modulusBoundOf(const Ball& z);  // Exact and real.

}  // namespace integrum::core
