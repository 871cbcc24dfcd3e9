// Complex doubles with a running bound on their error. Ball has the same interface.
#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "runtime/numerics/evaluate.h"
#include "runtime/numerics/kernels.h"

namespace integrum::core {

// The bound is of first order, so users leave a margin. A part that is exactly zero is taken to be truly zero: that is
// how real values meet a cut from its principal side.
class Rough {
 public:
  static constexpr double kRounding = 0x1p-52;

  Rough() = default;
  Rough(double exact) : value_(exact) {}
  Rough(Complex exact, int /*bits*/) : value_(exact) {}

  // The rounding of one operation is added to the inherited error.
  static Rough rounded(Complex value, double inherited) {
    Rough result(value, 0);
    result.error_ = inherited + kRounding * result.size();
    return result;
  }
  static Rough unknown() { return rounded(0, std::numeric_limits<double>::infinity()); }
  static Rough ofNumber(Expr number, int bits);
  static Rough ofConstant(Builtin constant, int bits);

  int bits() const { return 50; }
  Complex midpoint() const { return value_; }
  double radius() const { return error_; }
  double size() const { return std::abs(value_.real()) + std::abs(value_.imag()); }  // At least the modulus.
  double modulusBound() const { return std::sqrt(std::norm(value_)) + error_; }
  bool isFinite() const { return std::isfinite(size() + error_); }
  bool isReal() const { return value_.imag() == 0; }
  bool isExactlyZero() const { return size() == 0 && error_ == 0; }
  std::optional<long> apparentInteger() const;

  void widen(double error) { error_ += error; }
  void snapToAxis() {}  // Doubles are too coarse to tell.

  friend Rough operator-(const Rough& a) {
    Rough result = a;
    result.value_ = -a.value_;
    return result;
  }
  friend Rough operator+(const Rough& a, const Rough& b) { return rounded(a.value_ + b.value_, a.error_ + b.error_); }
  friend Rough operator-(const Rough& a, const Rough& b) { return rounded(a.value_ - b.value_, a.error_ + b.error_); }
  friend Rough operator*(const Rough& a, const Rough& b) {
    const Complex u = a.value_;
    const Complex v = b.value_;
    return rounded({u.real() * v.real() - u.imag() * v.imag(), u.real() * v.imag() + u.imag() * v.real()},
                   (a.size() + a.error_) * b.error_ + b.size() * a.error_ + kUnderflow);
  }
  friend Rough operator/(const Rough& a, const Rough& b) { return a * reciprocalOf(b); }

  friend Rough reciprocalOf(const Rough& z) {
    const double size = z.size();
    if (!(size > 8 * z.error_ && size > 1e-140 && size < 1e140)) return unknown();
    const double scale = 1 / (z.value_.real() * z.value_.real() + z.value_.imag() * z.value_.imag());
    return rounded(std::conj(z.value_) * scale, (1.25 * z.error_ + kRounding * size) * scale);
  }

 private:
  static constexpr double kUnderflow = 1e-280;

  Complex value_;
  double error_ = 0;
};

Rough integerPower(const Rough& base, std::int64_t exponent);
Rough principalPower(const Rough& base, const Rough& exponent);
// Sqrt, Exp, Log, and the sine, cosine and tangent with their hyperbolic kin and inverses.
Rough elementaryValue(Builtin function, const Rough& z);
Rough gammaOf(const Rough& z);
Rough roughGamma(KernelArguments<Rough> arguments);
Rough roughGauss(KernelArguments<Rough> arguments);
// The constant coefficient comes first. Empty unless the roots can be told apart.
std::vector<Rough> polynomialRoots(std::span<const Rough> coefficients);

}  // namespace integrum::core
