// The passes of the back end, in order, and the header by which programs reach their output.
#include "compiler/emit/emit.h"

#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "compiler/emit/table_file.h"
#include "compiler/support/stable_hash.h"

namespace integrum::compiler {
namespace {

// cmake/Rules.cmake works out the same path.
std::string sourcePathFor(const RuleFile& file) {
  std::string path = file.name.ends_with(".m") ? file.name.substr(0, file.name.size() - 2) : file.name;
  for (std::size_t at = path.find("../"); at != std::string::npos; at = path.find("../")) path.replace(at, 2, "up");
  return cat("rules/", path.substr(path.starts_with('/') ? 1 : 0), ".cpp");
}

void addRuleFiles(std::span<const RuleGroup> groups, const EmitContext& context, GeneratedFiles& files) {
  auto first = groups.begin();
  for (const RuleFile& file : context.program.files) {
    const auto end = std::find_if(first, groups.end(), [&](const RuleGroup& group) { return group.file != &file; });
    if (!files.emplace(sourcePathFor(file), render(ruleFileCode({first, end}, context))).second) {
      throw std::runtime_error(cat("two rule files are named ", file.name, "; rename one, or list them in a manifest"));
    }
    first = end;
  }
}

// Rubi's file names are formulas, which build tools stumble over, and a build cannot tell which of them a loader names.
void addRuleShards(std::span<const RuleGroup> groups, const EmitContext& context, GeneratedFiles& files) {
  constexpr std::size_t kRuleShards = 32;  // cmake/Rules.cmake has the same number.
  std::vector<std::vector<RuleGroup>> shards(kRuleShards);
  for (const RuleGroup& group : groups) shards[(stableHash(group.file->name) >> 32) % kRuleShards].push_back(group);
  for (std::size_t i = 0; i < kRuleShards; ++i)
    files[cat("rules_", i, ".cpp")] = render(ruleFileCode(shards[i], context));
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
  if (program.dialect == Dialect::None) {
    addRuleFiles(groups, context, files);
  } else {
    addRuleShards(groups, context, files);
  }
  files["definitions.cpp"] = render(definitionsCode(context));
  const std::vector<NamedTree> trees = buildTrees(groups);
  files["tree.cpp"] = render(treeCode(trees, context));
  Code table = tableCode(trees, context);
  append(table, accessorCode(name));
  files["table.cpp"] = render(table);
  files[name + ".h"] = render(headerCode(name));
  for (int index = 0; index < PatternLibrary::kShards; ++index) {
    const Code shard = patterns.shard(index);
    files[cat("shapes_", index, ".cpp")] = render(shard.empty() ? shard : sourceFile("patterns.h", name, shard));
  }
  return files;
}

}  // namespace integrum::compiler
