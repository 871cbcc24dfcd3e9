// Expressions as polynomials in the variable: their shape, terms and content.
#pragma once

#include <cstdint>

#include "runtime/expr/expr.h"
#include "runtime/expr/structure.h"

namespace integrum::core {

// These three look at the structure only: nothing is expanded or cancelled.
bool isPolynomial(Expr e);
bool isPolynomialInPower(Expr e, Expr step);  // In x^step.
bool isRationalFunction(Expr e);

// Of a polynomial, or -1 for zero. Expands only where leading terms might cancel.
std::int64_t polynomialDegree(Expr e);

// Multiplied out and collected in whatever holds the variable, with simplified coefficients. Idempotent.
Expr expandToSum(Expr e);

struct PowerTerm {
  Expr exponent;
  Expr coefficient;  // Not zero. It holds the variable if e has factors such as Log[x].
};

// The terms of expandToSum(e), one for each power of the variable.
ShortVector<PowerTerm> powerTerms(Expr e);

// e = constant * rest, where rest has no factor without the variable, its sums included, and starts with a plus.
Split splitContent(Expr e);

}  // namespace integrum::core
