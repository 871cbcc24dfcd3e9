// Expressions multiplied out in the variable, with factored coefficients.
#pragma once

#include "runtime/algebra/rational/ring.h"

namespace integrum::core {

struct CollectedTerm {
  Expr monomial;  // What holds the variable: 1, x^2, x^n, x Log[x].
  Fraction coefficient;
};

// The monomials differ and no coefficient is zero.
using Collected = RecycledVector<CollectedTerm>;

// The ring must cover the coefficients of e.
Collected collect(Ring& ring, Expr e);

// The sum of the terms, each with a compact coefficient.
Expr renderCollected(Ring& ring, const Collected& terms);

// Whether collecting e would neither multiply out nor merge any terms.
bool isCollected(Expr e);

}  // namespace integrum::core
