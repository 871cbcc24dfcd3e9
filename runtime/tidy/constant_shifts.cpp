// Logarithms lose constant factors and exponents; inverse functions cancel or take the simpler reciprocal.
#include "runtime/tidy/constant_shifts.h"

#include "runtime/algebra/rational/simplify.h"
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

// Null unless u and v are p + q and p - q for single terms p and q.
Expr arcTanhOfConjugates(Expr u, Expr v) {
  const Expr p = u + v;
  const Expr q = u - v;
  if (p.isSum() || q.isSum() || p == 0 || q == 0) return {};
  const Expr ratio = q / p;
  const Expr reciprocal = p / q;
  return call(Builtin::ArcTanh, {reciprocal.leafCount() < ratio.leafCount() ? reciprocal : ratio});
}

bool isLogarithmOfTwoTerms(Expr function) {
  return function.isCall(Builtin::Log) && function[0].isSum() && function[0].size() == 2;
}

}  // namespace

void mergeOppositeLogarithms(std::vector<ScaledFunction>& terms) {
  // Pairing is quadratic, and long answers gain little from it.
  constexpr std::size_t kMostTerms = 64;
  for (std::size_t i = 0; i < terms.size() && terms.size() <= kMostTerms; ++i) {
    for (std::size_t j = i + 1; j < terms.size() && isLogarithmOfTwoTerms(terms[i].function); ++j) {
      if (!isLogarithmOfTwoTerms(terms[j].function) || terms[i].coefficient != -terms[j].coefficient) continue;
      if (const Expr merged = arcTanhOfConjugates(terms[i].function[0], terms[j].function[0])) {
        const auto [sign, function] = splitFreeFactor(merged);
        terms[i] = {2 * sign * terms[i].coefficient, function};
        terms.erase(terms.begin() + static_cast<std::ptrdiff_t>(j));
      }
    }
  }
}

Expr dropConstantShift(Expr function) {
  if (function.isCall(Builtin::Log)) return shiftedLogarithm(function[0]);
  if (!function.isCall() || !inTrigFamily(function.builtin())) return function;
  const TrigFunction outer = trigFunctionOf(function.builtin());
  const bool tangent = outer.ratio == TrigRatio::Tangent || outer.ratio == TrigRatio::Cotangent;
  return outer.inverse && tangent ? shiftedArcTangent(outer, function) : function;
}

}  // namespace integrum::core
