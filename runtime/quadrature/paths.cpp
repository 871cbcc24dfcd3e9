// Arb's adaptive Gauss-Legendre rule, whose error bounds come from the integrand's size on an ellipse.
#include "runtime/quadrature/paths.h"

#include <flint/acb_calc.h>

#include <algorithm>
#include <cmath>
#include <exception>

#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

constexpr int kGuardBits = 24;
constexpr int kMostExtraBits = 4096;

// A special function costs as much as this many leaves.
std::int64_t costOfEvaluating(Expr e) {
  constexpr std::int64_t kCostOfSpecialFunction = 120;
  if (e.isFree()) return 1;
  std::int64_t cost = e.isCall(Builtin::Declared) ? kCostOfSpecialFunction : e.isCall() || e.isPower() ? 4 : 1;
  for (const Expr operand : e.operands()) cost += costOfEvaluating(operand);
  return cost;
}

// Values near a singular end come from cancellation, so they get more bits if they need them.
struct Sampler {
  const SmoothEnclosure& smooth;
  Expr formula;
  std::int64_t cost;
  int extraBits;
  std::int64_t& workLeft;
  std::exception_ptr failure{};

  Ball at(acb_srcptr x, bool analytic, int bits) const {
    Ball point = Ball::zero(bits);
    acb_set(point.get(), x);
    return analytic ? smooth(point) : valueOnBall(formula, point);
  }

  Ball operator()(acb_srcptr x, bool analytic, int bits) {
    Arena::current().charge(2 * cost);
    workLeft -= cost;
    Ball value = at(x, analytic, bits);
    const bool isNode = acb_rel_accuracy_bits(x) > bits / 2;
    const bool isPoor = !value.isFinite() || (isNode && acb_rel_accuracy_bits(value.get()) < bits - kGuardBits);
    if (!isPoor || extraBits == 0) return value;
    workLeft -= cost * (1 + extraBits / 256);
    return at(x, analytic, bits + extraBits);
  }
};

// No exception may pass through Arb, and zeros make it finish soonest.
int sampleForArb(acb_ptr out, acb_srcptr x, void* parameter, slong order, slong bits) {
  auto& sampler = *static_cast<Sampler*>(parameter);
  acb_zero(out);
  if (sampler.failure || sampler.workLeft < 0) return 0;
  try {
    acb_set(out, sampler(x, order > 0, static_cast<int>(bits)).get());
  } catch (...) {
    sampler.failure = std::current_exception();
  }
  return 0;
}

int bitsLostAt(double depth) { return static_cast<int>(std::min<double>(kMostExtraBits, 64 + 5 * depth)); }

void widenBy(Ball& z, const Ball& error) {
  if (!z.isReal()) arb_add_error(acb_imagref(z.get()), acb_realref(error.get()));
  arb_add_error(acb_realref(z.get()), acb_realref(error.get()));
}

}  // namespace

Ball modulusBoundOf(const Ball& z) {
  Ball bound;
  acb_get_abs_ubound_arf(arb_midref(acb_realref(bound.get())), z.get(), 30);
  return z.isFinite() ? bound : z;
}

Ball PathIntegrator::along(const SmoothEnclosure& f, Expr formula, const Ball& from, const Ball& to, int extraBits) {
  Sampler sampler{f, formula, costOfEvaluating(formula), extraBits, workLeft_};
  acb_calc_integrate_opt_t options;
  acb_calc_integrate_opt_init(options);
  options->eval_limit = std::max<std::int64_t>(workLeft_ / sampler.cost / 2, 1);
  mag_t tolerance;
  mag_init(tolerance);
  acb_get_mag(tolerance, scale_.get());
  mag_mul_2exp_si(tolerance, tolerance, -bits_);
  Ball result = Ball::zero(bits_ + 2 * kGuardBits);
  acb_calc_integrate(result.get(), sampleForArb, &sampler, from.get(), to.get(), bits_, tolerance, options,
                     result.bits());
  mag_clear(tolerance);
  if (sampler.failure) std::rethrow_exception(sampler.failure);
  return workLeft_ < 0 ? Ball::unknown() : result;
}

Ball PathIntegrator::segment(Expr f, const Ball& from, const Ball& to) {
  return along(SmoothEnclosure(f), f, from, to, bitsLostAt(0));
}

// A sum over ever wider steps, with a margin. It ends early where the values have all but vanished.
Ball PathIntegrator::restAfter(Expr f, double start, double deepest) const {
  constexpr double kGrowth = 1.2;
  constexpr int kSamples = 8;
  Ball rest = 0;
  double at = start;
  for (int i = 0; i < kSamples && at <= deepest; ++i, at *= kGrowth) {
    const Ball size = modulusBoundOf(valueOnBall(f, Ball(at, bits_ + bitsLostAt(at)))) * (4 * at);
    rest = rest + size;
    if (!rest.isFinite() || (i > 1 && size.isBelow(scale_, 4 * bits_))) break;
  }
  return modulusBoundOf(rest);
}

Ball PathIntegrator::tail(Expr f, double quiet, double deepest) {
  const SmoothEnclosure smooth(f);
  Ball total = 0;
  for (double from = 0;;) {
    const double to = std::min(deepest, from + std::max(1.0, from / 2));
    total = total + along(smooth, f, from, to, bitsLostAt(to));
    if (!total.isFinite()) return total;
    if (scale_.isBelow(total, 0)) scale_ = modulusBoundOf(total);
    from = to;
    if (from < quiet && from < deepest) continue;
    const Ball rest = restAfter(f, from, deepest);
    if (rest.isBelow(scale_, bits_) || from == deepest) {
      widenBy(total, rest);
      return rest.isBelow(scale_, 16) ? total : Ball::unknown();
    }
  }
}

}  // namespace integrum::core
