// The singular points of each function.
#include "runtime/real/singularities.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/real/distinct.h"
#include "runtime/real/switches.h"

namespace integrum::core {

namespace {

void note(Expr e, ExprVector& found) {
  if (e.dependent()) found.push_back(e);
}

void notePoles(Expr e, ExprVector& vanishing);

// Its derivative is then built from entire functions, or is Sin[z]/z or its like.
bool isEntireSpecial(Expr e) {
  constexpr std::string_view kNames[] = {"AiryAi",   "AiryAiPrime", "AiryBi",      "AiryBiPrime",
                                         "Erf",      "Erfc",        "Erfi",        "FresnelS",
                                         "FresnelC", "Sinc",        "SinIntegral", "SinhIntegral"};
  return std::ranges::any_of(kNames, [&](std::string_view name) { return isCallOf(e, name); });
}

bool isSpecialWithCut(Expr e) { return e.isCall(Builtin::Declared) && !isEntireSpecial(e); }
bool isElliptic(Expr e) { return isSpecialWithCut(e) && e.head().name().starts_with("Elliptic"); }
bool hasPolesAtNegativeIntegers(Expr e) {
  return isCallOf(e, "PolyGamma") || isCallOf(e, "LogGamma") || isCallOf(e, "HurwitzZeta") ||
         (isCallOf(e, "Gamma") && e.size() == 1);
}
bool isRootOfVariable(Expr e) { return e.isPower() && e[0].dependent() && !e[1].isInteger(); }
bool takesReciprocal(Expr inverse) { return trigFunctionOf(inverse.builtin()).ratio >= TrigRatio::Cotangent; }

bool turnsAtOne(Expr inverse) {
  const TrigFunction function = trigFunctionOf(inverse.builtin());
  const bool tangent = function.ratio == TrigRatio::Tangent || function.ratio == TrigRatio::Cotangent;
  return function.hyperbolic ? tangent || powersOf(function.ratio).sine == 0 : !tangent;
}

void noteSignChanges(Expr u, ExprVector& vanishing) {
  note(u, vanishing);
  notePoles(u, vanishing);
}

void noteUnitCrossings(Expr u, ExprVector& vanishing) {
  note(u - 1, vanishing);
  note(u + 1, vanishing);
}

// The special functions branch where an argument is 0 or 1, or where their derivative shows it.
void noteSpecialPoints(Expr e, ExprVector& vanishing) {
  if (isCallOf(e, "ProductLog")) {
    note(e.operands().back() + power(Builtin::E, -1), vanishing);
    return note(e.operands().back(), vanishing);
  }
  for (std::size_t i = 0; i < e.size(); ++i) {
    if (e[i].isFree()) continue;
    if (!isElliptic(e) || i + 2 != e.size()) {
      note(e[i], vanishing);
      note(e[i] - 1, vanishing);
    } else if (const Expr slope = functionOf(e)->derivatives[i](e.operands())) {
      for (const Expr factor : slope.factors()) note(factor.base(), vanishing);
    }
  }
}

void noteSteps(Expr e, ExprVector& vanishing) {
  if (e.isCall(Builtin::Floor)) note(call(Builtin::Sin, {Expr(Builtin::Pi) * e[0]}), vanishing);
  if (e.isCall(Builtin::Sign)) noteSignChanges(e[0], vanishing);
  if (isComparison(e)) noteSignChanges(e[0] - e[1], vanishing);
}

bool hasPoles(Expr e) {
  ExprVector poles;
  notePoles(e, poles);
  return !poles.empty();
}

// Whether, at each real point, it has one expansion in powers and logarithms of the distance for both sides.
bool isTwoSided(Expr e) {
  if (e.isFree()) return !e.has(kHasImaginary);
  if (isRootOfVariable(e) || (e.isPower() && hasPoles(e[1]))) return false;
  if (e.isCall(Builtin::Log)) return isTwoSided(e[0].isCall(Builtin::Abs) ? e[0][0] : e[0]);
  if (e.isCall(Builtin::ArcTanh) || e.isCall(Builtin::ArcCoth)) return isTwoSided(e[0]);
  if (e.isCall()) {
    const bool smooth = isDirectTrigCall(e) || isEntireSpecial(e) || e.isCall(Builtin::ArcTan) ||
                        e.isCall(Builtin::ArcSinh) || e.isCall(Builtin::None) || isCallOf(e, "ExpIntegralEi");
    if (!smooth || std::ranges::any_of(e.operands(), hasPoles)) return false;
  }
  return std::ranges::all_of(e.operands(), isTwoSided);
}

void noteAllSteps(Expr e, ExprVector& vanishing) {
  if (e.isFree() || !e.has(kHasCall)) return;
  for (const Expr operand : e.operands()) noteAllSteps(operand, vanishing);
  noteSteps(e, vanishing);
}

void notePoles(Expr e, ExprVector& vanishing) {
  if (!e.has(kNotPolynomial)) return;
  for (const Expr operand : e.operands()) notePoles(operand, vanishing);
  if (e.isPower() && !e[1].isPositiveNumber()) note(e[0], vanishing);
  if (e.isCall(Builtin::Log) && !contains(e, call(Builtin::Slot, {1}))) note(e[0], vanishing);
  if (isSpecialWithCut(e)) noteSpecialPoints(e, vanishing);
  if (hasPolesAtNegativeIntegers(e) && possibleSigns(e.operands().back()).negative)
    note(call(Builtin::Sin, {Expr(Builtin::Pi) * e.operands().back()}), vanishing);
  if (e.isCall(Builtin::ArcTanh) || e.isCall(Builtin::ArcCoth)) noteUnitCrossings(e[0], vanishing);
  if (isInverseTrigCall(e) && takesReciprocal(e)) note(e[0], vanishing);
  if (!isDirectTrigCall(e)) return;
  const TrigFunction function = trigFunctionOf(e.builtin());
  const auto [sine, cosine] = powersOf(function.ratio);
  if (function.hyperbolic && e.has(kHasImaginary) && std::min(sine, cosine) < 0)
    return note(call(sine < 0 ? Builtin::Sinh : Builtin::Cosh, {e[0]}), vanishing);
  if (sine < 0) note(function.hyperbolic ? e[0] : call(Builtin::Sin, {e[0]}), vanishing);
  if (cosine < 0 && !function.hyperbolic) note(call(Builtin::Cos, {e[0]}), vanishing);
}

void noteBoundaries(Expr e, ExprVector& vanishing) {
  if (!e.has(kNotPolynomial) || e.isCall(Builtin::RootSum)) return;
  if (e.isCall(Builtin::Log) && e[0].isCall(Builtin::Abs)) return noteBoundaries(e[0][0], vanishing);
  for (const Expr operand : e.operands()) noteBoundaries(operand, vanishing);
  if (isRootOfVariable(e) || e.isCall(Builtin::Log) || e.isCall(Builtin::Abs)) noteSignChanges(e[0], vanishing);
  if (isInverseTrigCall(e) && turnsAtOne(e)) noteUnitCrossings(e[0], vanishing);
  if ((isInverseTrigCall(e) && turnsAtOne(e)) || isSpecialWithCut(e)) notePoles(e, vanishing);
  noteSteps(e, vanishing);
}

// Roots are continuous, so a jump needs a step, or an infinite part that something tames.
void noteJumpSuspects(Expr e, ExprVector& vanishing) {
  const auto [constant, rest] = splitFreeFactor(e);
  if (rest.isSum() || rest.isCall(Builtin::Re)) {
    for (const Expr term : rest.operands()) noteJumpSuspects(term * constant, vanishing);
  } else if (!isTwoSided(e)) {
    notePoles(e, vanishing);
    noteAllSteps(e, vanishing);
  }
}

void noteBranchArguments(Expr e, ExprVector& pairs) {
  if (!e.has(kNotPolynomial) || e.isCall(Builtin::RootSum)) return;
  for (const Expr operand : e.operands()) noteBranchArguments(operand, pairs);
  if (isRootOfVariable(e) || e.isCall(Builtin::Log) || isInverseTrigCall(e)) note(list({e, e[0]}), pairs);
  // The amplitude of an elliptic integral matters through its sine.
  for (std::size_t i = 0; isSpecialWithCut(e) && i < e.size(); ++i) {
    if (e[i].dependent())
      note(list({e, isElliptic(e) && i + 2 == e.size() ? call(Builtin::Sin, {e[i]}) : e[i]}), pairs);
  }
}

}  // namespace

void collectPoles(Expr e, ExprVector& vanishing) {
  notePoles(e, vanishing);
  keepFirstOfEach(vanishing);
}

void collectBoundaries(Expr e, ExprVector& vanishing) {
  noteBoundaries(e, vanishing);
  keepFirstOfEach(vanishing);
}

void collectJumpSuspects(Expr e, ExprVector& vanishing) {
  noteJumpSuspects(e, vanishing);
  keepFirstOfEach(vanishing);
}

void collectBranchArguments(Expr e, ExprVector& pairs) {
  noteBranchArguments(e, pairs);
  keepFirstOfEach(pairs);
}

}  // namespace integrum::core
