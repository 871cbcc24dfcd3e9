// What a rule needs around it to be applied alone, and the limits under which that is done.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <vector>

#include "compiler/interpreter/interpreter.h"

namespace integrum::compiler {

struct RuleContext {
  const Program& program;
  const Interpreter& interpreter;              // Of that program.
  std::vector<const core::RuleSet*> ruleSets;  // For the helpers that integrate.
  // Where all work on the rule ends: at a count of the arena's polls, which repeats exactly, or else at a time.
  std::uint64_t lastPoll = UINT64_MAX;
  std::chrono::steady_clock::time_point deadline = std::chrono::steady_clock::time_point::max();

  bool isSpent() const;
};

inline constexpr std::size_t kBytesForInstance = std::size_t{8} << 20;

// Runs `work` inside an engine, so that helpers can integrate. False if it reached a limit.
bool runWithinLimits(const RuleContext& context, const std::function<void()>& work,
                     std::size_t bytes = kBytesForInstance);

}  // namespace integrum::compiler
