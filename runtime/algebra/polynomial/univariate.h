// Dense polynomials in the variable, over the field of a Ring's other generators.
#pragma once

#include <vector>

#include "runtime/algebra/rational/ring.h"

namespace integrum::core {

// From the constant term up. The last coefficient does not vanish, so zero is empty.
using Univariate = Fractions;

inline constexpr int kMostDenseDegree = 20000;

inline int degreeOf(const Univariate& p) { return static_cast<int>(p.size()) - 1; }

// Throws Undefined unless e is a polynomial.
Univariate univariateOf(Ring& ring, Expr e);
Expr renderUnivariate(Ring& ring, const Univariate& p);

// For rings that have the variable as a generator: to and from their factors.
int variableIn(const Ring& ring);
Univariate univariateOfFactor(Ring& ring, int id);
Fraction fractionOfUnivariate(Ring& ring, const Univariate& p);

// Divides the coefficients by what they share, and returns it.
Fraction extractContent(Ring& ring, Univariate& p);

Univariate scaled(Univariate p, const Fraction& scale);
Univariate subtract(Ring& ring, Univariate a, const Univariate& b);
Univariate differentiated(const Univariate& p);

// The first `count` coefficients of the product. The operands may be truncated series, which need not be trimmed.
Univariate truncatedProduct(Ring& ring, const Univariate& a, const Univariate& b, int count);
// Likewise of base^exponent, for any integer exponent. The constant term must not vanish.
Univariate truncatedPower(Ring& ring, const Univariate& base, int exponent, int count);
Univariate multiply(Ring& ring, const Univariate& a, const Univariate& b);

struct Division {
  Univariate quotient;
  Univariate remainder;
};

// These throw Undefined for a zero divisor or modulus, or when there is no inverse.
Division divide(Ring& ring, const Univariate& dividend, const Univariate& divisor);
Univariate multiplyModulo(Ring& ring, const Univariate& a, const Univariate& b, const Univariate& modulus);
Univariate inverseModulo(Ring& ring, const Univariate& p, const Univariate& modulus);

// By Euclid's algorithm, which respects the relations between radicals. Without content.
Univariate euclideanGcd(Ring& ring, Univariate a, Univariate b);

}  // namespace integrum::core
