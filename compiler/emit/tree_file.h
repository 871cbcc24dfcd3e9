// The source file of the decision tree.
#pragma once

#include "compiler/emit/clause_files.h"
#include "compiler/tree/decision_tree.h"

namespace integrum::compiler {

// It defines `void selectGroups(Selection&)`.
Code treeCode(const TreeNode& root, std::span<const RuleGroup> groups, const EmitContext& context);

}  // namespace integrum::compiler
