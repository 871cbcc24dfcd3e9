// One attempt at an instance: changes a draft, a value at a time, until the rule fits it.
#pragma once

#include <optional>

#include "compiler/verify/draft.h"
#include "compiler/verify/instances.h"

namespace integrum::compiler {

struct ClimbResult {
  std::optional<Instance> instance;
  const Requirement* obstacle = nullptr;  // The first requirement that was left unmet, if any.
  core::Expr rejected;                    // An integrand that met them all, but that the rule did not fit.
};

// Throws LimitReached.
ClimbResult climb(const Attempt& attempt);

}  // namespace integrum::compiler
