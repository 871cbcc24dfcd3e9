// Splits the factors of a fraction further, at several prices. Each function keeps the value.
#pragma once

#include "runtime/algebra/rational/ring.h"

namespace integrum::core {

// Finds what cheap tests reveal: factors that lack a generator, repeated factors, split quadratics.
Fraction quicklyFactored(Ring& ring, const Fraction& f);

// Quickly factored, with radicals reduced and a numerator coprime to the denominator.
Fraction cancelled(Ring& ring, const Fraction& f);

// With square-free factors that are coprime to each other.
Fraction squareFreeFactored(Ring& ring, const Fraction& f);

// With irreducible factors. Generators count as independent here.
Fraction fullyFactored(Ring& ring, const Fraction& f);

// The greatest common divisor of two fractions that have no denominators, up to a number.
Fraction greatestCommonFactor(Ring& ring, const Fraction& a, const Fraction& b);

}  // namespace integrum::core
