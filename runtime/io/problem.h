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

// Where the letter e is Euler's number. In LaTeX and after an integral sign it is so at least InPowers: where its
// exponent holds the variable, and in a bound.
enum class EulersE { Nowhere, InPowers, Everywhere };

// These accept input as people type it, or LaTeX (docs/input.md), and throw InputError or LimitReached.
Expr readTyped(std::string_view text, EulersE euler = EulersE::Nowhere);
Expr readCondition(std::string_view text);  // Such as 0 < a < b && Element[n, Integers].
Expr readAssumptions(std::string_view text);
Expr readBound(std::string_view text, EulersE euler = EulersE::Nowhere);  // It may be infinite.
Expr readVariable(std::string_view name);
// An integrand, or Int[f, t] or a declared operator's call, which name their own variable.
Problem readProblem(std::string_view text, Expr defaultVariable, EulersE euler = EulersE::Nowhere);

}  // namespace integrum::core
