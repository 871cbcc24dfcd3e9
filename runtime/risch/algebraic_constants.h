// Elements that are constant at the zeros of a factor, and so algebraic over the constants there.
#pragma once

#include "runtime/risch/modulus.h"
#include "runtime/risch/tower.h"

namespace integrum::core::risch {

Modulus modulusOf(Tower& tower, int factor);  // In the factor's highest generator.

// The coefficients of the monic minimal polynomial of r, which is reduced, from the constant term up. Throws Undefined
// unless they are constant.
RecycledVector<Element> minimalPolynomial(Tower& tower, const Modulus& modulus, const Element& r);

// Throws Undefined for a constant that is only piecewise so, as it may not go inside a Subst.
Expr trueConstant(Tower& tower, const Element& constant);
Expr polynomialExpression(Tower& tower, const RecycledVector<Element>& constantCoefficients, Expr argument);

// Subst[Int[integrand, x], x, inner], which the rules work out.
Expr integralAt(Expr integrand, Expr inner);

// v = shift + scale base^exponent, with constants shift and scale, and an exponent above 1.
struct PowerForm {
  Element shift;
  Element scale;
  Element base;
  int exponent;
};
RecycledVector<PowerForm> powerFormsOf(Tower& tower, const Element& v);

// The constants that v tends to as its generators grow, and 0.
RecycledVector<Element> constantsAtInfinity(Tower& tower, const Element& v);

}  // namespace integrum::core::risch
