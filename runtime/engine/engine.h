// Applies rules until no integral is left, within limits.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/engine/rule_set.h"
#include "runtime/expr/errors.h"

namespace integrum::core {

enum class Status { Solved, Partial, Unsolved, Limit };

// Time, memory and cancellation are the arena's Budget, as they also cover reading and writing.
struct EngineOptions {
  std::size_t mostSteps = 200000;
  std::size_t mostDepth = 1000;
  std::size_t mostLeaves = 2000000;  // Of an integrand or the answer.
  bool recordSteps = false;
  bool tidy = true;
};

struct Step {
  const RuleInfo* rule;
  int depth;
  Expr integrand;
  Expr result;
};

struct Outcome {
  Status status = Status::Unsolved;
  Expr result;  // Int[integrand, variable] when unsolved or at a limit.
  std::optional<Limit> limit;
  std::string message;
  std::vector<Step> steps;
  std::vector<Expr> stuck;  // Integrands that no rule fits, or that lead back to themselves.
};

// Earlier rule sets take priority. Throws nothing but std::bad_alloc.
Outcome integrate(Expr integrand, Expr integrationVariable, std::span<const RuleSet* const> ruleSets,
                  const EngineOptions& options = {});

// Only the first rule's result, with its integrals left in it. Helpers that integrate use `ruleSets`.
// `rewrite` stands in for the rule sets at the top, so that the verifier can apply one rule alone. Throws LimitReached.
Rewrite rewriteOnce(Expr integrand, const RuleSet& rewrite, std::span<const RuleSet* const> ruleSets,
                    const EngineOptions& options = {});

// For helpers, inside a running engine: the antiderivative, or null if an integral would remain.
Expr tryIntegrate(Expr integrand);

}  // namespace integrum::core
