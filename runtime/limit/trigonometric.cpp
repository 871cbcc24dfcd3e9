// Series of the trigonometric and hyperbolic functions and of their inverses.
#include <algorithm>
#include <array>
#include <utility>

#include "runtime/expr/trig_family.h"
#include "runtime/limit/approach.h"

namespace integrum::core {
namespace {

// These define the principal branches, on the cuts too.
Expr inverseInLogarithms(Builtin function, Expr u) {
  using enum Builtin;
  const auto logOf = [](Expr z) { return call(Log, {z}); };
  const Expr i = I;
  switch (function) {
    case ArcSin: return -i * logOf(i * u + squareRoot(1 - u * u));
    case ArcCos: return Expr(Pi) / 2 - inverseInLogarithms(ArcSin, u);
    case ArcTan: return i * (logOf(1 - i * u) - logOf(1 + i * u)) / 2;
    case ArcSinh: return logOf(u + squareRoot(1 + u * u));
    case ArcCosh: return logOf(u + squareRoot(u - 1) * squareRoot(u + 1));
    default: return (logOf(1 + u) - logOf(1 - u)) / 2;
  }
}

// The function is cut where one of these is negative, and continuous from where that one is above the axis.
std::array<Expr, 2> cutsOfInverse(Builtin function, Expr u) {
  if (function == Builtin::ArcCosh) return {u - 1, u + 1};
  if (function == Builtin::ArcTan || function == Builtin::ArcSinh) u = Builtin::I * u;
  return {1 - u, 1 + u};
}

}  // namespace

Builtin inverseOfReciprocal(Builtin function) {
  using enum Builtin;
  switch (function) {
    case ArcCot: return ArcTan;
    case ArcSec: return ArcCos;
    case ArcCsc: return ArcSin;
    case ArcCoth: return ArcTanh;
    case ArcSech: return ArcCosh;
    case ArcCsch: return ArcSinh;
    default: return None;
  }
}

Series Expansion::ofSineOrCosine(Builtin function, Expr u) {
  const TrigFunction kind = trigFunctionOf(function);
  const bool sine = kind.ratio == TrigRatio::Sine;
  const Series argument = of(u);
  const auto onlyTurns = [&](const SeriesTerm& term) {
    const int sign = signOfExponent(term.exponent);
    if (sign > 0 || (sign == 0 && term.coefficient.isFree())) return true;
    return !kind.hyperbolic && cleaned(search_.far.partsOf(term.coefficient).imaginary) == 0;
  };
  if (!std::ranges::all_of(argument.terms, onlyTurns)) {
    const Expr unit = kind.hyperbolic ? Expr(1) : Builtin::I;
    const Series rising = exponential(scaledSeries(argument, unit));
    const Series falling = exponential(scaledSeries(argument, -unit));
    return scaledSeries(search_.ring.add(rising, scaledSeries(falling, sine ? -1 : 1)),
                        sine ? 1 / (2 * unit) : rational(1, 2));
  }
  auto [large, angle, small] = splitBySize(argument);
  for (const SeriesTerm& term : large) angle = angle + phaseOf(term.coefficient, term.exponent);
  const Builtin other = builtinOf({sine ? TrigRatio::Cosine : TrigRatio::Sine, kind.hyperbolic, false});
  const int turn = kind.hyperbolic ? 1 : -1;
  ExprVector coefficients;
  coefficients.push_back(cleaned(call(function, {angle})));
  coefficients.push_back((sine ? 1 : turn) * cleaned(call(other, {angle})));
  // Where one is zero, the other is 1 or -1, though the angle may not show it.
  for (std::size_t k = 0; k < 2; ++k) {
    if (coefficients[1 - k] == 0) coefficients[k] = integerEqualTo(coefficients[k]).value_or(coefficients[k]);
  }
  for (std::int64_t k = 2; std::cmp_less(k, search_.ring.length()); ++k) {
    coefficients.push_back(coefficients[k - 2] * rational(turn, k * (k - 1)));
  }
  return search_.ring.compose(coefficients, small);
}

Series Expansion::ofRatio(Expr e) {
  const TrigFunction function = trigFunctionOf(e.builtin());
  if (function.ratio <= TrigRatio::Cosine) return ofSineOrCosine(e.builtin(), e[0]);
  const auto part = [&](TrigRatio ratio, int exponent) {
    return of(power(call(builtinOf({ratio, function.hyperbolic, false}), {e[0]}), exponent));
  };
  const auto [sine, cosine] = powersOf(function.ratio);
  Series series = search_.ring.multiply(part(TrigRatio::Sine, sine), part(TrigRatio::Cosine, cosine));
  // Tan[1] reads better than Sin[1]/Cos[1].
  const Series argument = of(e[0]);
  if (!series.terms.empty() && series.valuation() == 0 && series.terms[0].coefficient.has(kHasCall) &&
      !argument.terms.empty() && argument.valuation() == 0 && argument.terms[0].coefficient.isFree()) {
    series.terms[0].coefficient = call(e.head(), {argument.terms[0].coefficient});
  }
  return series;
}

Series Expansion::ofInverse(Builtin function, Expr u) {
  using enum Builtin;
  if (const Builtin partner = inverseOfReciprocal(function); partner != None) return ofInverse(partner, 1 / u);
  if (const Expr value = approach_.finiteLimitOf(u)) {
    const auto isRegular = [this](Expr cut) {
      return approach_.boundOf(cut).trend == Trend::Settles && approach_.sideOfCut(cut) != CutSide::Below;
    };
    const bool plain =
        (function == ArcTan || function == ArcSinh) ? isSurelyReal(value) : value == 0 && function != ArcCosh;
    if (!plain && !std::ranges::all_of(cutsOfInverse(function, u), isRegular)) {
      return of(inverseInLogarithms(function, u));
    }
    // The constructor may take a factor out.
    const Expr e = call(function, {u});
    return e.isCall(function) ? taylor(e, search_.ring.length()) : of(e);
  }
  if (function == ArcCosh) return of(inverseInLogarithms(function, u));
  if (function == ArcCos) return of(Expr(Pi) / 2 - call(ArcSin, {u}));
  const Expr constant = approach_.growthOf(u).constant;
  if (function == ArcSin || function == ArcSinh) {
    // They are odd, and for one of u and -u the two terms under the logarithm do not cancel.
    const Expr unit = function == ArcSin ? Expr(I) : 1;
    const Expr root = approach_.growthOf(squareRoot(1 + unit * unit * u * u)).constant;
    const int sign = cleaned(root + unit * constant) == 0 ? -1 : 1;
    return of(sign * inverseInLogarithms(function, sign * u));
  }
  const Expr turned = function == ArcTan ? constant : Builtin::I * constant;
  const bool real = isSurelyReal(turned);
  if (!real && !approach_.lineOf(u).passesZero()) return of(inverseInLogarithms(function, u));
  const Expr rightAngle = (real ? signOrCall(turned) : squareRoot(turned * turned) / turned) * Pi / 2;
  const Expr small = call(function, {1 / u});
  return of(function == ArcTan ? rightAngle - small : small - I * rightAngle);
}

}  // namespace integrum::core
