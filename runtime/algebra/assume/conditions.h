// Conditions as the assumptions read them.
#pragma once

#include <optional>

#include "runtime/algebra/assume/facts.h"

namespace integrum::core {

// The parts that must all hold. A List counts as an And.
ExprVector conjunctsOf(Expr condition);

// A comparison as the signs that it allows the difference of its sides. Nothing for any other condition.
std::optional<RangeFact> readComparison(Expr condition);

// Whether it is Element[u, Integers] or Element[u, Reals] for a value u.
bool isDomainCondition(Expr condition);

}  // namespace integrum::core
