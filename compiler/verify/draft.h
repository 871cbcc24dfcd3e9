// A candidate instance: a formula for each unknown of the pattern, and a value for each symbol in those formulas.
// Equations are solved into the formulas, so they go on holding while the search changes the values.
#pragma once

#include <vector>

#include "compiler/verify/blanks.h"
#include "compiler/verify/constants.h"
#include "compiler/verify/goals.h"
#include "compiler/verify/rule_context.h"

namespace integrum::compiler {

// What stays the same during one attempt at an instance.
struct Attempt {
  const RuleContext& context;
  const Clause& rule;
  const Blanks& blanks;
  std::vector<const Requirement*> requirements;
  std::size_t localCount;
  Style style;
  Random& random;
};

struct Parameter {
  core::Expr symbol;
  core::Expr value;
  bool isExponent = false;
  core::Expr absentValue;  // Null unless it stands for an optional blank.
};

struct Draft {
  std::vector<core::Expr> formulas;  // One for each unknown.
  std::vector<Parameter> parameters;
  std::vector<const Pattern*> absent;

  // The formulas with the parameters' values put in. Throws Undefined.
  std::vector<core::Expr> values() const;
  Parameter* find(core::Expr symbol);
  // Gives each new symbol of the formula a value in the attempt's style.
  void addParameters(core::Expr formula, const Unknown& role, const Attempt& attempt);
};

// Given values of the unknowns, the locals after the assignments among the first `count` requirements.
Locals localsFor(const Attempt& attempt, const std::vector<core::Expr>& values, std::size_t count);

// An assignment changes the locals.
bool isMet(const Attempt& attempt, const Requirement& requirement, Locals& locals);

// The difference of the sides of the equation at this position among the requirements. Null if it has no value.
core::Expr residualOf(const Attempt& attempt, const std::vector<core::Expr>& values, std::size_t position);

}  // namespace integrum::compiler
