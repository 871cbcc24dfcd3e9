// Removes the imaginary constants that an antiderivative has on parts of the line.
#pragma once

#include "runtime/real/scenes.h"

namespace integrum::core {

// The same function, without the square roots of negative constants if that needs no I.
Expr withRealRoots(Expr antiderivative, Expr integrand);

// With Log[Abs[u]] for Log[u], and the like, where the argument leaves the real domain of its function. If
// `everywhere`, the derivative stays right even where the integrand is complex.
Expr withRealLogarithms(Expr antiderivative, Scenes& scenes, bool everywhere);

// With Re[...] around the terms that are still not real.
Expr withRealPartTaken(Expr antiderivative, Scenes& scenes);

}  // namespace integrum::core
