// The expression for a solution.
#pragma once

#include "runtime/risch/extra_terms.h"
#include "runtime/risch/first_order.h"

namespace integrum::core::risch {

// The solution is for the integrand, with weight 1, and then the extra terms. Rational integrals and those of the extra
// terms are left to the rules. Throws Undefined if it divides by a constant that may be zero in disguise.
Expr answerOf(Tower& tower, const TowerBuilder& builder, const Solution& solution,
              const RecycledVector<ExtraTerm>& extras);

}  // namespace integrum::core::risch
