// Where a function of the variable can vanish on the real line.
#pragma once

#include <vector>

#include "runtime/expr/expr.h"

namespace integrum::core {

struct Root {
  Expr at;            // It may turn out not to be real.
  bool exact = true;  // Otherwise it is right to some 250 bits.
  Expr period{};      // Positive, if the root repeats.
};
using Roots = std::vector<Root>;

// All the isolated real zeros, and perhaps further points. Throws NotEstablished if they cannot be listed.
Roots zerosOf(Expr e);

// The positive period that a function of this argument has, if that of the function is given. Throws NotEstablished
// unless the argument is linear, with a slope of known sign.
Expr periodIn(Expr argument, Expr period);

}  // namespace integrum::core
