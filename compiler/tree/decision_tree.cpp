// Lists the tests that each shape implies, and merges the lists into a trie.
#include "compiler/tree/decision_tree.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "compiler/ir/operands.h"
#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {
namespace {

using PartRanks = std::map<std::string, std::uint64_t>;

std::vector<const Pattern*> requiredParts(const Pattern& shape) {
  std::vector<const Pattern*> parts;
  if (shape.kind != Pattern::Kind::Product) return parts;
  for (const Pattern& operand : shape.operands) {
    if (!isPlainBlank(operand) && !mayBeMissing(operand)) parts.push_back(&operand);
  }
  return parts;
}

// The most used parts are tested first, so that most shapes share those tests.
PartRanks rankParts(std::span<const RuleGroup> groups) {
  PartRanks parts;
  for (const RuleGroup& group : groups) {
    for (const Pattern* part : requiredParts(group.shape())) ++parts[patternKey(*part)];
  }
  std::vector<std::uint64_t*> uses;
  for (auto& [key, count] : parts) uses.push_back(&count);
  std::stable_sort(uses.begin(), uses.end(), [](const std::uint64_t* a, const std::uint64_t* b) { return *a > *b; });
  for (std::size_t rank = 0; rank < uses.size(); ++rank) *uses[rank] = rank;
  return parts;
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

void insertGroup(TreeNode* node, const Pattern& shape, std::size_t group, const PartRanks& ranks) {
  for (const auto& [landmark, spelling] : requiredLandmarks(shape)) {
    node = childFor(node, {TreeTest::Kind::Landmark, landmark, spelling});
  }
  std::map<std::uint64_t, const Pattern*> parts;
  for (const Pattern* part : requiredParts(shape)) parts.emplace(ranks.at(patternKey(*part)), part);
  const FactorCounts counts = factorCounts(shape);
  const auto insertBelow = [&](TreeNode* below) {
    if (!counts.mayHaveFree) below = childFor(below, {TreeTest::Kind::NoFreeFactor});
    for (const auto& [rank, part] : parts) below = childFor(below, {TreeTest::Kind::HasFactor, rank, "", part});
    below->groups.push_back(group);
  };
  if (counts.mostDependent == FactorCounts::kUnbounded) {
    const std::size_t fewest = counts.fewestDependent;
    return insertBelow(fewest == 0 ? node : childFor(node, {TreeTest::Kind::AtLeastFactors, fewest}));
  }
  for (std::size_t count = counts.fewestDependent; count <= counts.mostDependent; ++count) {
    insertBelow(childFor(node, {TreeTest::Kind::DependentFactors, count}));
  }
}

}  // namespace

TreeNode buildDecisionTree(std::span<const RuleGroup> groups) {
  const PartRanks ranks = rankParts(groups);
  TreeNode root;
  for (std::size_t i = 0; i < groups.size(); ++i) insertGroup(&root, groups[i].shape(), i, ranks);
  return root;
}

}  // namespace integrum::compiler
