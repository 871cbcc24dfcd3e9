// Euler's formula for the sines and cosines whose angle grows, and then like phases together.
#include "runtime/interval/waves.h"

#include <algorithm>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

constexpr std::uint32_t kMostLeavesInWaves = 20000;

bool settles(Expr u) { return limit(u, Builtin::Infinity, Side::Below).kind == LimitOutcome::Kind::Finite; }

bool isCircularCall(Expr e) { return isDirectTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic; }

bool isSteady(Expr e) {
  if (!e.has(kNotPolynomial)) return true;
  if (e.isPower() && e[1].has(kHasImaginary) && !settles(e)) return false;
  if (e.isCall() && !e.isCall(Builtin::Log) && !isInverseTrigCall(e)) {
    const bool isMonotone = (isDirectTrigCall(e) && !isCircularCall(e)) || isCallOf(e, "Erf") || isCallOf(e, "Erfc") ||
                            isCallOf(e, "ExpIntegralEi") || isCallOf(e, "PolyLog");
    const bool isSmooth = isDirectTrigCall(e) || e.isCall(Builtin::Declared);
    if (!(isMonotone && !e.has(kHasImaginary)) && !(isSmooth && std::ranges::all_of(e.operands(), settles)))
      return false;
  }
  return std::ranges::all_of(e.operands(), isSteady);
}

Expr withEulersFormula(Expr e) {
  if (!e.has(kNotAlgebraic)) return e;
  if ((e.isCall(Builtin::Sin) || e.isCall(Builtin::Cos)) && !settles(e[0])) {
    const Expr forth = power(Builtin::E, distribute(Builtin::I, e[0]));
    const Expr back = power(Builtin::E, distribute(-Expr(Builtin::I), e[0]));
    return e.isCall(Builtin::Cos) ? forth / 2 + back / 2 : Builtin::I * back / 2 - Builtin::I * forth / 2;
  }
  const bool isPolynomialStep =
      e.isSum() || e.isProduct() || (e.isPower() && e[1].isInteger() && e[1].isPositiveNumber());
  return isPolynomialStep ? mapOperands(e, withEulersFormula) : e;
}

Wave waveOfTerm(Expr term) {
  ExprVector amplitude;
  Expr phase = 0;
  for (const Expr factor : term.factors()) {
    if (factor.base() != Builtin::E || factor.isFree()) {
      amplitude.push_back(factor);
      continue;
    }
    const Expr exponent = expand(factor[1]);
    for (const Expr part : exponent.terms()) {
      const bool turns =
          part.dependent() && part.has(kHasImaginary) && !(part / Builtin::I).has(kHasImaginary) && !settles(part);
      if (turns) phase = phase + part / Builtin::I;
      if (!turns) amplitude.push_back(power(Builtin::E, part));
    }
  }
  return {product(amplitude), expandToSum(phase)};
}

}  // namespace

std::vector<Wave> wavesOf(Expr e) {
  const Expr exponentials = withEulersFormula(e);
  const Expr expanded = exponentials.has(kHasImaginary) ? expand(exponentials) : exponentials;
  if (expanded.leafCount() > kMostLeavesInWaves) return {};
  std::vector<Wave> waves;
  for (const Expr term : expanded.terms()) {
    const Wave wave = waveOfTerm(term);
    if (!isSteady(wave.amplitude) || !isSteady(wave.phase)) return {};
    const auto like = std::ranges::find(waves, wave.phase, &Wave::phase);
    if (like == waves.end()) {
      waves.push_back(wave);
    } else {
      like->amplitude = like->amplitude + wave.amplitude;
    }
  }
  std::erase_if(waves, [](const Wave& wave) { return wave.amplitude == 0; });
  return waves;
}

Expr movedToInfinity(Expr f, Expr point, Side side) {
  if (const int direction = directionOfInfinity(point)) return substitute(f, variable(), direction * variable());
  return substitute(f, variable(), point + static_cast<int>(side) / variable()) / power(variable(), 2);
}

}  // namespace integrum::core
