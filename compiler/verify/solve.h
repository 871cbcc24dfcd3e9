// Solves one equation for one symbol, as far as the search for instances needs.
#pragma once

#include <optional>

#include "compiler/verify/random.h"
#include "runtime/expr/expr.h"

namespace integrum::compiler {

struct Solution {
  core::Expr symbol;
  core::Expr value;
};

// Makes `e` zero, by the first of `symbols` that occurs linearly, or else through a linear or quadratic factor.
// Throws Undefined.
std::optional<Solution> solveForZero(core::Expr e, core::ExprSpan symbols, Random& random);

}  // namespace integrum::compiler
