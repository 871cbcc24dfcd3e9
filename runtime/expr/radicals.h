// Products of rational powers of rational numbers, in a form that equal values share.
#pragma once

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// I, or a number to a fractional power.
inline bool isNumericRadical(Expr e) { return e == Builtin::I || (e.isPower() && e[0].isNumber() && e[1].isNumber()); }

class RadicalProduct {
 public:
  void multiply(Expr number, Expr exponent);
  void multiply(Expr radical);

  // Appends the radicals in canonical order, and returns the rational factor.
  Expr finish(ExprVector& radicals);

 private:
  struct PrimePower {
    Expr prime;
    Expr exponent;
  };

  void multiplyInteger(Expr positive, Expr exponent);
  void multiplyPrime(Expr prime, Expr exponent);

  Expr turn_ = 0;  // The exponent of -1.
  ShortVector<PrimePower> primes_;
};

}  // namespace integrum::core
