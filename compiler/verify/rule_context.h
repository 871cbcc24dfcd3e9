// What a rule needs around it to be applied alone, and the limits under which that is done.
#pragma once

#include <functional>
#include <vector>

#include "compiler/interpreter/interpreter.h"

namespace integrum::compiler {

struct RuleContext {
  const Program& program;
  const Interpreter& interpreter;              // Of that program.
  std::vector<const core::RuleSet*> ruleSets;  // For the helpers that integrate.
};

inline constexpr std::size_t kBytesForInstance = std::size_t{8} << 20;

// Runs `work` inside an engine, so that helpers can integrate. False if it reached a limit.
bool runWithinLimits(const RuleContext& context, const std::function<void()>& work,
                     std::size_t bytes = kBytesForInstance);

}  // namespace integrum::compiler
