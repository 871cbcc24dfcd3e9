// The passes of the back end, in order, and the two files that tie their output together.
#include "compiler/emit/emit.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <stdexcept>

#include "compiler/emit/tree_file.h"
#include "compiler/ir/show.h"

namespace integrum::compiler {
namespace {

// cmake/Rules.cmake works out the same path.
std::string sourcePathFor(const RuleFile& file) {
  std::string path = file.name.ends_with(".m") ? file.name.substr(0, file.name.size() - 2) : file.name;
  for (std::size_t at = path.find("../"); at != std::string::npos; at = path.find("../")) path.replace(at, 2, "up");
  return cat("rules/", path.substr(path.starts_with('/') ? 1 : 0), ".cpp");
}

std::string signatureForC(const std::string& name) {
  return cat("const struct integrum_rules* integrum_generated_", name, "(void)");
}

// Users include this from C and from C++17, so it needs no other header.
Code headerCode(const std::string& name) {
  return {"#pragma once",
          "",
          "struct integrum_rules;",
          "",
          "#ifdef __cplusplus",
          "namespace integrum::core {",
          "class RuleSet;",
          "}  // namespace integrum::core",
          "namespace integrum::generated {",
          cat("const core::RuleSet& ", name, "();"),
          "}  // namespace integrum::generated",
          cat("extern \"C\" ", signatureForC(name), ";"),
          "#else",
          cat(signatureForC(name), ";"),
          "#endif"};
}

Code accessorCode(const std::string& name) {
  return {"",
          "namespace integrum::generated {",
          cat("const core::RuleSet& ", name, "() { return rule_sets::", name, "::kRuleSet; }"),
          "}  // namespace integrum::generated",
          "",
          cat("extern \"C\" ", signatureForC(name), " {"),
          cat("return reinterpret_cast<const integrum_rules*>(&integrum::generated::", name, "());"),
          "}"};
}

// Line numbers and rule numbers appear only here, so that an edit leaves other rule files' sources alone.
Code tableCode(std::span<const RuleGroup> groups, const DecisionTree& tree, const EmitContext& context) {
  std::set<std::string> declarations{cat("TreeFunction ", kLandmarkTreeName, ";")};
  Code stageRows{"};", "", "constexpr Stage kStages[] = {"};
  for (const auto& [word, stage] : tree.stages) {
    declarations.insert(cat("TreeFunction ", stageName(word), ";"));
    stageRows.push_back(cat("{", stageName(word), ", ", word, "},"));
  }
  Code groupRows{"", "constexpr Group kGroups[] = {"};
  Code ruleRows{"};", "", "constexpr RuleInfo kRules[] = {"};
  for (const RuleGroup& group : groups) {
    const std::string shape = shapeName(group);
    declarations.insert({cat("PatternFunction ", shape, ";"), cat("GroupFunction ", groupName(group), ";")});
    groupRows.push_back(cat("{", shape, ", ", groupName(group), ", ", group.firstRule, "},"));
    for (const Rule& rule : group.rules) {
      const std::string texts = joined({stringLiteral(rule.name), stringLiteral(rule.method),
                                        stringLiteral(showReferences(rule)), stringLiteral(group.file->name)});
      ruleRows.push_back(cat("{", texts, ", ", rule.clause.location.line, "},"));
    }
  }
  Code body(declarations.begin(), declarations.end());
  if (!groups.empty()) {
    append(body, groupRows);
    if (!tree.stages.empty()) append(body, stageRows);
    append(body, ruleRows);
    body.emplace_back("};");
  }
  append(body,
         {"",
          cat("constexpr CompiledRules kRuleSet(", kLandmarkTreeName, ", ", tree.stages.empty() ? "{}, " : "kStages, ",
              tree.leadingGroups, ", ", groups.empty() ? "{}, {}" : "kGroups, kRules", ");"),
          ""});
  Code code = sourceFile("compiled_rules.h", context.ruleSet, body);
  append(code, accessorCode(context.ruleSet));
  return code;
}

}  // namespace

bool isRuleSetName(const std::string& name) {
  return !name.empty() && std::isdigit(static_cast<unsigned char>(name.front())) == 0 && identifierFrom(name) == name &&
         !isReservedWord(name);
}

GeneratedFiles emitProgram(const Program& program, const std::string& name) {
  const std::vector<RuleGroup> groups = groupRules(program);
  const CostModel costs(program);
  PatternLibrary patterns;
  const EmitContext context{program, costs, patterns, name};

  GeneratedFiles files;
  auto first = groups.begin();
  for (const RuleFile& file : program.files) {
    const auto end = std::find_if(first, groups.end(), [&](const RuleGroup& group) { return group.file != &file; });
    if (!files.emplace(sourcePathFor(file), render(ruleFileCode({first, end}, context))).second) {
      throw std::runtime_error(cat("two rule files are named ", file.name, "; rename one, or list them in a manifest"));
    }
    first = end;
  }
  files["definitions.cpp"] = render(definitionsCode(context));
  const DecisionTree tree = buildDecisionTree(groups);
  files["tree.cpp"] = render(treeCode(tree, groups, context));
  files["table.cpp"] = render(tableCode(groups, tree, context));
  files[name + ".h"] = render(headerCode(name));
  for (int index = 0; index < PatternLibrary::kShards; ++index) {
    const Code shard = patterns.shard(index);
    files[cat("shapes_", index, ".cpp")] = render(shard.empty() ? shard : sourceFile("patterns.h", name, shard));
  }
  return files;
}

}  // namespace integrum::compiler
