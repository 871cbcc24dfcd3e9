// Doubles where their error bound decides, and balls otherwise.
#include "runtime/real/probe.h"

#include <algorithm>

#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"
#include "runtime/real/not_established.h"

namespace integrum::core {

namespace {

Assignment variableAt(double x) { return {{{variable(), x}}}; }

std::optional<Phase> quickPhase(const Rough& value) {
  const double noise = 1e3 * value.radius();
  if (!value.isFinite() || value.size() <= noise) return std::nullopt;
  const Complex z = value.midpoint();
  if (z.imag() == 0) return z.real() > 0 ? kPositive : kNegative;
  if (z.real() == 0) return kImaginary;
  return std::min(std::abs(z.real()), std::abs(z.imag())) > noise ? std::optional(kComplex) : std::nullopt;
}

// At the point plus side/2^closeness.
Ball valueBeside(Expr e, Expr point, int side, int closeness, int bits) {
  Evaluator<Ball> evaluator({.bits = bits});
  Ball x = evaluator(point) + Ball(std::ldexp(side, -closeness), bits);
  arb_zero(acb_imagref(x.get()));
  return evaluator.boundValue(e, variable(), x);
}

Ball modulusOf(Ball z) {
  acb_abs(acb_realref(z.get()), z.get(), z.bits());
  arb_zero(acb_imagref(z.get()));
  return z;
}

bool exceeds(const Ball& a, const Ball& b) {
  return arb_gt(acb_realref(modulusOf(a).get()), acb_realref(modulusOf(b).get())) != 0;
}

}  // namespace

Phase phaseAt(Expr e, double x) {
  const Assignment at = variableAt(x);
  if (const std::optional<Phase> phase = quickPhase(Evaluator<Rough>({.assignment = &at})(e))) return *phase;
  Ball value;
  for (const int bits : {kPrecisionLadder[1], kPrecisionLadder[2]}) {
    value = Evaluator<Ball>({.assignment = &at, .bits = bits})(e);
    if (!value.isFinite() || acb_rel_accuracy_bits(value.get()) < bits / 2) continue;
    if (arb_contains_zero(acb_imagref(value.get())) != 0) {
      return arb_is_positive(acb_realref(value.get())) != 0 ? kPositive : kNegative;
    }
    return arb_contains_zero(acb_realref(value.get())) != 0 ? kImaginary : kComplex;
  }
  return value.isFinite() && value.isBelow(1, 200) ? kZero : kUndefined;
}

std::optional<double> realValueOf(Expr constant) {
  const Rough quick = Evaluator<Rough>()(constant);
  if (quick.isFinite() && quick.isReal() && quick.radius() <= 1e-14 * (1 + quick.size()))
    return quick.midpoint().real();
  const Phase phase = phaseAt(constant, 0);
  if ((phase & (kImaginary | kComplex)) != 0) return std::nullopt;
  const std::optional<Complex> value = phase == kZero ? Complex() : evaluate(constant, {});
  if (!value) throw NotEstablished("a special point has no numerical value");
  return value->real();
}

bool agreeAt(Expr a, Expr b, double x) {
  const Assignment at = variableAt(x);
  Evaluator<Rough> quick({.assignment = &at});
  const Rough left = quick(a);
  const Rough difference = left - quick(b);
  if (difference.isFinite() && difference.size() + difference.radius() <= 1e-9 * left.size()) return true;
  return phaseAt(a - b, x) == kZero;
}

bool hasOneDirection(Expr e, double x, double y) {
  const std::optional<Complex> first = estimate(e, variableAt(x));
  const std::optional<Complex> second = estimate(e, variableAt(y));
  return first && second && std::abs(std::sin(std::arg(*first / *second))) < 1e-11;
}

bool growsLikePole(Expr integrand, Expr point) {
  constexpr int kBits = 192;
  return std::ranges::any_of(std::initializer_list<int>{1, -1}, [&](int side) {
    const Ball far = valueBeside(integrand, point, side, 40, kBits);
    return exceeds(valueBeside(integrand, point, side, 60, kBits), far * (0x1p20 * (1 - 1e-5)));
  });
}

// A gap that is no jump shrinks like a power of the distance, whatever the scale of e.
bool closesUp(Expr e, Expr point) {
  for (const int bits : {640, 4096}) {
    const auto gap = [&](int closeness) {
      return valueBeside(e, point, 1, closeness, bits) - valueBeside(e, point, -1, closeness, bits);
    };
    const Ball near = gap(120);
    if (!near.isFinite()) continue;
    if (near.containsZero() && near.isBelow(1, bits / 4)) return true;
    const Ball far = gap(60);
    if (exceeds(far, near * 8)) return true;
    if (exceeds(near * 8, far)) return false;
  }
  return false;
}

}  // namespace integrum::core
