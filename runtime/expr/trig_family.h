// The 24 trigonometric and hyperbolic functions and their inverses, as one family.
#pragma once

#include "runtime/expr/builtin.h"
#include "runtime/expr/expr.h"

namespace integrum::core {

enum class TrigRatio { Sine, Cosine, Tangent, Cotangent, Secant, Cosecant };

struct TrigFunction {
  TrigRatio ratio;
  bool hyperbolic;
  bool inverse;
};

constexpr bool inTrigFamily(Builtin head) { return head >= Builtin::Sin && head <= Builtin::ArcCsch; }

constexpr TrigFunction trigFunctionOf(Builtin head) {
  const int index = static_cast<int>(head) - static_cast<int>(Builtin::Sin);
  return {static_cast<TrigRatio>(index % 6), index % 12 >= 6, index >= 12};
}

inline bool isDirectTrigCall(Expr e) {
  return e.isCall() && inTrigFamily(e.builtin()) && !trigFunctionOf(e.builtin()).inverse;
}

inline bool isInverseTrigCall(Expr e) {
  return e.isCall() && inTrigFamily(e.builtin()) && trigFunctionOf(e.builtin()).inverse;
}

constexpr Builtin builtinOf(TrigFunction function) {
  return static_cast<Builtin>(static_cast<int>(Builtin::Sin) + static_cast<int>(function.ratio) +
                              (function.hyperbolic ? 6 : 0) + (function.inverse ? 12 : 0));
}

struct SineCosinePowers {
  int sine;
  int cosine;
};

// The ratio as sine^i * cosine^j.
constexpr SineCosinePowers powersOf(TrigRatio ratio) {
  constexpr SineCosinePowers kPowers[] = {{1, 0}, {0, 1}, {1, -1}, {-1, 1}, {0, -1}, {-1, 0}};
  return kPowers[static_cast<int>(ratio)];
}

}  // namespace integrum::core
