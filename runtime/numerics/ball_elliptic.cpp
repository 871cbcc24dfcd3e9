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

Ball completeElliptic(EllipticKind kind, const Ball& n, const Ball& m) {
  if (kind == EllipticKind::Second) return ballFrom(acb_elliptic_e, m);
  if (kind != EllipticKind::Third) return ballFrom(acb_elliptic_k, m);
  Ball result = Ball::zero(m.bits());
  acb_elliptic_pi(result.get(), n.get(), m.get(), std::min(m.bits(), kMostThirdKindBits));
  return result;
}

// For |Re(phi)| <= Pi/2.
Ball ellipticInStrip(EllipticKind kind, const Ball& n, const Ball& phi, const Ball& m) {
  const Ball one = 1;
  const Ball sine = ballFrom(acb_sin, phi);
  const Ball square = sine * sine;
  const Ball x = snapped(integerPower(ballFrom(acb_cos, phi), 2));
  const Ball y = snapped(one - m * square);
  Ball first = Ball::zero(phi.bits());
  acb_elliptic_rf(first.get(), x.get(), y.get(), one.get(), 0, phi.bits());
  if (kind == EllipticKind::First) return sine * first;
  const bool second = kind == EllipticKind::Second;
  const Ball pole = second ? one : snapped(one - n * square);
  Ball third = Ball::zero(phi.bits());
  acb_elliptic_rj(third.get(), x.get(), y.get(), one.get(), pole.get(), 0,
                  second ? phi.bits() : std::min(phi.bits(), kMostThirdKindBits));
  return sine * (first + (second ? -m : n) * square * third / 3);
}

Ball incompleteElliptic(EllipticKind kind, const Ball& n, const Ball& phi, const Ball& m) {
  const Ball pi = Ball::ofConstant(Builtin::Pi, phi.bits());
  Ball shifted = phi / pi + 0.5;
  arb_zero(acb_imagref(shifted.get()));
  if (!shifted.isBelow(1, -30)) return Ball::unknown();
  // Not by way of a double, which may round across the edge.
  auto periods = static_cast<double>(arf_get_si(arb_midref(acb_realref(shifted.get())), ARF_RND_FLOOR));
  if (const std::optional<long> edge = shifted.apparentInteger()) {
    // Take the strip from whose inside Cos[phi]^2 reaches the negative axis from above.
    const double height = phi.midpoint().imag();
    periods = static_cast<double>(*edge - (height < 0 || (height == 0 && *edge > 0) ? 1 : 0));
  } else if (acb_contains_int(shifted.get()) != 0) {
    return Ball::unknown();
  }
  if (periods == 0) return ellipticInStrip(kind, n, phi, m);
  return ellipticInStrip(kind, n, phi - pi * periods, m) + completeElliptic(kind, n, m) * (2 * periods);
}

}  // namespace

Ball ellipticValue(EllipticKind kind, std::span<const Ball> arguments) {
  const Ball& n = arguments.front();  // Only the third kind reads it.
  const Ball& m = arguments.back();
  if (arguments.size() == (kind == EllipticKind::Third ? 2 : 1)) return completeElliptic(kind, n, m);
  return incompleteElliptic(kind, n, arguments[arguments.size() - 2], m);
}

}  // namespace integrum::core
