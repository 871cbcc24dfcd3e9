// Polynomials in the variable modulo 2^61 - 1, at fixed values of the parameters: for searches that must fail quickly.
// What holds for the images holds for the polynomials almost surely, so a search confirms its result exactly.
#pragma once

#include <cstdint>

#include "runtime/expr/expr.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

std::uint64_t negatedResidue(std::uint64_t value);
std::uint64_t invertedResidue(std::uint64_t value);

class PolynomialImage {
 public:
  PolynomialImage() = default;  // Zero.
  static PolynomialImage monomial(std::uint64_t coefficient, int degree);
  static PolynomialImage one() { return monomial(1, 0); }
  // Radicals and functions in the coefficients count as further parameters. Throws Undefined for no polynomial.
  static PolynomialImage of(Expr polynomial);

  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  bool isZero() const { return coefficients_.empty(); }
  std::uint64_t operator[](int power) const { return power <= degree() ? coefficients_[power] : 0; }
  std::uint64_t leading() const { return coefficients_[degree()]; }

  PolynomialImage scaled(std::uint64_t factor) const;
  PolynomialImage monic() const;
  PolynomialImage derivative() const;
  PolynomialImage raised(int exponent) const;
  bool isMultipleOf(const PolynomialImage& other) const;  // By a constant other than 0.

  // Adds factor x^shift other.
  void addMultiple(const PolynomialImage& other, std::uint64_t factor, int shift = 0);
  // Leaves the remainder by a monic divisor, and returns the quotient.
  PolynomialImage divideBy(const PolynomialImage& divisor);

  friend PolynomialImage operator*(const PolynomialImage& a, const PolynomialImage& b);
  friend PolynomialImage operator-(PolynomialImage a, const PolynomialImage& b);
  friend PolynomialImage operator%(PolynomialImage a, const PolynomialImage& monicDivisor);

 private:
  void trim();

  ShortVector<std::uint64_t, 24> coefficients_;  // From the constant term up; the last is not 0.
};

// Monic.
PolynomialImage gcdOfImages(PolynomialImage a, PolynomialImage b);

}  // namespace integrum::core
