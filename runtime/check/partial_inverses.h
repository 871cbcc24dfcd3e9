// Compositions that give back their argument on part of the plane only.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Whether e holds the like of ArcSin[Sin[x]], ArcSin[Sqrt[1 - x^2]], Log[E^x], Sqrt[E^x] or (x^n)^(1/n).
bool holdsPartialInverse(Expr e);

}  // namespace integrum::core
