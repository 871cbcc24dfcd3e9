// The tree that picks candidate groups. Its contract: it offers every group whose shape matches the integrand, once.
// As the offered groups then run in order, the result is that of trying the rules one by one.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "compiler/tree/groups.h"

namespace integrum::compiler {

struct TreeTest {
  // In the order in which a path from the root meets them.
  enum class Kind { Landmark, DependentFactors, AtLeastFactors, NoFreeFactor, HasFactor };

  Kind kind = Kind::Landmark;
  std::uint64_t value = 0;        // The landmark, the count, or the rank of the part.
  std::string spelling = {};      // Of a landmark.
  const Pattern* part = nullptr;  // Of HasFactor.
};

// An integrand that reaches a node is offered its groups, and goes on to every child whose test it passes.
struct TreeNode {
  TreeTest test;
  std::vector<std::size_t> groups;
  std::vector<TreeNode> children;  // Sorted by kind and value.
};

TreeNode buildDecisionTree(std::span<const RuleGroup> groups);

}  // namespace integrum::compiler
