// Equality and order of expressions, as rule conditions mean them.
#pragma once

#include <optional>

#include "runtime/expr/expr.h"

namespace integrum::core {

// The sign of a real constant, or of one in parameters that the assumptions settle; nothing for anything else.
std::optional<int> provableSign(Expr u);

// simplify, after what the assumptions allow for a constant.
Expr simplifyAssuming(Expr u);

bool eqQ(Expr u, Expr v);
bool neQ(Expr u, Expr v);

}  // namespace integrum::core
