// Reads what a user asks to integrate, and warns where the text may not say what was meant.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "runtime/expr/expr.h"

namespace integrum::core {

struct Problem {
  Expr integrand;
  Expr variable;
  std::vector<std::string> warnings;  // At most one for each cause.
  Expr operatorCall{};                // If a declared operator is asked for; the integrand is then its subject.
  Expr assumed = Builtin::True;       // From Assuming[conditions, ...] around it.

  Expr posed() const { return operatorCall ? operatorCall : integrand; }
};

// These accept input as people type it (docs/command.md), and throw InputError or LimitReached.
Expr readTyped(std::string_view text);
Expr readCondition(std::string_view text);  // Such as 0 < a < b && Element[n, Integers].
Expr readAssumptions(std::string_view text);
Expr readBound(std::string_view text);  // It may be infinite.
Expr readVariable(std::string_view name);
// An integrand, or Int[f, t] or a declared operator's call, which name their own variable.
Problem readProblem(std::string_view text, Expr defaultVariable);

}  // namespace integrum::core
