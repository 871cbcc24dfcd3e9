// Special values and symmetries of the trigonometric family.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// A simpler form of head[argument], or null.
Expr evaluateTrig(Builtin head, Expr argument);

}  // namespace integrum::core
