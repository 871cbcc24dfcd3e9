// Limits in the variable along the real axis, under the current assumptions.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

enum class Side { Below = -1, Above = 1 };

struct LimitOutcome {
  enum class Kind {
    Finite,
    Infinite,  // The size of the expression grows beyond all bounds.
    None,      // It is proved that there is no limit, as for Sin[1/x] at 0.
    Unknown,
  };

  Kind kind = Kind::Unknown;
  Expr value{};  // If Finite, the limit. If Infinite, a constant with the direction, or null if there is none.
};

// The point is real and free of the variable, or Infinity or -Infinity, where the side does not matter. Parameters are
// generic. Throws only LimitReached.
LimitOutcome limit(Expr e, Expr point, Side side);
// Infinite with no direction where the two sides grow in different ones, as for 1/x at 0.
LimitOutcome limitFromBothSides(Expr e, Expr point);

struct Integrability {
  enum class Kind { Converges, Diverges, Unknown };

  Kind kind = Kind::Unknown;
  Expr exponent{};  // If it diverges as a plain power does: that of the distance to the point, or of x at infinity.
};

// Whether the integral of e up to the point converges. Unknown if that rests on the cancellation of waves.
Integrability integrabilityAt(Expr e, Expr point, Side side);

}  // namespace integrum::core
