// Partial fractions of a factored rational function, in a Ring that has the variable as a generator.
#pragma once

#include <vector>

#include "runtime/algebra/polynomial/univariate.h"

namespace integrum::core {

// numerator * factor^exponent, for a factor of the ring or the variable itself.
struct PartialFraction {
  Univariate numerator;  // Of lower degree than the factor.
  int factor;
  int exponent;
};

// Lets the polynomial part be in powers of the variable or of a linear factor, whichever is smaller.
inline constexpr int kSmallestBasis = -1;

// Terms that sum to f. The polynomial part comes in powers of `basis`, which is linear.
std::vector<PartialFraction> partialFractions(Ring& ring, const Fraction& f, int basis);

}  // namespace integrum::core
