// Logarithms lose constant factors and exponents; inverse functions cancel or take the simpler reciprocal.
#include "runtime/tidy/constant_shifts.h"

#include "runtime/algebra/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

// Scales a sum to coprime integer coefficients and a positive leading term.
Expr primitiveSum(Expr u) {
  if (!u.isSum()) return u;
  Expr content = 0;
  for (Expr term : u.operands()) content = gcdOfNumbers(content, splitNumericFactor(term).constant);
  const Expr scaled = distribute(1 / content, u);
  if (!looksNegative(scaled)) return scaled.leafCount() <= u.leafCount() ? scaled : u;
  return -scaled;
}

Expr shiftedLogarithm(Expr u) {
  u = splitFreeFactor(u).rest;
  if (u.isSum()) {
    const Expr combined = splitFreeFactor(together(u)).rest;
    if (combined.leafCount() < u.leafCount()) u = combined;
  }
  if (u.isPower() && u[0].isFree()) return u[1] * call(Builtin::Log, {u[0]});
  if (u.isPower() && u[1].isFree()) return u[1] * shiftedLogarithm(u[0]);
  if (!u.isProduct()) return call(Builtin::Log, {primitiveSum(u)});
  ExprVector logarithms;
  for (Expr part : u.operands()) logarithms.push_back(shiftedLogarithm(part));
  return sum(logarithms);
}

Expr shiftedArcTangent(TrigFunction inverse, Expr function) {
  const Expr u = function[0];
  // ArcTan[1/u] is -ArcTan[u] and ArcTanh[1/u] is ArcTanh[u], but for a constant.
  const int reciprocalSign = inverse.hyperbolic ? 1 : -1;
  const int sign = inverse.ratio == TrigRatio::Tangent ? 1 : reciprocalSign;
  if (u.isCall(builtinOf({TrigRatio::Tangent, inverse.hyperbolic, false}))) return sign * u[0];
  if (u.isCall(builtinOf({TrigRatio::Cotangent, inverse.hyperbolic, false}))) return sign * reciprocalSign * u[0];
  if (u.isPower() && u[1] == -1) return reciprocalSign * call(function.head(), {u[0]});
  return function;
}

}  // namespace

Expr dropConstantShift(Expr function) {
  if (function.isCall(Builtin::Log)) return shiftedLogarithm(function[0]);
  if (!function.isCall() || !inTrigFamily(function.builtin())) return function;
  const TrigFunction outer = trigFunctionOf(function.builtin());
  const bool tangent = outer.ratio == TrigRatio::Tangent || outer.ratio == TrigRatio::Cotangent;
  return outer.inverse && tangent ? shiftedArcTangent(outer, function) : function;
}

}  // namespace integrum::core
