// Writes the tree as switches and tests, cut into functions of bounded size.
#include "compiler/emit/tree_file.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

#include "compiler/tree/pattern_classes.h"

namespace integrum::compiler {
namespace {

constexpr std::size_t kMostInlineLines = 80;
constexpr std::size_t kMostCaseLines = 6;
constexpr std::size_t kMostCases = 24;

std::string hexadecimalLiteral(std::uint64_t value) {
  char digits[16];
  return "0x" + std::string(digits, std::to_chars(digits, digits + sizeof digits, value, 16).ptr);
}

const char* classTestName(TreeTest::Kind kind) {
  if (kind == TreeTest::Kind::SomeFactorIn) return "someFactorIn";
  return kind == TreeTest::Kind::TwoFactorsIn ? "twoFactorsIn" : "allFactorsIn";
}

class TreeWriter {
 public:
  Code write(std::span<const NamedTree> trees) {
    Code code{"namespace {", ""};
    Code roots;
    for (const NamedTree& named : trees) {
      groups_ = named.groups;
      inStage_ = false;
      append(roots, rootCode(named.landmarksFunction(), named.tree.byLandmarks));
      inStage_ = true;
      for (const auto& [word, stage] : named.tree.stages) append(roots, rootCode(named.stageFunction(word), stage));
      append(code,
             {"// In order of priority, as in table.cpp.", cat("enum GroupNumber", named.suffix, " : unsigned {")});
      for (const RuleGroup& group : groups_) code.push_back(groupName(group) + ",");
      append(code, {"};", ""});
    }
    append(code, functions_);
    append(code, {"}  // namespace", ""});
    append(code, roots);
    return code;
  }

 private:
  using Children = std::span<const TreeNode>;

  Code rootCode(const std::string& name, const TreeNode& root) {
    const Code body = nodeCode(root);
    Code code{cat("void ", name, "(Selection&", body.empty() ? "" : " s", ") {")};
    append(code, body);
    append(code, {"}", ""});
    return code;
  }

  Code nodeCode(const TreeNode& node) {
    std::vector<Code> statements;
    for (const std::size_t group : node.groups) {
      statements.push_back({cat(inStage_ ? "s.offerNow(" : "s.offer(", groupName(groups_[group]), ");")});
    }
    for (Children rest = node.children; !rest.empty();) {
      const TreeTest::Kind kind = rest.front().test.kind;
      const auto isOtherKind = [&](const TreeNode& child) { return child.test.kind != kind; };
      const Children run(rest.begin(), std::find_if(rest.begin(), rest.end(), isOtherKind));
      rest = rest.subspan(run.size());
      if (kind == TreeTest::Kind::Landmark) {
        statements.push_back({cat("for (const Landmark landmark : s.landmarks()) ", landmarkSwitch(run))});
      } else if (kind == TreeTest::Kind::DependentFactors) {
        statements.push_back(switchCode("s.dependentFactors()", run, kMostInlineLines));
      } else {
        for (const TreeNode& child : run) statements.push_back(ifCode(child));
      }
    }
    return bounded(std::move(statements));
  }

  Code ifCode(const TreeNode& node) {
    Code code;
    if (node.test.kind == TreeTest::Kind::AtLeastFactors) {
      code.push_back(cat("if (s.dependentFactors() >= ", node.test.value, ") {"));
    } else {
      appendComment(code, describeClasses(node.test.value));
      code.push_back(cat("if (s.", classTestName(node.test.kind), "(", hexadecimalLiteral(node.test.value), ")) {"));
    }
    append(code, nodeCode(node));
    code.emplace_back("}");
    return code;
  }

  Code switchCode(const std::string& subject, Children cases, std::size_t mostLines) {
    Code code{cat("switch (", subject, ") {")};
    for (const TreeNode& child : cases) {
      code.push_back(cat("case ", child.test.spelling.empty() ? cat(child.test.value) : child.test.spelling, ": {"));
      const Code body = nodeCode(child);
      append(code, body.size() > mostLines ? Code{outline(body)} : body);
      append(code, {"break;", "}"});
    }
    code.emplace_back("}");
    return code;
  }

  // Gives a call. Many cases are halved, so the cost grows with the logarithm of their number.
  std::string landmarkSwitch(Children cases) {
    if (cases.size() <= kMostCases) return outline(switchCode("landmark", cases, kMostCaseLines), true);
    const std::size_t half = cases.size() / 2;
    const std::string lower = landmarkSwitch(cases.first(half));
    const std::string upper = landmarkSwitch(cases.subspan(half));
    return outline({cat("if (landmark < ", cases[half].test.spelling, ") return ", lower), upper}, true);
  }

  // The statements in turn, packed into functions until few lines are left.
  Code bounded(std::vector<Code> statements) {
    for (;;) {
      std::vector<Code> packs(1);
      for (const Code& statement : statements) {
        if (!packs.back().empty() && packs.back().size() + statement.size() > kMostInlineLines) packs.emplace_back();
        append(packs.back(), statement);
      }
      if (packs.size() == 1 && packs[0].size() <= kMostInlineLines) return packs[0];
      statements.clear();
      for (const Code& pack : packs) statements.push_back({outline(pack)});
    }
  }

  // Moves the code into a function, and gives the call.
  std::string outline(const Code& body, bool takesLandmark = false) {
    const std::string name = hashedName("select", joined(body));
    if (written_.insert(name).second) {
      functions_.push_back(cat("void ", name, "(Selection& s", takesLandmark ? ", Landmark landmark" : "", ") {"));
      append(functions_, body);
      append(functions_, {"}", ""});
    }
    return cat(name, takesLandmark ? "(s, landmark);" : "(s);");
  }

  std::span<const RuleGroup> groups_;
  std::set<std::string> written_;
  Code functions_;
  bool inStage_ = false;
};

}  // namespace

std::vector<NamedTree> buildTrees(std::span<const RuleGroup> groups) {
  std::map<std::optional<OperatorForm>, std::vector<RuleGroup>> byOperator{{std::nullopt, {}}};
  for (const RuleGroup& group : groups) byOperator[group.form()].push_back(group);
  std::vector<NamedTree> trees;
  for (auto& [form, own] : byOperator) {
    DecisionTree tree = buildDecisionTree(own);
    trees.push_back(
        {form, form ? cat("Of", identifierFrom(form->name), "_", trees.size()) : "", std::move(own), std::move(tree)});
  }
  return trees;
}

Code treeCode(std::span<const NamedTree> trees, const EmitContext& context) {
  return sourceFile("compiled_rules.h", context.ruleSet, TreeWriter().write(trees));
}

}  // namespace integrum::compiler
