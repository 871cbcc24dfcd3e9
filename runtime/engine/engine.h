// Applies rules until no integral is left, within limits.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "runtime/engine/rule_set.h"
#include "runtime/expr/errors.h"

namespace integrum::core {

// Time, memory and cancellation are the arena's Budget, as they also cover reading and writing.
struct EngineOptions {
  std::size_t mostSteps = 200000;
  std::size_t mostDepth = 1000;
  std::size_t mostLeaves = 2000000;  // Of an integrand or the answer.
  bool recordSteps = false;
  bool tidy = true;
  bool real = false;   // The variable and the parameters are real, and the answer is to be real and continuous.
  bool cases = false;  // The special values of parameters get answers of their own.
  bool principalValue = false;
  bool verify = false;  // Quadrature then looks at every definite integral thoroughly.
  int digits = 15;      // Of the decimal value of a definite integral.
};

// Here and below, a problem is an integrand or the call of a declared operator.
struct Step {
  const RuleInfo* rule;
  int depth;
  Expr problem;
  Expr result;
};

struct Trace {
  std::vector<Step> steps;
  std::vector<Expr> stuck;  // Problems that no rule fits, or that lead back to themselves.
};

inline Expr inertIntegral(Expr integrand) { return call(Builtin::Int, {integrand, variable()}); }

// As the rules leave it, with what they cannot do still in it. Earlier rule sets take priority. Throws LimitReached.
Expr rewriteFully(Expr problem, std::span<const RuleSet* const> ruleSets, const EngineOptions& options, Trace& trace);

void checkSize(Expr e, const EngineOptions& options);

// Only the first rule's result, with its integrals left in it. Helpers that integrate use `ruleSets`.
// `rewrite` stands in for the rule sets at the top, so that the verifier can apply one rule alone. Throws LimitReached.
Rewrite rewriteOnce(Expr integrand, const RuleSet& rewrite, std::span<const RuleSet* const> ruleSets,
                    const EngineOptions& options = {});

// For helpers, inside a running engine: the antiderivative, or null if an integral would remain.
Expr tryIntegrate(Expr integrand);
// Likewise e with every integral and operator in it worked out.
Expr tryWorkOut(Expr e);

}  // namespace integrum::core
