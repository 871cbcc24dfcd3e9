// Each new form differs from the old by a constant on each cell, so its factor must be such a constant too.
#include "runtime/real/real_forms.h"

#include <algorithm>
#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/real/linear_parts.h"
#include "runtime/real/not_established.h"

namespace integrum::core {

namespace {

Expr logarithmOfSize(Expr u) { return call(Builtin::Log, {call(Builtin::Abs, {u})}); }

// For Log and the integrals that are Log plus an even function.
Expr realLogarithm(Expr e, Scenes& scenes) {
  const unsigned phases = scenes.phasesOf(e[0]) & ~(kZero | kUndefined);
  if ((phases & ~kPositive) == 0 || (phases & kComplex) != 0) return e;
  if (phases == kNegative) return call(e.head(), {-e[0]});
  if ((phases & kImaginary) == 0) return call(e.head(), {call(Builtin::Abs, {e[0]})});
  return e.isCall(Builtin::Log) ? logarithmOfSize(e[0] * e[0]) / 2 : e;
}

Expr realAreaTangent(Expr e, Scenes& scenes) {
  const Expr u = e[0];
  if (!scenes.isReal(u)) return e;
  const unsigned phases = scenes.phasesOf((1 - u) * (1 + u)) & ~(kZero | kUndefined);
  if (phases == kPositive) return call(Builtin::ArcTanh, {u});
  if (phases == kNegative) return e.isCall(Builtin::ArcCoth) ? e : call(Builtin::ArcTanh, {1 / u});
  const Expr quotient = (1 + u) / (1 - u);
  const Expr joined = together(quotient);
  return logarithmOfSize(joined.leafCount() <= quotient.leafCount() ? joined : quotient) / 2;
}

Expr realAreaCosine(Expr e, Expr factor, Scenes& scenes) {
  const Expr u = e[0];
  if (scenes.isReal(e) || !scenes.isReal(u) || !scenes.isConstantOnCells(factor)) return e;
  if ((scenes.phasesOf((u - 1) * (u + 1)) & ~(kZero | kUndefined)) != kPositive) return e;
  return call(Builtin::ArcCosh, {call(Builtin::Abs, {u})});
}

// ArcTan[I u] is I ArcTanh[u], and so on, so the I of a root of a negative constant often cancels.
Expr withImaginaryRoots(Expr e, Expr integrand) {
  if (!e.has(kHasParameter) || !e.has(kHasRadical)) return e;
  const bool isSquareRoot = e.isPower() && e[1].isSmall() && e[1].smallDenominator() == 2;
  if (isSquareRoot && e.isFree() && !contains(integrand, e) && possibleSigns(e[0]).isNegative())
    return power(Builtin::I, e[1].smallNumerator()) * power(-e[0], e[1]);
  return mapOperands(e, [&](Expr operand) { return withImaginaryRoots(operand, integrand); });
}

// Only of a sum over Log[v - #1] is it known that no argument crosses the cut.
void requirePlainRootSums(Expr e, Scenes& scenes, bool inRootSum = false) {
  if (e.isFree() || !e.has(kHasCall)) return;
  if (inRootSum && e.isCall(Builtin::Log)) {
    const Expr moving = splitFreeTerm(e[0]).rest;
    if (!contains(moving, call(Builtin::Slot, {1})) && scenes.isReal(moving)) return;
  }
  const bool isLinear = e.isSum() || e.isProduct() || e.isCall(Builtin::Function);
  if (inRootSum && !isLinear && contains(e, call(Builtin::Slot, {1})))
    throw NotEstablished("a sum over roots may cross a branch cut");
  for (const Expr operand : e.operands())
    requirePlainRootSums(operand, scenes, inRootSum || e.isCall(Builtin::RootSum));
}

bool holdsRootSum(Expr e) {
  return e.has(kNotAlgebraic) && (e.isCall(Builtin::RootSum) || std::ranges::any_of(e.operands(), holdsRootSum));
}

}  // namespace

Expr withRealRoots(Expr antiderivative, Expr integrand) {
  const Expr rewritten = withImaginaryRoots(antiderivative, integrand);
  return rewritten.has(kHasImaginary) ? antiderivative : rewritten;
}

Expr withRealLogarithms(Expr antiderivative, Scenes& scenes, bool everywhere) {
  return mapLinearParts(antiderivative, [&](Expr e, Expr factor) {
    if (e.isCall(Builtin::ArcCosh) && !everywhere) return realAreaCosine(e, factor, scenes);
    const bool isLogarithm = e.isCall(Builtin::Log) || isCallOf(e, "CosIntegral") || isCallOf(e, "CoshIntegral");
    if (!isLogarithm && !e.isCall(Builtin::ArcTanh) && !e.isCall(Builtin::ArcCoth)) return e;
    if (everywhere && possibleSigns(e[0]).nonreal) return e;
    const Expr real = isLogarithm ? realLogarithm(e, scenes) : realAreaTangent(e, scenes);
    return real == e || scenes.isConstantOnCells(factor) ? real : e;
  });
}

// The cells take no account of the real roots of a RootSum, so that never counts as real.
Expr withRealPartTaken(Expr antiderivative, Scenes& scenes) {
  const bool hasRootSum = holdsRootSum(antiderivative);
  if (!hasRootSum && scenes.isReal(antiderivative)) return antiderivative;
  requirePlainRootSums(antiderivative, scenes);
  ExprVector real;
  ExprVector complex;
  for (const Expr term : antiderivative.terms())
    (!holdsRootSum(term) && scenes.isReal(term) ? real : complex).push_back(term);
  return sum(real) + call(Builtin::Re, {splitFreeTerm(sum(complex)).rest});
}

}  // namespace integrum::core
