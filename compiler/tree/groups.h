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

  const Pattern& shape() const { return rules.front().clause.patterns.front(); }
  const std::optional<OperatorForm>& form() const { return rules.front().form; }
  // What the tree selects by: the integrand, or an operator's first argument.
  const Pattern& subjectShape() const { return form() ? shape().operands[1] : shape(); }
};

// In order of priority.
std::vector<RuleGroup> groupRules(const Program& program);

}  // namespace integrum::compiler
