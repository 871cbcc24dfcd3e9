// Cuts the rules into groups: runs of one shape, which share their bindings and their guards.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "compiler/ir/program.h"

namespace integrum::compiler {

struct RuleGroup {
  const RuleFile* file;
  std::span<const Rule> rules;
  std::size_t firstRule;  // Counted through all files.
  std::string shapeKey;
  int occurrence;  // How many groups of this shape come before it in its file.

  const Pattern& shape() const { return rules.front().clause.patterns.front(); }
};

// In order of priority.
std::vector<RuleGroup> groupRules(const Program& program);

}  // namespace integrum::compiler
