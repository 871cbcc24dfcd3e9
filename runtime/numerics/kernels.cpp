// The table of routines, and the adaptors that give Arb's functions one form.
#include "runtime/numerics/kernels.h"

#include <flint/acb_hypgeom.h>

#include <algorithm>
#include <cmath>

#include "runtime/expr/arena.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/lauricella.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

using Arguments = KernelArguments<Ball>;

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

// For an Arb function whose result comes first and whose precision comes last.
template <class Function, class... Inputs>
Ball computedBy(Function function, Arguments a, const Inputs&... inputs) {
  Ball result = Ball::zero(a.values.back().bits());
  function(result.get(), inputs..., result.bits());
  return result;
}

// Options follow the arguments.
template <auto kFunction, int... kOptions>
Ball unary(Arguments a) {
  return computedBy(kFunction, a, a[0].get(), kOptions...);
}

template <auto kFunction, int... kOptions>
Ball binary(Arguments a) {
  return computedBy(kFunction, a, exactIfInteger(a[0]).get(), a[1].get(), kOptions...);
}

template <auto kFunction, int... kOptions>
Ball ternary(Arguments a) {
  return computedBy(kFunction, a, exactIfInteger(a[0]).get(), exactIfInteger(a[1]).get(), a[2].get(), kOptions...);
}

template <int kPart>
Ball fresnel(Arguments a) {
  Ball result = Ball::zero(a[0].bits());
  acb_hypgeom_fresnel(kPart == 0 ? result.get() : nullptr, kPart == 1 ? result.get() : nullptr, a[0].get(), 1,
                      result.bits());
  return result;
}

template <int kPart>
Ball airy(Arguments a) {
  Ball result = Ball::zero(a[0].bits());
  acb_ptr parts[4] = {};
  parts[kPart] = result.get();
  acb_hypgeom_airy(parts[0], parts[1], parts[2], parts[3], a[0].get(), result.bits());
  return result;
}

Ball lambert(Arguments a) {
  const fmpz principalBranch = 0;
  return computedBy(acb_lambertw, a, a[0].get(), &principalBranch, 0);
}

Ball lambertOnBranch(Arguments a) {
  const std::optional<long> branch = a[0].apparentInteger();
  if (!branch) return Ball::unknown();
  const fmpz index = *branch;
  return computedBy(acb_lambertw, a, a[1].get(), &index, 0);
}

// At the order -n, the Wolfram Language has the (n-1)-fold integral of LogGamma from 0. Arb's function differs from
// that by a polynomial: it starts from LogGamma less Log[2 Pi]/2, and each of its integrals is the same at 0 and 1.
Ball polygamma(Arguments a) {
  const Ball& z = a[1];
  const long depth = -a[0].apparentInteger().value_or(0);
  if (depth <= 0) return binary<acb_polygamma>(a);
  if (depth > 1 && z.isExactlyZero()) return z;
  Ball polynomial = elementaryValue(Builtin::Log, 2 * Ball::ofConstant(Builtin::Pi, z.bits())) / 2;
  for (long k = 2; k <= depth; ++k) {
    Arena::current().charge(z.bits());
    const Ball atOne = ballFrom(acb_polygamma, static_cast<double>(-k), Ball(1.0, z.bits()));
    polynomial = polynomial * z / static_cast<double>(depth - k + 1) - atOne;
  }
  return binary<acb_polygamma>(a) + polynomial;
}

// 2 Pi T(h, a) is ArcTan[a] plus, for each k > 0, (-h^2/2)^k/k! times the integral of (1 + t^2)^(k-1) from 0 to a.
Ball owen(Arguments arguments) {
  constexpr double kMostGrowth = 1000;
  const Ball& h = arguments[0];
  const Ball& a = arguments[1];
  const double growth = std::pow(h.modulusBound(), 2) * (1 + std::pow(a.modulusBound(), 2)) / 2;
  if (growth > kMostGrowth) return Ball::unknown();
  // Term k is at most |a| (e growth/k)^k, so those from here on add up to less than 2^-bits.
  const int terms = a.bits() + kMostParameterBits + 2 + static_cast<int>(6 * growth);
  Ball total = elementaryValue(Builtin::ArcTan, a);
  Ball weight = 1;
  Ball integral = a;
  Ball atEnd = a;
  for (int k = 1; k < terms; ++k) {
    Arena::current().poll();
    weight = -weight * h * h / (2.0 * k);
    total = total + weight * integral;
    atEnd = atEnd * (1 + a * a);
    integral = (atEnd + 2.0 * k * integral) / (2.0 * k + 1);
  }
  arb_add_error_2exp_si(acb_realref(total.get()), -a.bits());
  if (!h.isReal() || !a.isReal()) arb_add_error_2exp_si(acb_imagref(total.get()), -a.bits());
  return total / (2 * Ball::ofConstant(Builtin::Pi, a.bits()));
}

template <EllipticKind kKind>
Ball elliptic(Arguments a) {
  return ellipticValue(kKind, a.values);
}

Ball gauss(Arguments a) { return gaussValue(a[0], a[1], a[2], a[3]); }

Ball generalSeries(Arguments a) {
  const std::span<const Ball> upper = a.values.first(a.firstListSize);
  const std::span<const Ball> lower = a.values.subspan(upper.size(), a.values.size() - upper.size() - 1);
  if (upper.size() == 2 && lower.size() == 1) return gauss(a);
  return continuedHypergeometric(upper, lower, a.values.back());
}

template <class Number>
Number appell(KernelArguments<Number> a) {
  return appellValue(a.values);
}

constexpr Kernel kKernels[] = {
    {"acb_gamma", 1, "Gamma[z]", 1, unary<acb_gamma>, roughGamma, {}, 0, true},
    {"acb_rgamma", 1, "1/Gamma[z]", 1, unary<acb_rgamma>},
    {"acb_lgamma", 1, "LogGamma[z]", 1, unary<acb_lgamma>, nullptr, {}, 0, true},
    {"acb_digamma", 1, "PolyGamma[z]", 1, unary<acb_digamma>, nullptr, {}, 0, true},
    {"acb_polygamma", 2, "PolyGamma[n, z]", 0, polygamma, nullptr, {}, 0, true},
    {"acb_barnes_g", 1, "BarnesG[z]", 0, unary<acb_barnes_g>},
    {"acb_zeta", 1, "Zeta[s]", 0, unary<acb_zeta>, nullptr, {}, 0, true},
    {"acb_hurwitz_zeta", 2, "HurwitzZeta[s, a]", 0, binary<acb_hurwitz_zeta>, nullptr, {}, 0, true},
    {"acb_polylog", 2, "PolyLog[n, z]", 1, binary<acb_polylog>},
    {"acb_lambertw", 1, "ProductLog[z]", 1, lambert},
    {"acb_lambertw:branch", 2, "ProductLog[k, z]", 1, lambertOnBranch},
    {"acb_sinc", 1, "Sinc[z]", 1, unary<acb_sinc>},
    {"acb_hypgeom_gamma_upper", 2, "Gamma[a, z]", 1, binary<acb_hypgeom_gamma_upper, 0>},
    {"acb_hypgeom_gamma_lower", 2, "Gamma[a] - Gamma[a, z]", 1, binary<acb_hypgeom_gamma_lower, 0>},
    {"acb_hypgeom_erf", 1, "Erf[z]", 1, unary<acb_hypgeom_erf>},
    {"acb_hypgeom_erfc", 1, "Erfc[z]", 1, unary<acb_hypgeom_erfc>},
    {"acb_hypgeom_erfi", 1, "Erfi[z]", 1, unary<acb_hypgeom_erfi>},
    {"acb_hypgeom_fresnel:s", 1, "FresnelS[z]", 1, fresnel<0>},
    {"acb_hypgeom_fresnel:c", 1, "FresnelC[z]", 1, fresnel<1>},
    {"owen_t", 2, "OwenT[h, a]", 0, owen},
    {"acb_hypgeom_ei", 1, "ExpIntegralEi[z]", 1, unary<acb_hypgeom_ei>},
    {"acb_hypgeom_expint", 2, "ExpIntegralE[n, z]", 1, binary<acb_hypgeom_expint>},
    {"acb_hypgeom_li", 1, "LogIntegral[z]", 1, unary<acb_hypgeom_li, 0>},
    {"acb_hypgeom_si", 1, "SinIntegral[z]", 1, unary<acb_hypgeom_si>},
    {"acb_hypgeom_ci", 1, "CosIntegral[z]", 1, unary<acb_hypgeom_ci>},
    {"acb_hypgeom_shi", 1, "SinhIntegral[z]", 1, unary<acb_hypgeom_shi>},
    {"acb_hypgeom_chi", 1, "CoshIntegral[z]", 1, unary<acb_hypgeom_chi>},
    {"acb_hypgeom_bessel_j", 2, "BesselJ[n, z]", 1, binary<acb_hypgeom_bessel_j>},
    {"acb_hypgeom_bessel_y", 2, "BesselY[n, z]", 1, binary<acb_hypgeom_bessel_y>},
    {"acb_hypgeom_bessel_i", 2, "BesselI[n, z]", 1, binary<acb_hypgeom_bessel_i>},
    {"acb_hypgeom_bessel_k", 2, "BesselK[n, z]", 1, binary<acb_hypgeom_bessel_k>},
    {"acb_hypgeom_airy:ai", 1, "AiryAi[z]", 1, airy<0>},
    {"acb_hypgeom_airy:ai_prime", 1, "AiryAiPrime[z]", 1, airy<1>},
    {"acb_hypgeom_airy:bi", 1, "AiryBi[z]", 1, airy<2>},
    {"acb_hypgeom_airy:bi_prime", 1, "AiryBiPrime[z]", 1, airy<3>},
    {"acb_hypgeom_chebyshev_t", 2, "ChebyshevT[n, z]", 1, binary<acb_hypgeom_chebyshev_t>},
    {"acb_hypgeom_chebyshev_u", 2, "ChebyshevU[n, z]", 1, binary<acb_hypgeom_chebyshev_u>},
    {"acb_hypgeom_hermite_h", 2, "HermiteH[n, z]", 1, binary<acb_hypgeom_hermite_h>},
    {"acb_hypgeom_laguerre_l", 3, "LaguerreL[n, m, z]", 1, ternary<acb_hypgeom_laguerre_l>},
    {"acb_hypgeom_legendre_p", 3, "LegendreP[n, m, z]", 1, ternary<acb_hypgeom_legendre_p, 0>},
    {"acb_hypgeom_u", 3, "HypergeometricU[a, b, z]", 1, ternary<acb_hypgeom_u>},
    {"acb_hypgeom_m", 3, "Hypergeometric1F1[a, b, z]", 1, ternary<acb_hypgeom_m, 0>, nullptr, {1, 1}},
    {"acb_hypgeom_2f1", 4, "Hypergeometric2F1[a, b, c, z]", 1, gauss, roughGauss, {2, 2}},
    {"acb_hypgeom_pfq", 3, "HypergeometricPFQ[{a, ...}, {b, ...}, z]", 0, generalSeries, nullptr, {}, 0b11},
    {"appell_f1", 6, "AppellF1[a, b1, b2, c, y, z]", 2, appell<Ball>, appell<Rough>, {1, 3}},
    {"acb_elliptic_k", 1, "EllipticK[m]", 1, elliptic<EllipticKind::First>},
    {"acb_elliptic_e", 1, "EllipticE[m]", 1, elliptic<EllipticKind::Second>},
    {"acb_elliptic_pi", 2, "EllipticPi[n, m]", 2, elliptic<EllipticKind::Third>},
    {"acb_elliptic_f", 2, "EllipticF[phi, m]", 2, elliptic<EllipticKind::First>},
    {"acb_elliptic_e_inc", 2, "EllipticE[phi, m]", 2, elliptic<EllipticKind::Second>},
    {"acb_elliptic_pi_inc", 3, "EllipticPi[n, phi, m]", 3, elliptic<EllipticKind::Third>},
};

// In polls of the arena. Two routines may have to integrate.
std::uint64_t effortPerBit(const Kernel& kernel) {
  if (kernel.name == "appell_f1" || kernel.name == "acb_elliptic_pi_inc") return 400;
  return kernel.isSeries() || kernel.name == "acb_polylog" ? 24 : 4;
}

}  // namespace

std::span<const Kernel> kernelTable() { return kKernels; }

const Kernel* findKernel(std::string_view name) {
  const auto* found = std::ranges::find(kKernels, name, &Kernel::name);
  return found == std::end(kKernels) ? nullptr : found;
}

Ball kernelValue(const Kernel& kernel, KernelArguments<Ball> arguments) {
  const std::span<const Ball> values = arguments.values;
  Arena::current().charge(effortPerBit(kernel) * values.back().bits());
  if (!std::ranges::all_of(values, &Ball::isFinite) || !areModerate(values.first(values.size() - kernel.unbounded))) {
    return Ball::unknown();
  }
  return kernel.onBalls(arguments);
}

Ball gammaOf(const Ball& z) { return kernelValue(kKernels[0], KernelArguments<Ball>{{&z, 1}}); }

}  // namespace integrum::core
