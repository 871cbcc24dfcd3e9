// One attempt at an instance: changes a draft, a value at a time, until the rule fits it.
#pragma once

#include <optional>

#include "compiler/verify/draft.h"
#include "compiler/verify/instances.h"

namespace integrum::compiler {

struct ClimbResult {
  std::optional<Instance> instance;
  Draft draft;                            // That gave the instance.
  const Requirement* obstacle = nullptr;  // The first requirement that was left unmet, if any.
  core::Expr rejected;                    // An integrand that met them all, but that the rule did not fit.
};

// Starts from nothing, or from the exponents and formulas of a draft that met these requirements. Throws LimitReached.
ClimbResult climb(const Attempt& attempt, const Draft* earlier);

}  // namespace integrum::compiler
