// The tree that picks candidate groups. Its contract: it offers every group whose shape matches the integrand. As the
// offered groups then run in order, the result is that of trying the rules one by one.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "compiler/tree/groups.h"

namespace integrum::compiler {

struct TreeTest {
  // In the order in which a path from the root meets them.
  enum class Kind { Landmark, DependentFactors, AtLeastFactors, SomeFactorIn, TwoFactorsIn, AllFactorsIn };

  Kind kind = Kind::Landmark;
  std::uint64_t value = 0;    // The landmark, the count, or the set of factor classes.
  std::string spelling = {};  // Of a landmark.
};

// An integrand that reaches a node is offered its groups, and goes on to every child whose test it passes.
struct TreeNode {
  TreeTest test;
  std::vector<std::size_t> groups;
  std::vector<TreeNode> children;  // Sorted by kind and value.
};

struct DecisionTree {
  // The first groups are tried before the tree if their shapes are mere blanks, as those of linearity are: they are
  // quick to refuse, and take about every second integrand.
  std::size_t leadingGroups = 0;
  TreeNode byLandmarks;  // The groups that need a landmark.
  // The others, by the word of 64 groups that they are in. A stage runs only when the groups before it have failed.
  std::map<std::size_t, TreeNode> stages;
};

DecisionTree buildDecisionTree(std::span<const RuleGroup> groups);

}  // namespace integrum::compiler
