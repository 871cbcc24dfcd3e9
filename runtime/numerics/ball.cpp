// Conversions, powers, elementary functions and polynomial roots on balls.
#include "runtime/numerics/ball.h"

#include <flint/acb_poly.h>

#include <algorithm>
#include <cmath>

#include "runtime/expr/number.h"

#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

// The upper or the lower bound on a modulus.
class ModulusBound {
 public:
  ModulusBound(void (*bound)(mag_ptr, acb_srcptr), const Ball& z) {
    mag_init(value_);
    bound(value_, z.get());
  }
  ~ModulusBound() { mag_clear(value_); }
  ModulusBound(const ModulusBound&) = delete;
  ModulusBound& operator=(const ModulusBound&) = delete;

  mag_ptr get() { return value_; }

 private:
  mag_t value_;
};

}  // namespace

Ball Ball::unknown() {
  Ball ball;
  acb_indeterminate(ball.get());
  return ball;
}

Ball Ball::ofNumber(Expr number, int bits) {
  Ball ball = zero(bits);
  if (number.isSmall()) {
    acb_set_si(ball.get(), number.smallNumerator());
    if (!number.isInteger()) acb_div_si(ball.get(), ball.get(), number.smallDenominator(), bits);
    return ball;
  }
  BigRational big(number);
  fmpq_t fraction;
  fmpq_init(fraction);
  fmpq_set_mpq(fraction, big.get());
  acb_set_fmpq(ball.get(), fraction, bits);
  fmpq_clear(fraction);
  return ball;
}

Ball Ball::ofConstant(Builtin constant, int bits) {
  Ball ball = zero(bits);
  switch (constant) {
    case Builtin::E: arb_const_e(acb_realref(ball.get()), bits); break;
    case Builtin::Pi: arb_const_pi(acb_realref(ball.get()), bits); break;
    case Builtin::Catalan: arb_const_catalan(acb_realref(ball.get()), bits); break;
    case Builtin::EulerGamma: arb_const_euler(acb_realref(ball.get()), bits); break;
    default: acb_onei(ball.get()); break;
  }
  return ball;
}

Complex Ball::midpoint() const {
  return {arf_get_d(arb_midref(acb_realref(value_)), ARF_RND_NEAR),
          arf_get_d(arb_midref(acb_imagref(value_)), ARF_RND_NEAR)};
}

double Ball::radius() const {
  return mag_get_d(arb_radref(acb_realref(value_))) + mag_get_d(arb_radref(acb_imagref(value_)));
}

Expr realMidpointOf(const Ball& z) {
  BigRational value;
  fmpq_t fraction;
  fmpq_init(fraction);
  arf_get_fmpq(fraction, arb_midref(acb_realref(z.get())));
  fmpq_get_mpq(value.get(), fraction);
  fmpq_clear(fraction);
  return numberFrom(value.get());
}

bool Ball::isBelow(const Ball& other, int bits) const {
  if (!isFinite() || !other.isFinite()) return false;
  ModulusBound mine(acb_get_mag, *this);
  ModulusBound theirs(acb_get_mag_lower, other);
  mag_mul_2exp_si(mine.get(), mine.get(), bits);
  return mag_cmp(mine.get(), theirs.get()) <= 0;
}

std::optional<long> Ball::apparentInteger() const {
  const double middle = midpoint().real();
  if (!isFinite() || std::abs(middle) > 1e9) return std::nullopt;
  const Ball offset = *this - std::round(middle);
  if (!offset.containsZero() || !offset.isBelow(1, bits_ / 2)) return std::nullopt;
  return std::lround(middle);
}

void Ball::widen(double error) {
  if (!std::isfinite(error)) return acb_indeterminate(value_);
  ModulusBound bound(acb_get_mag, error);
  if (!isReal()) arb_add_error_mag(acb_imagref(value_), bound.get());
  arb_add_error_mag(acb_realref(value_), bound.get());
}

void Ball::snapToAxis() {
  for (arb_ptr part : {acb_imagref(value_), acb_realref(value_)}) {
    if (arb_is_zero(part) != 0 || arb_contains_zero(part) == 0) continue;
    Ball alone;
    acb_set_arb(alone.get(), part);
    if (alone.isBelow(*this, bits_ / 2)) arb_zero(part);
  }
}

Ball ballFrom(void (*function)(acb_ptr, acb_srcptr, slong), const Ball& z) {
  Ball result = Ball::zero(z.bits());
  function(result.get(), z.get(), result.bits());
  return result;
}

Ball ballFrom(void (*function)(acb_ptr, acb_srcptr, acb_srcptr, slong), const Ball& a, const Ball& b) {
  Ball result = Ball::zero(std::max(a.bits(), b.bits()));
  function(result.get(), a.get(), b.get(), result.bits());
  return result;
}

std::vector<acb_struct> borrowedVector(std::span<const Ball> balls) {
  std::vector<acb_struct> copies(balls.size());
  std::transform(balls.begin(), balls.end(), copies.begin(), [](const Ball& ball) { return *ball.get(); });
  return copies;
}

Ball integerPower(const Ball& base, std::int64_t exponent) {
  if (!base.isFinite()) return base;
  Ball result = Ball::zero(base.bits());
  acb_pow_si(result.get(), base.get(), exponent, result.bits());
  return result;
}

Ball principalPower(const Ball& base, const Ball& exponent) {
  if (!base.isFinite() || !exponent.isFinite()) return Ball::unknown();
  if (!base.containsZero()) return ballFrom(acb_pow, base, exponent);
  if (!exponent.isReal() || arb_is_positive(acb_realref(exponent.get())) == 0) return Ball::unknown();
  Ball result = Ball::zero(base.bits());
  if (base.isExactlyZero()) return result;
  Ball largest = result;
  arf_set_mag(arb_midref(acb_realref(largest.get())), ModulusBound(acb_get_mag, base).get());
  acb_add_error_mag(result.get(), ModulusBound(acb_get_mag, ballFrom(acb_pow, largest, exponent)).get());
  return result;
}

Ball elementaryValue(Builtin function, const Ball& z) {
  if (!z.isFinite()) return z;
  switch (function) {
    case Builtin::Sqrt: return ballFrom(acb_sqrt, z);
    case Builtin::Exp: return ballFrom(acb_exp, z);
    case Builtin::Log: return ballFrom(acb_log, z);
    case Builtin::Sin: return ballFrom(acb_sin, z);
    case Builtin::Cos: return ballFrom(acb_cos, z);
    case Builtin::Tan: return ballFrom(acb_tan, z);
    case Builtin::Sinh: return ballFrom(acb_sinh, z);
    case Builtin::Cosh: return ballFrom(acb_cosh, z);
    case Builtin::Tanh: return ballFrom(acb_tanh, z);
    case Builtin::ArcSin: return ballFrom(acb_asin, z);
    case Builtin::ArcCos: return ballFrom(acb_acos, z);
    case Builtin::ArcTan: return ballFrom(acb_atan, z);
    case Builtin::ArcSinh: return ballFrom(acb_asinh, z);
    case Builtin::ArcCosh: return ballFrom(acb_acosh, z);
    case Builtin::ArcTanh: return ballFrom(acb_atanh, z);
    default: return Ball::unknown();
  }
}

std::vector<Ball> polynomialRoots(std::span<const Ball> coefficients) {
  if (coefficients.back().containsZero()) return {};
  int bits = 0;
  for (const Ball& coefficient : coefficients) {
    if (!coefficient.isFinite()) return {};
    bits = std::max(bits, coefficient.bits());
  }
  const auto degree = static_cast<slong>(coefficients.size()) - 1;
  const std::vector<acb_struct> polynomial = borrowedVector(coefficients);
  std::vector<Ball> roots(degree, Ball::zero(bits));
  // Arb's iteration runs in rounds of bounded work, so that the budget is checked between them.
  const slong perRound = 4 + (slong{1} << 22) / std::max<slong>(1, degree * degree * bits);
  slong isolated = 0;
  for (slong done = 0, most = 100 + 4 * degree; done < most; done += perRound) {
    Arena::current().checkBudget();
    const bool polishing = isolated == degree;
    const std::vector<acb_struct> start = borrowedVector(roots);
    acb_ptr found = _acb_vec_init(degree);
    isolated = _acb_poly_find_roots(found, polynomial.data(), done == 0 ? nullptr : start.data(), degree + 1,
                                    polishing ? most : std::min(perRound, most), bits);
    for (slong i = 0; i < degree; ++i) acb_swap(roots[i].get(), found + i);
    _acb_vec_clear(found, degree);
    if (polishing) break;
  }
  if (isolated < degree) roots.clear();
  return roots;
}

}  // namespace integrum::core
