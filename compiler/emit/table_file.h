// The source file that ties a rule set together: its groups, trees, rules and declarations.
#pragma once

#include "compiler/emit/tree_file.h"

namespace integrum::compiler {

// It defines kRuleSet.
Code tableCode(std::span<const NamedTree> trees, const EmitContext& context);

}  // namespace integrum::compiler
