// Each identity is stated for the sine and cosine; the other ratios follow from those.
#include "runtime/expr/trig_values.h"

#include <algorithm>
#include <optional>

#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

struct SineCosine {
  Expr sine;
  Expr cosine;
};

// Sin[k Pi/12] for k a multiple of 2 or 3.
Expr sineOfTwelfths(std::int64_t k) {
  k = (k % 24 + 24) % 24;
  if (k >= 12) return -sineOfTwelfths(k - 12);
  k = std::min(k, 12 - k);
  return k == 0 ? Expr(0) : squareRoot(k == 6 ? 4 : k - 1) / 2;
}

std::optional<SineCosine> atMultipleOfPi(Expr angle) {
  if (angle.dependent() || angle.has(kHasParameter)) return {};
  const auto [multiple, rest] = splitNumericFactor(angle);
  if (rest != Builtin::Pi) return {};
  const Expr twelfths = 12 * multiple;
  if (!twelfths.isSmallInteger()) return {};
  const std::int64_t k = twelfths.smallNumerator();
  if (k % 2 != 0 && k % 3 != 0) return {};
  return SineCosine{sineOfTwelfths(k), sineOfTwelfths(k + 6)};
}

SineCosine atInverse(TrigFunction inverse, Expr u) {
  const int sign = inverse.hyperbolic ? 1 : -1;
  if (inverse.ratio >= TrigRatio::Cotangent) u = 1 / u;
  switch (inverse.ratio) {
    case TrigRatio::Sine:
    case TrigRatio::Cosecant: return {u, squareRoot(1 + sign * u * u)};
    case TrigRatio::Cosine:
    case TrigRatio::Secant:
      return {inverse.hyperbolic ? squareRoot(u - 1) * squareRoot(u + 1) : squareRoot(1 - u * u), u};
    default: {
      const Expr cosine = 1 / squareRoot(1 - sign * u * u);
      return {u * cosine, cosine};
    }
  }
}

std::optional<SineCosine> knownSineCosine(bool hyperbolic, Expr angle) {
  if (angle == 0) return SineCosine{0, 1};
  if (angle.isCall() && inTrigFamily(angle.builtin())) {
    const TrigFunction inner = trigFunctionOf(angle.builtin());
    if (inner.inverse && inner.hyperbolic == hyperbolic) return atInverse(inner, angle[0]);
  }
  if (hyperbolic && angle.isCall(Builtin::Log)) {
    const Expr u = angle[0];
    return SineCosine{(u * u - 1) / (2 * u), (u * u + 1) / (2 * u)};
  }
  if (!hyperbolic) return atMultipleOfPi(angle);
  const Expr i = Builtin::I;
  const auto circular = angle.isFree() && angle.has(kHasImaginary) ? atMultipleOfPi(angle / i) : std::nullopt;
  if (!circular) return {};
  return SineCosine{i * circular->sine, circular->cosine};
}

bool isOddRatio(TrigRatio ratio) { return powersOf(ratio).sine != 0; }

// A sum keeps its sign unless every term is negative, so that Sin[a - x] stays as it was typed.
bool isPlainlyNegative(Expr e) {
  return e.isSum() ? std::ranges::all_of(e.operands(), looksNegative) : looksNegative(e);
}

Expr evaluateDirect(TrigFunction function, Expr angle) {
  if (const auto known = knownSineCosine(function.hyperbolic, angle)) {
    const auto [sine, cosine] = powersOf(function.ratio);
    return power(known->sine, sine) * power(known->cosine, cosine);
  }
  if (!isPlainlyNegative(angle)) return {};
  const Expr mirrored = call(builtinOf(function), {-angle});
  return isOddRatio(function.ratio) ? -mirrored : mirrored;
}

Expr inverseAtSpecialValue(TrigFunction function, Expr u) {
  const TrigRatio ratio = function.ratio;
  if (u == 0 && (ratio == TrigRatio::Sine || ratio == TrigRatio::Tangent)) return 0;
  if (u == 1 && !isOddRatio(ratio)) return 0;
  const bool tangent = ratio == TrigRatio::Tangent || ratio == TrigRatio::Cotangent;
  if ((u == 0 && ratio >= TrigRatio::Secant) || (tangent && u == (function.hyperbolic ? Expr(1) : Builtin::I))) {
    throw Undefined("a function is infinite at its argument");
  }
  if (function.hyperbolic) return {};
  if (u == 0) return Expr(Builtin::Pi) / 2;
  if (u == 1) return Expr(Builtin::Pi) / (tangent ? 4 : 2);
  if (u.dependent() || u.has(kHasParameter) || u.has(kHasCall) || u.isSum()) return {};
  for (const int twelfths : {2, 3, 4, 8, 9, 10, 12}) {
    if (twelfths > 4 && isOddRatio(ratio)) break;
    const Expr angle = rational(twelfths, 12) * Builtin::Pi;
    if (evaluateDirect({ratio, false, false}, angle) == u) return angle;
  }
  return {};
}

Expr evaluateInverse(TrigFunction function, Expr u) {
  if (const Expr value = inverseAtSpecialValue(function, u)) return value;
  if (!isOddRatio(function.ratio)) return {};
  if (isPlainlyNegative(u)) return -call(builtinOf(function), {-u});
  if (u.isProduct() && std::ranges::count(u.operands(), Expr(Builtin::I)) > 0) {
    const Expr i = Builtin::I;
    const Expr counterpart = call(builtinOf({function.ratio, !function.hyperbolic, true}), {u / i});
    return powersOf(function.ratio).sine * i * counterpart;
  }
  return {};
}

}  // namespace

Expr evaluateTrig(Builtin head, Expr argument) {
  const TrigFunction function = trigFunctionOf(head);
  return function.inverse ? evaluateInverse(function, argument) : evaluateDirect(function, argument);
}

}  // namespace integrum::core
