// Abs, Sign, Floor and Re in doubles and on balls.
#include "runtime/numerics/steps.h"

#include "runtime/numerics/ball.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

// The bound of a Rough is of first order only.
constexpr double kStepMargin = 8;

}  // namespace

std::optional<int> certainSign(const Rough& z) {
  if (z.isExactlyZero()) return 0;
  if (!z.isFinite() || !z.isReal() || z.size() <= kStepMargin * z.radius()) return std::nullopt;
  return z.midpoint().real() < 0 ? -1 : 1;
}

std::optional<int> certainSign(const Ball& z) {
  if (z.isExactlyZero()) return 0;
  if (!z.isFinite() || !z.isReal() || z.containsZero()) return std::nullopt;
  return arb_is_positive(acb_realref(z.get())) != 0 ? 1 : -1;
}

Rough realFunctionValue(Builtin function, const Rough& z) {
  if (!z.isFinite()) return Rough::unknown();
  const double re = z.midpoint().real();
  switch (function) {
    case Builtin::Abs: return Rough::rounded(std::abs(z.midpoint()), z.radius());
    case Builtin::Re: return Rough::rounded(re, z.radius());
    case Builtin::Sign: {
      const std::optional<int> sign = certainSign(z);
      return sign ? Rough(*sign) : z / realFunctionValue(Builtin::Abs, z);
    }
    default: {
      const double margin = kStepMargin * z.radius();
      return z.isReal() && std::floor(re - margin) == std::floor(re + margin) ? std::floor(re) : Rough::unknown();
    }
  }
}

Ball realFunctionValue(Builtin function, const Ball& z) {
  if (!z.isFinite()) return z;
  Ball result = Ball::zero(z.bits());
  arb_ptr real = acb_realref(result.get());
  switch (function) {
    case Builtin::Abs: acb_abs(real, z.get(), z.bits()); break;
    case Builtin::Re: acb_get_real(real, z.get()); break;
    case Builtin::Sign: return ballFrom(acb_sgn, z);
    default:
      if (!z.isReal()) return Ball::unknown();
      arb_floor(real, acb_realref(z.get()), z.bits());
  }
  return result;
}

}  // namespace integrum::core
