// Expressions that a trip through a Ring would give back as they are: most of those that are simplified.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// Whether e is a product of powers of symbols, calls and short sums, where no sum has a factor, none is a multiple of
// another, and no sign or bracket would save a leaf. False is always safe.
bool isPlainlyCompact(Expr e);

}  // namespace integrum::core
