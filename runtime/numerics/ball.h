// Arb's complex balls as values, with the interface of Rough. The one header of this folder that includes FLINT.
#pragma once

#include <flint/acb.h>
#include <flint/fmpq.h>

#include <optional>
#include <span>
#include <vector>

#include "runtime/numerics/evaluate.h"

namespace integrum::core {

// A ball carries its working precision, and a result has the highest of its operands'.
class Ball {
 public:
  Ball() { acb_init(value_); }
  Ball(double exact) : Ball() { acb_set_d(value_, exact); }
  Ball(Complex exact, int bits) : Ball() {
    acb_set_d_d(value_, exact.real(), exact.imag());
    bits_ = bits;
  }
  Ball(const Ball& other) : Ball() {
    acb_set(value_, other.value_);
    bits_ = other.bits_;
  }
  Ball(Ball&& other) noexcept : Ball() { *this = std::move(other); }
  Ball& operator=(const Ball& other) { return *this = Ball(other); }
  Ball& operator=(Ball&& other) noexcept {
    acb_swap(value_, other.value_);
    bits_ = other.bits_;
    return *this;
  }
  ~Ball() { acb_clear(value_); }

  static Ball zero(int bits) {
    Ball ball;
    ball.bits_ = bits;
    return ball;
  }
  static Ball unknown();
  static Ball ofNumber(Expr number, int bits);
  static Ball ofConstant(Builtin constant, int bits);

  acb_ptr get() { return value_; }
  acb_srcptr get() const { return value_; }

  int bits() const { return bits_; }
  Complex midpoint() const;
  double radius() const;
  double modulusBound() const { return (std::abs(midpoint()) + radius()) * (1 + 1e-12); }
  bool isFinite() const { return acb_is_finite(value_) != 0; }
  bool isReal() const { return acb_is_real(value_) != 0; }
  bool isExactlyZero() const { return acb_is_zero(value_) != 0; }
  bool containsZero() const { return acb_contains_zero(value_) != 0; }
  // Whether all of it is below 2^-bits times all of the other.
  bool isBelow(const Ball& other, int bits) const;
  // The integer that it contains, if it is tiny for its precision: no ball could show that (m+2)/3 - (m-1)/3 is 1.
  std::optional<long> apparentInteger() const;

  void widen(double error);  // A real ball stays real.
  // Makes a part exactly zero if it contains zero and is tiny for the precision. A value that lies on a cut, but
  // came there through complex numbers, would otherwise straddle the cut at every precision.
  void snapToAxis();

 private:
  acb_t value_;
  int bits_ = 64;
};

// The result of an Arb function of one ball, or of two.
Ball ballFrom(void (*function)(acb_ptr, acb_srcptr, slong), const Ball& z);
Ball ballFrom(void (*function)(acb_ptr, acb_srcptr, acb_srcptr, slong), const Ball& a, const Ball& b);

inline Ball operator-(const Ball& a) { return ballFrom(acb_neg_round, a); }
inline Ball operator+(const Ball& a, const Ball& b) { return ballFrom(acb_add, a, b); }
inline Ball operator-(const Ball& a, const Ball& b) { return ballFrom(acb_sub, a, b); }
inline Ball operator*(const Ball& a, const Ball& b) { return ballFrom(acb_mul, a, b); }
inline Ball operator/(const Ball& a, const Ball& b) { return ballFrom(acb_div, a, b); }
inline Ball reciprocalOf(const Ball& z) { return ballFrom(acb_inv, z); }

// Shallow copies in one array, as Arb takes vectors. They must not be changed, nor outlive the balls.
std::vector<acb_struct> borrowedVector(std::span<const Ball> balls);

Expr realMidpointOf(const Ball& z);  // As an exact number.

Ball integerPower(const Ball& base, std::int64_t exponent);
Ball principalPower(const Ball& base, const Ball& exponent);
Ball elementaryValue(Builtin function, const Ball& z);
Ball gammaOf(const Ball& z);
enum class EllipticKind { First, Second, Third };
Ball ellipticValue(EllipticKind kind, std::span<const Ball> arguments);  // Complete if there is no amplitude.
Ball continuedHypergeometric(std::span<const Ball> upper, std::span<const Ball> lower, const Ball& z);
std::vector<Ball> polynomialRoots(std::span<const Ball> coefficients);

}  // namespace integrum::core
