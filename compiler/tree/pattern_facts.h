// What is known of every expression that a pattern matches. The facts may be weak, but are never false.
#pragma once

#include <cstddef>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "compiler/ir/pattern.h"
#include "runtime/match/landmarks.h"

namespace integrum::compiler {

// Equal for patterns that bind alike, whatever their names. It reads as a pattern: c_ is free of x, u_ is anything.
std::string patternKey(const Pattern& pattern);

bool mustDepend(const Pattern& pattern);
bool mayMatchPower(const Pattern& pattern);

// The operands of a sum or product pattern that can take a subject which is no such sum or product.
std::vector<const Pattern*> soleTakers(const Pattern& flat);

struct FactorCounts {
  static constexpr std::size_t kUnbounded = std::numeric_limits<std::size_t>::max();

  std::size_t fewest = 0;
  std::size_t most = 0;
};
FactorCounts dependentFactorCounts(const Pattern& pattern);

// Of a whole integrand's pattern; each with its spelling in C++.
std::map<core::match::Landmark, std::string> requiredLandmarks(const Pattern& pattern);

}  // namespace integrum::compiler
