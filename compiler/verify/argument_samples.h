// Numerical arguments on which a formula of a declaration can be tried.
#pragma once

#include <vector>

#include "compiler/verify/random.h"
#include "compiler/verify/rule_context.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::compiler {

// Exact numbers, and lists of them, that meet the clause's patterns and conditions.
std::vector<core::ExprVector> argumentsFor(const RuleContext& context, const Clause& formula, Random& random);

// The same for any call of the function.
std::vector<core::ExprVector> argumentsFor(const RuleContext& context, const FunctionDeclaration& function,
                                           Random& random);

// Exact and off both axes, where the branch cuts are. Most are inside the unit disc.
core::Expr drawComplexNumber(Random& random);
core::Expr drawRealNumber(Random& random);

}  // namespace integrum::compiler
