// Legendre's elliptic integrals on balls, in the parameter m, from Carlson's symmetric forms.
//
// Arb's own incomplete integrals lose all accuracy on the edge Re(phi) = Pi/2, where ArcSin[u] lies for every u > 1.
#include <flint/acb_elliptic.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "runtime/numerics/ball.h"

namespace integrum::core {
namespace {

// The third kind may need numerical integration, which is slow at high precision.
constexpr int kMostThirdKindBits = 256;

Ball snapped(Ball z) {
  z.snapToAxis();
  return z;
}

Ball completeElliptic(Builtin function, const Ball& n, const Ball& m) {
  if (function == Builtin::EllipticE) return ballFrom(acb_elliptic_e, m);
  if (function != Builtin::EllipticPi) return ballFrom(acb_elliptic_k, m);
  Ball result = Ball::zero(m.bits());
  acb_elliptic_pi(result.get(), n.get(), m.get(), std::min(m.bits(), kMostThirdKindBits));
  return result;
}

// For |Re(phi)| <= Pi/2.
Ball ellipticInStrip(Builtin function, const Ball& n, const Ball& phi, const Ball& m) {
  const Ball one = 1;
  const Ball sine = ballFrom(acb_sin, phi);
  const Ball square = sine * sine;
  const Ball x = snapped(integerPower(ballFrom(acb_cos, phi), 2));
  const Ball y = snapped(one - m * square);
  Ball first = Ball::zero(phi.bits());
  acb_elliptic_rf(first.get(), x.get(), y.get(), one.get(), 0, phi.bits());
  if (function == Builtin::EllipticF) return sine * first;
  const bool second = function == Builtin::EllipticE;
  const Ball pole = second ? one : snapped(one - n * square);
  Ball third = Ball::zero(phi.bits());
  acb_elliptic_rj(third.get(), x.get(), y.get(), one.get(), pole.get(), 0,
                  second ? phi.bits() : std::min(phi.bits(), kMostThirdKindBits));
  return sine * (first + (second ? -m : n) * square * third / 3);
}

Ball incompleteElliptic(Builtin function, const Ball& n, const Ball& phi, const Ball& m) {
  const Ball pi = Ball::ofConstant(Builtin::Pi, phi.bits());
  Ball shifted = phi / pi + 0.5;
  arb_zero(acb_imagref(shifted.get()));
  if (!shifted.isBelow(1, -30)) return Ball::unknown();
  double periods = std::floor(shifted.midpoint().real());
  if (const std::optional<long> edge = shifted.apparentInteger()) {
    // Take the strip from whose inside Cos[phi]^2 reaches the negative axis from above.
    const double height = phi.midpoint().imag();
    periods = static_cast<double>(*edge - (height < 0 || (height == 0 && *edge > 0) ? 1 : 0));
  } else if (acb_contains_int(shifted.get()) != 0) {
    return Ball::unknown();
  }
  if (periods == 0) return ellipticInStrip(function, n, phi, m);
  return ellipticInStrip(function, n, phi - pi * periods, m) + completeElliptic(function, n, m) * (2 * periods);
}

}  // namespace

Ball ellipticValue(Builtin function, std::span<const Ball> arguments) {
  const Ball& n = arguments.front();  // Only the third kind reads it.
  const Ball& m = arguments.back();
  if (arguments.size() == (function == Builtin::EllipticPi ? 2 : 1)) return completeElliptic(function, n, m);
  return incompleteElliptic(function, n, arguments[arguments.size() - 2], m);
}

}  // namespace integrum::core
