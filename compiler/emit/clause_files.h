// The source files that hold conditions and results: one for each rule file, and one for all definitions.
#pragma once

#include <span>
#include <string>

#include "compiler/emit/pattern_library.h"
#include "compiler/tree/groups.h"
#include "compiler/tree/term_facts.h"

namespace integrum::compiler {

struct EmitContext {
  const Program& program;
  const CostModel& costs;
  PatternLibrary& patterns;
  std::string ruleSet;
};

std::string definitionSignature(const Definition& definition);
std::string groupName(const RuleGroup& group);
// The function that gives the group's bindings.
std::string shapeName(const RuleGroup& group);

Code ruleFileCode(std::span<const RuleGroup> groupsOfFile, const EmitContext& context);
Code definitionsCode(const EmitContext& context);

}  // namespace integrum::compiler
