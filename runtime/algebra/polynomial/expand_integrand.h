// Writes products with a rational function of the variable as sums of simpler terms.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// weight * u as a sum of terms coefficient * others * piece. The pieces are the partial fractions of u's rational
// factors, as a function of the highest possible power of the variable; `weight` counts among the others. Where the
// others hold a non-integer power of a linear expression, the polynomial part is in powers of that and merges with it.
// Gives weight * u itself if nothing expands.
Expr expandIntegrand(Expr weight, Expr u);

// Partial fractions over all factors that are irreducible over the parameters, with the polynomial part in monomials.
Expr apart(Expr u);

// A polynomial as a sum of c base^k, where each c has a lower degree than `base`. Throws Undefined for other input.
Expr expandInPowers(Expr polynomial, Expr base);

}  // namespace integrum::core
