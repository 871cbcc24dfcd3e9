// Lists the tests that each shape implies, and merges the lists into a trie.
#include "compiler/tree/decision_tree.h"

#include <algorithm>
#include <bit>
#include <tuple>

#include "compiler/ir/operands.h"
#include "compiler/tree/pattern_classes.h"
#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {
namespace {

using core::match::FactorClasses;

constexpr std::size_t kMostLeadingGroups = 4;

bool isMereBlanks(const Pattern& shape) {
  return shape.kind == Pattern::Kind::Blank ||
         (shape.kind == Pattern::Kind::Product && std::ranges::all_of(shape.operands, isPlainBlank));
}

// The narrowest first, as it refuses most.
std::vector<TreeTest> classTests(const Pattern& shape) {
  std::vector<FactorClasses> needed;
  FactorClasses allowed = 0;
  if (shape.kind == Pattern::Kind::Product) {
    for (const Pattern& operand : shape.operands) {
      const FactorClasses classes = classesOf(operand);
      allowed |= classes;
      if (!mayBeMissing(operand) && classes != kEveryClass) needed.push_back(classes & ~kProductClass);
    }
  } else {
    const FactorClasses classes = classesOf(shape);
    if (classes != kEveryClass) needed.push_back(classes);
    allowed = (classes & kProductClass) != 0 ? kEveryClass : classes;
  }
  std::ranges::sort(needed, {}, [](FactorClasses classes) { return std::pair(std::popcount(classes), classes); });

  std::vector<TreeTest> tests;
  for (const FactorClasses classes : needed) {
    if (!tests.empty() && tests.back().value == classes) continue;
    const auto within = std::ranges::count_if(needed, [&](FactorClasses other) { return (other & ~classes) == 0; });
    tests.push_back({within > 1 ? TreeTest::Kind::TwoFactorsIn : TreeTest::Kind::SomeFactorIn, classes});
  }
  if (allowed != kEveryClass) tests.push_back({TreeTest::Kind::AllFactorsIn, allowed});
  return tests;
}

TreeNode* childFor(TreeNode* node, const TreeTest& test) {
  const auto precedes = [](const TreeNode& child, const TreeTest& wanted) {
    return std::tie(child.test.kind, child.test.value) < std::tie(wanted.kind, wanted.value);
  };
  auto at = std::lower_bound(node->children.begin(), node->children.end(), test, precedes);
  if (at == node->children.end() || at->test.kind != test.kind || at->test.value != test.value) {
    at = node->children.insert(at, {test, {}, {}});
  }
  return &*at;
}

void insertGroup(DecisionTree& tree, const Pattern& shape, std::size_t group) {
  const auto landmarks = requiredLandmarks(shape);
  TreeNode* node = landmarks.empty() ? &tree.stages[group / 64] : &tree.byLandmarks;
  for (const auto& [landmark, spelling] : landmarks) {
    node = childFor(node, {TreeTest::Kind::Landmark, landmark, spelling});
  }
  const std::vector<TreeTest> tests = classTests(shape);
  const auto insertBelow = [&](TreeNode* below) {
    for (const TreeTest& test : tests) below = childFor(below, test);
    below->groups.push_back(group);
  };
  const auto [fewest, most] = dependentFactorCounts(shape);
  if (most == FactorCounts::kUnbounded) {
    return insertBelow(fewest == 0 ? node : childFor(node, {TreeTest::Kind::AtLeastFactors, fewest}));
  }
  for (std::size_t count = fewest; count <= most; ++count) {
    insertBelow(childFor(node, {TreeTest::Kind::DependentFactors, count}));
  }
}

}  // namespace

DecisionTree buildDecisionTree(std::span<const RuleGroup> groups) {
  DecisionTree tree;
  std::size_t next = 0;
  while (next < std::min(groups.size(), kMostLeadingGroups) && isMereBlanks(groups[next].subjectShape())) ++next;
  tree.leadingGroups = next;
  for (; next < groups.size(); ++next) insertGroup(tree, groups[next].subjectShape(), next);
  return tree;
}

}  // namespace integrum::compiler
