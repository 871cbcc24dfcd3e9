// Arithmetic modulo a polynomial in one variable, over the field of the others.
#pragma once

#include "runtime/risch/field.h"

namespace integrum::core::risch {

struct Modulus {
  Element polynomial;
  int variable;
  Field* field;

  int degree() const { return polynomial.degreeIn(variable); }

  // a/b as a polynomial of lower degree. Neither may have a pole at the modulus. Throws Undefined if b has no inverse.
  Element ratio(const Element& a, const Element& b) const;
  Element image(const Element& a) const { return ratio(a, 1); }

  // Images of the values times one common factor, which takes no inverse and keeps their linear relations.
  RecycledVector<Element> scaledImages(const RecycledVector<Element>& values) const;

  // The first remainder of at most this degree in Euclid's algorithm on the modulus and a, up to a factor.
  Element euclideanRemainder(const Element& a, int mostDegree) const;
};

}  // namespace integrum::core::risch
