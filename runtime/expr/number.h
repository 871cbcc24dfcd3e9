// Exact arithmetic on expressions that are numbers.
#pragma once

#include <gmp.h>

#include <string>

#include "runtime/expr/expr.h"

namespace integrum::core {

// A GMP fraction that frees itself.
class BigRational {
 public:
  BigRational() { mpq_init(value_); }
  explicit BigRational(Expr number);
  ~BigRational() { mpq_clear(value_); }
  BigRational(const BigRational&) = delete;
  BigRational& operator=(const BigRational&) = delete;

  mpq_ptr get() { return value_; }
  mpz_ptr top() { return mpq_numref(value_); }
  mpz_ptr bottom() { return mpq_denref(value_); }

 private:
  mpq_t value_;
};

Expr numberFrom(mpq_srcptr canonical);
Expr numberFrom(mpz_srcptr integer);

Expr addNonzeroNumbers(Expr a, Expr b);
inline Expr addNumbers(Expr a, Expr b) {
  if (a == 0) return b;
  return b == 0 ? a : addNonzeroNumbers(a, b);
}
Expr multiplyNumbersOtherThanOne(Expr a, Expr b);
inline Expr multiplyNumbers(Expr a, Expr b) {
  if (a == 1) return b;
  return b == 1 ? a : multiplyNumbersOtherThanOne(a, b);
}
Expr raiseNumber(Expr base, Expr integerExponent);
int compareBigNumbers(Expr a, Expr b);
inline int compareNumbers(Expr a, Expr b) {
  if (!a.isSmall() || !b.isSmall()) return compareBigNumbers(a, b);
  const __int128_t left = __int128_t{a.smallNumerator()} * b.smallDenominator();
  const __int128_t right = __int128_t{b.smallNumerator()} * a.smallDenominator();
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}
Expr numeratorOf(Expr number);
Expr denominatorOf(Expr number);
Expr floorOf(Expr number);
Expr truncated(Expr number);
Expr absoluteValue(Expr number);
Expr gcdOfNumbers(Expr a, Expr b);  // The greatest rational of which both are integer multiples.
bool isEvenInteger(Expr e);
bool isOddInteger(Expr e);
std::size_t bitsOfNumber(Expr number);  // Of the longer of numerator and denominator.
double toDouble(Expr number);
std::string numberText(Expr number);

}  // namespace integrum::core
