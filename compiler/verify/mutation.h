// Measures the verifier: damages the result of a rule that is right, and sees whether that is noticed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "compiler/verify/rule_context.h"

namespace integrum::compiler {

struct MutationTally {
  std::size_t caught = 0;           // With a counterexample.
  std::vector<std::string> missed;  // Passed, though a far larger search has a counterexample.
  std::size_t harmless = 0;         // That search finds the derivative unchanged too.
  std::size_t inapplicable = 0;     // Rejected for want of an instance; these say nothing of the check.

  void add(const MutationTally& other);
  // Of the mutants that change the derivative; 0 if there are none.
  double percentCaught() const;
};

// Each mutant flips one sign or changes one constant or exponent. Works in the current arena, which it resets.
MutationTally mutateRule(const RuleContext& context, const Rule& rule, std::uint64_t seed, std::size_t mostMutants);

}  // namespace integrum::compiler
