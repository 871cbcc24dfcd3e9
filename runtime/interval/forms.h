// Forms of an integrand that hold on its interval.
#pragma once

#include "runtime/interval/interval.h"

namespace integrum::core {

// With Sqrt[x^2] as x or -x, Log[E^x] as x, and so on. An Abs may come in, and values at steps may change.
Expr refinedOn(Expr e, const Interval& interval);

// The same, with each power and logarithm spread over the factors of its argument that have one sign there.
Expr spreadOn(Expr e, const Interval& interval);

// The spreading alone, in constants too, under the assumptions as they are.
Expr withRootsSpread(Expr e);

// With linear arguments multiplied out, and without quarter turns, so that a shifted function can be recognised.
Expr withPlainArguments(Expr e);

}  // namespace integrum::core
