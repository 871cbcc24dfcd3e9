// The source file of the decision trees.
#pragma once

#include "compiler/emit/clause_files.h"
#include "compiler/tree/decision_tree.h"

namespace integrum::compiler {

// The groups of Int or of one declared operator, with their tree.
struct NamedTree {
  std::optional<OperatorForm> form;
  std::string suffix;  // Of its names in the code.
  std::vector<RuleGroup> groups;
  DecisionTree tree;

  std::string landmarksFunction() const { return "selectByLandmarks" + suffix; }
  std::string stageFunction(std::size_t word) const { return cat("selectStage", word, suffix); }
};

// That of Int is first, even if it has no rules.
std::vector<NamedTree> buildTrees(std::span<const RuleGroup> groups);

Code treeCode(std::span<const NamedTree> trees, const EmitContext& context);

}  // namespace integrum::compiler
