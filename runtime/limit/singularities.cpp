// The cuts are those of Arb's documentation, and of Carlson's forms for the elliptic integrals.
#include "runtime/limit/singularities.h"

#include <algorithm>
#include <initializer_list>

namespace integrum::core {
namespace {

Singularities cutAt(Expr where, Expr jump = {}) { return {{{.where = where, .jump = jump}}}; }

Singularities ofIncompleteElliptic(ExprSpan arguments) {
  const Expr amplitude = arguments[arguments.size() - 2];
  const Expr square = power(call(Builtin::Sin, {amplitude}), 2);
  Singularities singular;
  singular.cuts.push_back(
      {.where = 1 - arguments.back() * square, .isSubtle = true, .continuousUnless = call(Builtin::Cos, {amplitude})});
  if (arguments.size() == 3) singular.cuts.push_back({.where = 1 - arguments[0] * square, .isSubtle = true});
  // Each half turn of the amplitude adds a complete integral.
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i != arguments.size() - 2 && arguments[i].dependent()) singular.cuts.push_back({.where = 1 - arguments[i]});
  }
  return singular;
}

Expr jumpOfPolylogarithm(Expr order, Expr z) {
  if (!order.isSmallInteger() || !order.isPositiveNumber()) return {};
  Expr jump = 2 * Expr(Builtin::Pi) * Builtin::I * power(call(Builtin::Log, {z}), order - 1);
  for (std::int64_t k = 2; k < order.smallNumerator(); ++k) jump = jump / k;
  return jump;
}

}  // namespace

std::optional<Singularities> singularitiesOf(std::string_view kernel, ExprSpan arguments) {
  const auto is = [kernel](std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, kernel.substr(0, kernel.find(':'))) != names.end();
  };
  const Expr z = arguments.back();
  const Expr turnBack = -2 * Expr(Builtin::Pi) * Builtin::I;
  if (is({"acb_hypgeom_erf", "acb_hypgeom_erfc", "acb_hypgeom_erfi", "acb_hypgeom_fresnel", "acb_hypgeom_si",
          "acb_hypgeom_shi", "acb_hypgeom_airy", "acb_hypgeom_hermite_h", "acb_rgamma", "acb_barnes_g", "acb_sinc"})) {
    return Singularities{};
  }
  if (is({"acb_polygamma"}) && arguments[0].isNegativeNumber()) return cutAt(z);
  if (is({"acb_gamma", "acb_digamma", "acb_polygamma", "acb_zeta", "acb_hurwitz_zeta"}))
    return Singularities{.cuts = {}, .hasPoles = true};
  if (is({"acb_hypgeom_ci", "acb_hypgeom_chi"})) return cutAt(z, turnBack);
  if (is({"acb_hypgeom_ei"})) return Singularities{{{.where = z, .jump = turnBack, .takesMean = true}}};
  if (is({"acb_hypgeom_li"})) return Singularities{{{.where = z}, {.where = z - 1, .isSubtle = true}}};
  if (is({"acb_hypgeom_bessel_j", "acb_hypgeom_bessel_i"}) && arguments[0].isInteger()) return Singularities{};
  if (is({"acb_lgamma", "acb_hypgeom_gamma_upper", "acb_hypgeom_expint", "acb_hypgeom_bessel_j", "acb_hypgeom_bessel_y",
          "acb_hypgeom_bessel_i", "acb_hypgeom_bessel_k", "acb_hypgeom_u"})) {
    return cutAt(z);
  }
  if (kernel == "acb_lambertw:branch") return Singularities{{{.where = z}, {.where = z + power(Builtin::E, -1)}}};
  if (is({"acb_lambertw"})) return cutAt(z + power(Builtin::E, -1));
  if (is({"owen_t"}) && z.isFree()) return Singularities{};
  if (is({"acb_polylog"})) return cutAt(1 - z, jumpOfPolylogarithm(arguments[0], z));
  if (is({"acb_elliptic_k", "acb_elliptic_e"})) return cutAt(1 - z);
  if (is({"acb_elliptic_pi"})) return Singularities{{{.where = 1 - arguments[0], .isSubtle = true}, {.where = 1 - z}}};
  if (is({"acb_elliptic_f", "acb_elliptic_e_inc", "acb_elliptic_pi_inc"})) return ofIncompleteElliptic(arguments);

  // The rest have poles in their parameters.
  const bool appell = is({"appell_f1"});
  if (std::ranges::any_of(arguments.first(arguments.size() - (appell ? 2 : 1)), &Expr::dependent)) return std::nullopt;
  if (appell) return Singularities{{{.where = 1 - arguments[4]}, {.where = 1 - z}}};
  if (is({"acb_hypgeom_m"})) return Singularities{};
  if (is({"acb_hypgeom_2f1"})) return cutAt(1 - z);
  if (is({"acb_hypgeom_gamma_lower"})) return cutAt(z);
  if (is({"acb_hypgeom_chebyshev_t", "acb_hypgeom_chebyshev_u", "acb_hypgeom_legendre_p"})) {
    return arguments[0].isInteger() ? std::optional(Singularities{}) : std::nullopt;
  }
  if (is({"acb_hypgeom_pfq"}) && arguments[0].size() <= arguments[1].size() + 1) {
    return arguments[0].size() <= arguments[1].size() ? Singularities{} : cutAt(1 - z);
  }
  return std::nullopt;
}

}  // namespace integrum::core
