// Finds integrands that a rule fits, by building them from its pattern and its conditions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "compiler/verify/rule_context.h"

namespace integrum::compiler {

struct Instance {
  core::Expr integrand;
  Application application;  // Of this rule alone: an earlier rule may fit the integrand too.
};

struct SearchOptions {
  std::uint64_t seed = 1;
  // How many instances to aim at. More are added while a branch of an Or or an If has none.
  std::size_t count = 22;
  // Bounds the work on the rule to this many times the usual; 0 for no bound.
  double effort = 0;
  // If set, it is shown the first and most general instances, and says whether to look for more.
  std::function<bool(const std::vector<Instance>&)> wantsMore{};
};

struct SearchResult {
  std::vector<Instance> instances;  // Distinct; those with the most symbols come first.
  std::string obstacle;             // When there are none: what stood in the way most often.
};

// Works in the current arena. The result depends on the seed and the rule, and on other rules only through helpers
// that integrate. The author's own instances are not included, but variants of them are.
SearchResult findInstances(const RuleContext& context, const Rule& rule, const SearchOptions& options = {});

}  // namespace integrum::compiler
