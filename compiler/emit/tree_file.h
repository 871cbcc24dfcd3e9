// The source file of the decision tree.
#pragma once

#include "compiler/emit/clause_files.h"
#include "compiler/tree/decision_tree.h"

namespace integrum::compiler {

inline constexpr const char* kLandmarkTreeName = "selectByLandmarks";
std::string stageName(std::size_t word);

// It defines the functions of these names.
Code treeCode(const DecisionTree& tree, std::span<const RuleGroup> groups, const EmitContext& context);

}  // namespace integrum::compiler
