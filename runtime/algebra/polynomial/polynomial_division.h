// Division and what follows from it, for polynomials in the variable. Results are collected like expandToSum's.
// Each function throws Undefined for input that is not a polynomial, or when what it seeks does not exist.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

struct QuotientAndRemainder {
  Expr quotient;
  Expr remainder;
};

// The dividend may also be a rational function whose denominator is coprime to the divisor. Then so is the quotient.
QuotientAndRemainder dividePolynomials(Expr dividend, Expr divisor);

// Without content.
Expr gcdOfPolynomials(Expr u, Expr v);

Expr resultantOfPolynomials(Expr u, Expr v);

Expr inverseModuloPolynomial(Expr u, Expr modulus);

// The list {s, t} with s u + t v = target, where s has a lower degree than v over its gcd with u.
Expr bezoutCofactors(Expr u, Expr v, Expr target);

}  // namespace integrum::core
