// A rational function kept factored: a number times powers of the factors that one Ring has interned.
#pragma once

#include <span>

#include "runtime/algebra/flint/mpoly.h"
#include "runtime/expr/recycled.h"

namespace integrum::core {

struct Fraction {
  Fraction() = default;
  explicit Fraction(Expr number) : number(number) {}
  static Fraction ofFactor(int id, std::int64_t exponent = 1);

  bool isZero() const { return number == 0; }
  int exponentOf(int id) const;
  void multiplyByFactor(int id, std::int64_t exponent);

  Expr number = 0;
  Monomial powers;  // By rising id, with no zero exponent; empty for zero.
};

using Fractions = RecycledVector<Fraction>;

Fraction operator*(const Fraction& a, const Fraction& b);
Fraction operator*(const Fraction& a, Expr number);
Fraction operator/(const Fraction& a, const Fraction& b);  // Throws Undefined for a division by zero.
Fraction operator-(const Fraction& a);
Fraction raised(const Fraction& base, std::int64_t exponent);

// The gcd of the numbers and the least power of each factor, over the terms that are not zero.
Fraction commonFactor(std::span<const Fraction> terms);

}  // namespace integrum::core
