// The values that the search draws for blanks that may hold the variable, and for heads.
#pragma once

#include <string>
#include <vector>

#include "compiler/verify/random.h"
#include "runtime/expr/expr.h"

namespace integrum::compiler {

// What a rule suggests about one of its general blanks.
struct FunctionHints {
  std::string name;  // Coefficients are symbols named after it.
  std::string requiredHead;
  bool polynomial = false;
  std::vector<core::Expr> kernels;    // It may have to be a function of one of these, as in PolyQ[P, x^n].
  std::vector<core::Expr> relatives;  // It may have to be a multiple of one of these, or of its derivative.
};

// Throws Undefined.
core::Expr drawFunction(const FunctionHints& hints, Random& random);

// An elementary or special function of one argument.
core::Expr drawHead(Random& random);

}  // namespace integrum::compiler
