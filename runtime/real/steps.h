// Integrates what holds Abs, Sign, Floor, Piecewise or DiracDelta, by integrands that do not.
#pragma once

#include <functional>

#include "runtime/expr/expr.h"

namespace integrum::core {

// Gives an antiderivative of a smooth integrand, or null.
using SmoothIntegrator = std::function<Expr(Expr)>;

// Right between the breakpoints, but it may jump at them. Null if a piece has no antiderivative.
Expr integrateBetweenSteps(Expr integrand, const SmoothIntegrator& integrate);

struct Impulses {
  Expr integral;  // Of the terms with a DiracDelta.
  Expr rest;
};
// Throws NotEstablished unless each is a factor of its term, at simple zeros where the other factors are continuous.
Impulses splitImpulses(Expr integrand);

}  // namespace integrum::core
