// Checks one rule: on each instance, the derivative of its result must be the integrand. An operator's rule
// must meet the check of that operator's declaration.
#pragma once

#include <string>
#include <vector>

#include "compiler/verify/instances.h"

namespace integrum::compiler {

enum class Finding {
  Verified,
  Wrong,        // There is a counterexample.
  NoInstance,   // None was found, or none could be evaluated.
  BadInstance,  // One that the author gave is unreadable, or the rule does not fit it.
};

struct Verification {
  Finding finding = Finding::Verified;
  std::string message{};                 // Unless verified; further lines are indented.
  std::vector<std::string> checked{};    // The integrands on which the rule was right.
  std::vector<std::string> undecided{};  // Those on which it could not be evaluated, each with the reason.
};

// Works in the current arena, which must know the program's declarations.
Verification verifyRule(const RuleContext& context, const Rule& rule, const SearchOptions& options = {});

}  // namespace integrum::compiler
