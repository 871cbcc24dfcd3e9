// Functions outside the tower whose derivatives lie in it. Each is offered to the solver as one more right-hand side,
// and is in the answer if its weight is not zero.
#pragma once

#include "runtime/risch/tower_builder.h"

namespace integrum::core::risch {

// Its derivative is that of the integral of `outer`, with `inner` for x.
struct ExtraTerm {
  Element derivative;
  Expr outer;
  Element inner;
  Expr innerAsWritten{};  // If the integrand shows it.
};

// The logarithms, arctangents and inverse sines that the sums and radicands of the integrand suggest.
RecycledVector<ExtraTerm> elementaryTerms(Tower& tower, TowerBuilder& builder);

// A quick test: without an exponential, or a logarithm below the line, there are none of the following.
bool mayHaveSpecialTerms(const Tower& tower, const Element& integrand);

// Those that the rules write with ExpIntegralEi, Erf and Gamma: integrals of E^x times a rational function, and of
// E^(x^n) x^j.
RecycledVector<ExtraTerm> specialTerms(Tower& tower, TowerBuilder& builder, const Element& integrand);

}  // namespace integrum::core::risch
