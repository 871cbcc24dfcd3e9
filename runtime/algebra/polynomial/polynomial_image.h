// Polynomials in the variable modulo 2^61 - 1, at fixed values of the parameters: for searches that must fail quickly.
// What holds for the images holds for the polynomials almost surely, so a search confirms its result exactly.
#pragma once

#include <cstdint>

#include "runtime/expr/expr.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// real + imaginary I. The prime has no root of -1, so these form a field, in which every residue has a square root.
struct ComplexResidue {
  std::uint64_t real = 0;
  std::uint64_t imaginary = 0;

  static ComplexResidue of(std::int64_t value) { return {Residue::reduce(value)}; }
  bool isZero() const { return real == 0 && imaginary == 0; }
  ComplexResidue raised(std::uint64_t exponent) const;
  ComplexResidue inverse() const;  // 0 for 0.

  friend bool operator==(ComplexResidue, ComplexResidue) = default;
  friend ComplexResidue operator+(ComplexResidue a, ComplexResidue b) {
    return {Residue::add(a.real, b.real), Residue::add(a.imaginary, b.imaginary)};
  }
  friend ComplexResidue operator-(ComplexResidue a) {
    return {a.real == 0 ? 0 : Residue::kPrime - a.real, a.imaginary == 0 ? 0 : Residue::kPrime - a.imaginary};
  }
  friend ComplexResidue operator*(ComplexResidue a, ComplexResidue b) {
    const ComplexResidue straight{Residue::multiply(a.real, b.real)};
    if ((a.imaginary | b.imaginary) == 0) return straight;
    const ComplexResidue crossed{
        0, Residue::add(Residue::multiply(a.real, b.imaginary), Residue::multiply(a.imaginary, b.real))};
    return straight + crossed + -ComplexResidue{Residue::multiply(a.imaginary, b.imaginary)};
  }
};

class PolynomialImage {
 public:
  PolynomialImage() = default;  // Zero.
  static PolynomialImage monomial(ComplexResidue coefficient, int degree);
  static PolynomialImage one() { return monomial({1}, 0); }
  // I and square roots keep their squares; other roots and functions count as further parameters. Throws Undefined for
  // no polynomial.
  static PolynomialImage of(Expr polynomial);

  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  bool isZero() const { return coefficients_.empty(); }
  ComplexResidue operator[](int power) const { return power <= degree() ? coefficients_[power] : ComplexResidue(); }
  ComplexResidue leading() const { return coefficients_[degree()]; }

  PolynomialImage scaled(ComplexResidue factor) const;
  PolynomialImage monic() const;
  PolynomialImage derivative() const;
  PolynomialImage raised(int exponent) const;
  bool isMultipleOf(const PolynomialImage& other) const;  // By a constant other than 0.

  // Adds factor x^shift other.
  void addMultiple(const PolynomialImage& other, ComplexResidue factor, int shift = 0);
  // Leaves the remainder by a monic divisor, and returns the quotient.
  PolynomialImage divideBy(const PolynomialImage& divisor);

  friend PolynomialImage operator*(const PolynomialImage& a, const PolynomialImage& b);
  friend PolynomialImage operator-(PolynomialImage a, const PolynomialImage& b);
  friend PolynomialImage operator%(PolynomialImage a, const PolynomialImage& monicDivisor);

 private:
  void trim();

  ShortVector<ComplexResidue, 24> coefficients_;  // From the constant term up; the last is not 0.
};

// Monic.
PolynomialImage gcdOfImages(PolynomialImage a, PolynomialImage b);

}  // namespace integrum::core
