// Takes a problem from the reader to its finished answer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/engine/engine.h"
#include "runtime/interval/convergence.h"
#include "runtime/quadrature/agreement.h"
#include "runtime/quadrature/decimal.h"

namespace integrum::core {

enum class Status { Solved, Partial, Unsolved, Limit, Divergent, Numeric };

struct Outcome : Trace {
  Status status = Status::Unsolved;
  Expr result;  // The question itself unless it is solved, wholly or in part.
  std::optional<Limit> limit;
  std::string message;
  std::vector<std::string> warnings;
  bool isNonelementary = false;  // An integral remains, and the integrand provably has no elementary antiderivative.

  // Of a definite integral.
  std::optional<Decimal> value;
  std::optional<Agreement> agreement;
  std::optional<Divergence> divergence;
  Expr divergentIn;  // The variable that its point is a value of.
};

// The problem is an integrand, or the call of a declared operator in that variable. Earlier rule sets take priority.
// An open AssumptionScope applies; in its conditions the variable is x, whatever its name here. Throws nothing but
// std::bad_alloc.
Outcome integrate(Expr problem, Expr name, std::span<const RuleSet* const> ruleSets, const EngineOptions& options = {});

// Int[integrand, variable] for an integrand, and an operator's call as it is.
Expr questionFor(Expr problem, Expr variable);

}  // namespace integrum::core
