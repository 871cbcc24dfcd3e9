// How sums and products are set out in every format: the order of terms, and what goes below the fraction bar.
#pragma once

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Not an Expr, as the constructors would turn Sqrt[3/7] back into Sqrt[21]/7.
struct Factor {
  Expr base;
  Expr exponent;

  bool isSquareRoot() const {
    return exponent.isSmall() && exponent.smallNumerator() == 1 && exponent.smallDenominator() == 2;
  }
};

using Factors = ShortVector<Factor, 6>;

// No factor has a negative number as its exponent, and a coefficient of 1 is left out.
struct Quotient {
  bool negative = false;
  Factors above;
  Factors below;
};

// For any expression but a sum. Radicals of numbers take up the coefficient's denominator where that is shorter.
Quotient layOutProduct(Expr e);

bool hasMinusSign(Expr term);

// Canonical order, but with a positive term first if there is one.
ExprVector layOutSum(Expr e);

}  // namespace integrum::core
