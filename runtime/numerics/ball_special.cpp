// Special functions on balls, with bounded work.
#include <flint/acb_hypgeom.h>

#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/lauricella.h"

namespace integrum::core {
namespace {

// Arb's work grows with the parameters of a function, without limit.
constexpr int kMostParameterBits = 11;

bool areModerate(std::span<const Ball> values) {
  return std::all_of(values.begin(), values.end(), [](const Ball& z) { return z.isBelow(1, -kMostParameterBits); });
}

// Arb takes the limit at a removable singularity only for an exact integer.
Ball exactIfInteger(const Ball& z) {
  const std::optional<long> integer = z.apparentInteger();
  return integer ? Ball(static_cast<double>(*integer), z.bits()) : z;
}

Ball gaussValue(const Ball& a, const Ball& b, const Ball& c, const Ball& z) {
  const int integerDifferences =
      ((a - b).apparentInteger() ? ACB_HYPGEOM_2F1_AB : 0) | ((a - c).apparentInteger() ? ACB_HYPGEOM_2F1_AC : 0) |
      ((b - c).apparentInteger() ? ACB_HYPGEOM_2F1_BC : 0) | ((a + b - c).apparentInteger() ? ACB_HYPGEOM_2F1_ABC : 0);
  Ball result = Ball::zero(z.bits());
  acb_hypgeom_2f1(result.get(), exactIfInteger(a).get(), exactIfInteger(b).get(), exactIfInteger(c).get(), z.get(),
                  integerDifferences, z.bits());
  return result;
}

}  // namespace

Ball specialValue(Builtin function, std::span<const Ball> arguments) {
  Arena::current().checkBudget();
  if (!std::all_of(arguments.begin(), arguments.end(), [](const Ball& z) { return z.isFinite(); })) {
    return Ball::unknown();
  }
  if (function == Builtin::AppellF1) return areModerate(arguments.first(4)) ? appellValue(arguments) : Ball::unknown();
  if (function >= Builtin::EllipticK && function <= Builtin::EllipticPi) return ellipticValue(function, arguments);
  if (!areModerate(arguments.first(arguments.size() - 1))) return Ball::unknown();
  const Ball& z = arguments.back();
  Ball result = Ball::zero(z.bits());
  switch (function) {
    case Builtin::Erf: return ballFrom(acb_hypgeom_erf, z);
    case Builtin::Erfc: return ballFrom(acb_hypgeom_erfc, z);
    case Builtin::Erfi: return ballFrom(acb_hypgeom_erfi, z);
    case Builtin::FresnelS: acb_hypgeom_fresnel(result.get(), nullptr, z.get(), 1, z.bits()); return result;
    case Builtin::FresnelC: acb_hypgeom_fresnel(nullptr, result.get(), z.get(), 1, z.bits()); return result;
    case Builtin::ExpIntegralEi: return ballFrom(acb_hypgeom_ei, z);
    case Builtin::ExpIntegralE: return ballFrom(acb_hypgeom_expint, exactIfInteger(arguments[0]), z);
    case Builtin::LogIntegral: acb_hypgeom_li(result.get(), z.get(), 0, z.bits()); return result;
    case Builtin::SinIntegral: return ballFrom(acb_hypgeom_si, z);
    case Builtin::CosIntegral: return ballFrom(acb_hypgeom_ci, z);
    case Builtin::SinhIntegral: return ballFrom(acb_hypgeom_shi, z);
    case Builtin::CoshIntegral: return ballFrom(acb_hypgeom_chi, z);
    case Builtin::Gamma:
      if (arguments.size() == 1) return ballFrom(acb_gamma, z);
      acb_hypgeom_gamma_upper(result.get(), exactIfInteger(arguments[0]).get(), z.get(), 0, z.bits());
      return result;
    case Builtin::PolyLog: return ballFrom(acb_polylog, exactIfInteger(arguments[0]), z);
    case Builtin::Hypergeometric2F1: return gaussValue(arguments[0], arguments[1], arguments[2], z);
    default: return Ball::unknown();
  }
}

Ball hypergeometricValue(std::span<const Ball> upper, std::span<const Ball> lower, const Ball& z) {
  Arena::current().checkBudget();
  if (!areModerate(upper) || !areModerate(lower) || !areModerate({&z, 1})) return Ball::unknown();
  if (upper.size() == 2 && lower.size() == 1) return gaussValue(upper[0], upper[1], lower[0], z);
  return continuedHypergeometric(upper, lower, z);
}

}  // namespace integrum::core
