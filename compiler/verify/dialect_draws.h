// What the search draws besides, for a rule in Rubi's dialect.
#pragma once

#include <vector>

#include "compiler/verify/draft.h"

namespace integrum::compiler {

// An inert or active trig head, for a share of the draws; else null.
core::Expr drawDialectHead(const Attempt& attempt);

// Appends functions of which the rule's tests suggest that a general blank is one. `parts` are those of its pattern.
void addDialectKernels(const Attempt& attempt, core::ExprSpan parts, std::vector<core::Expr>& kernels);

}  // namespace integrum::compiler
