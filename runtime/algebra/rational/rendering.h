// Turns factored fractions back into expressions.
#pragma once

#include "runtime/algebra/rational/ring.h"

namespace integrum::core {

// Either style collects a factor in the powers of the variable, so that rules can match it.
enum class Style {
  Expanded,  // Each coefficient of a factor is multiplied out.
  Compact,   // It is nested, or written as the input had it, where that is smaller.
};

// The factors as they stand, with signs that avoid a leading minus.
Expr render(Ring& ring, const Fraction& f, Style style);

// One interned factor, with the sign that reads best.
Factor::Form renderFactor(Ring& ring, int id, Style style);

// A small expression for f: cancelled, and with radicals multiplied out or rationalised where that helps.
Expr compact(Ring& ring, const Fraction& f);

// Whether f is zero, also through identities that the ring does not know. Ask before dividing by it.
bool vanishes(Ring& ring, const Fraction& f);

}  // namespace integrum::core
