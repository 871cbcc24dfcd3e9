// Runs the tree, and then the groups that it offers until one applies.
#include "runtime/match/compiled_rules.h"

#include <bit>

namespace integrum::core::match {

Selection::Selection(Expr integrand, std::span<std::uint64_t> offered) : offered_(offered.data()) {
  for (Expr factor : integrand.factors()) {
    dependentFactors_ += factor.dependent() ? 1 : 0;
    factorClasses_ |= classify(factor);
  }
  someClasses_ = factorClasses_ | (integrand.isProduct() ? classify(integrand) : 0);
  collectLandmarks(integrand, landmarks_);
}

std::span<const std::uint64_t> CompiledRules::offeredGroups(Expr integrand, Matcher& matcher) const {
  const std::span<std::uint64_t> offered = matcher.zeroedWords(groups_.size() / 64 + 1);
  Selection selection(integrand, offered);
  tree_(selection);
  return offered;
}

Rewrite CompiledRules::run(Expr integrand, bool buildResult, ExprVector* binding) const {
  Matcher matcher(integrand);
  Rewrite rewrite;
  const auto applies = [&](const Group& group) {
    const Rows rows = matcher.integrandBindings(group.shape);
    if (rows.empty()) return false;
    Trial trial(rows, buildResult);
    if (!group.tryRules(trial)) return false;
    if (binding != nullptr) binding->append(trial.binding());
    rewrite = {&rules_[group.firstRule + trial.rule()], trial.result()};
    return true;
  };
  for (const Group& group : groups_.first(leadingGroups_)) {
    if (applies(group)) return rewrite;
  }

  const std::span<const std::uint64_t> offered = offeredGroups(integrand, matcher);
  for (std::size_t word = 0; word < offered.size(); ++word) {
    for (std::uint64_t bits = offered[word]; bits != 0; bits &= bits - 1) {
      if (applies(groups_[64 * word + std::countr_zero(bits)])) return rewrite;
    }
  }
  return {};
}

}  // namespace integrum::core::match
