// Arb encloses both sides of a cut, so the cuts are looked at apart from the value.
#include "runtime/interval/enclosure.h"

#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/expr/trig_family.h"
#include "runtime/limit/singularities.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/real/distinct.h"

namespace integrum::core {
namespace {

constexpr int kCoarseBits = 64;
constexpr int kMostCoarseHalvings = 5;

// A real ball may run along the cut.
bool mayCrossCut(const Ball& z) {
  if (!z.isFinite() || z.containsZero()) return true;
  return !z.isReal() && arb_contains_zero(acb_imagref(z.get())) != 0 && arb_is_positive(acb_realref(z.get())) == 0;
}

template <class Test>
bool holdsOnHalves(const Ball& low, const Ball& high, int halvings, const Test& test) {
  if (test(ballSpanning(low, high))) return true;
  if (halvings == kMostCoarseHalvings || (halvings == 0 && !(test(low) && test(high)))) return false;
  const Ball middle = (low + high) * 0.5;
  return holdsOnHalves(low, middle, halvings + 1, test) && holdsOnHalves(middle, high, halvings + 1, test);
}

template <class Test>
bool holdsThroughout(Expr e, const Interval& interval, const Test& test) {
  if (e.has(kHasParameter) || interval.hasParameter() || !interval.isFinite()) return false;
  Ball ends[] = {ballOfConstant(interval.lower, kCoarseBits), ballOfConstant(interval.upper, kCoarseBits)};
  // At a bare point, an argument that crosses a cut would seem to run along it.
  for (Ball& end : ends) end.widen(0x1p-60);
  return holdsOnHalves(ends[0], ends[1], 0, test);
}

}  // namespace

Ball ballOfConstant(Expr constant, int bits) { return Evaluator<Ball>({.bits = bits})(constant); }

Ball ballSpanning(const Ball& a, const Ball& b) {
  Ball both = Ball::zero(std::max(a.bits(), b.bits()));
  acb_union(both.get(), a.get(), b.get(), both.bits());
  return both;
}

Ball valueOnBall(Expr e, const Ball& x) {
  return Evaluator<Ball>({.bits = x.bits(), .snapToCuts = false}).boundValue(e, variable(), x);
}

SmoothEnclosure::SmoothEnclosure(Expr e) : e_(e) {
  collectCuts(e);
  keepFirstOfEach(cuts_);
}

void SmoothEnclosure::collectCutsOfInverse(Expr e) {
  const TrigFunction function = trigFunctionOf(e.builtin());
  const Expr u = function.ratio >= TrigRatio::Cotangent ? 1 / e[0] : e[0];
  const auto [sines, cosines] = powersOf(function.ratio);
  if (function.hyperbolic && sines == 0) {
    cuts_.push_back(u - 1);
    cuts_.push_back(u + 1);
    return;
  }
  const bool isTangent = sines != 0 && cosines != 0;
  const Expr turned = isTangent == function.hyperbolic ? u : Builtin::I * u;
  cuts_.push_back(1 - turned);
  cuts_.push_back(1 + turned);
}

void SmoothEnclosure::collectCuts(Expr e) {
  if (!e.has(kNotPolynomial)) return;
  for (const Expr operand : e.operands()) collectCuts(operand);
  if (e.isCall(Builtin::Log) || (e.isPower() && e[0].dependent() && !e[1].isInteger())) {
    cuts_.push_back(e[0]);
  } else if (isInverseTrigCall(e)) {
    collectCutsOfInverse(e);
  } else if (const DeclaredFunction* function = e.isCall(Builtin::Declared) ? functionOf(e) : nullptr) {
    if (const Expr formula = function->numerics(e.operands())) return collectCuts(formula);
    const std::optional<Singularities> singular = singularitiesOf(function->kernel, e.operands());
    knowsCuts_ &= singular.has_value();
    for (const Cut& cut : singular.value_or(Singularities()).cuts) {
      if (cut.where.dependent()) cuts_.push_back(cut.where);
    }
  } else if (e.isCall() && !isDirectTrigCall(e) && !e.isCall(Builtin::List)) {
    knowsCuts_ = false;
  }
}

Ball SmoothEnclosure::operator()(const Ball& x) const {
  const auto isCrossed = [&](Expr cut) { return mayCrossCut(valueOnBall(cut, x)); };
  return !knowsCuts_ || std::ranges::any_of(cuts_, isCrossed) ? Ball::unknown() : valueOnBall(e_, x);
}

bool isPlainlyContinuousOn(Expr e, const Interval& interval) {
  const SmoothEnclosure enclose(e);
  return holdsThroughout(e, interval, [&](const Ball& x) { return enclose(x).isFinite(); });
}

bool isPlainlyNonzeroOn(Expr e, const Interval& interval) {
  return holdsThroughout(e, interval, [&](const Ball& x) {
    const Ball value = valueOnBall(e, x);
    return value.isFinite() && !value.containsZero();
  });
}

}  // namespace integrum::core
