// The smallest way to write a product of powers of monomials and binomials in the functions of one angle.
#pragma once

#include "runtime/algebra/trig/trig_monomial.h"

namespace integrum::core {

// monomial * (a first + b second), where the pair is one of the four below.
struct TrigBinomial {
  enum class Pair { OneAndSine, OneAndCosine, SineAndCosine, Squares };
  Pair pair;
  Expr a;
  Expr b;
  SineCosinePowers monomial;
};

std::optional<TrigBinomial> asTrigBinomial(Expr e, const Angle& angle);

// The same value as e. Factors that are not such powers stay as they are.
Expr smallTrigProduct(Expr e, const Angle& angle);

}  // namespace integrum::core
