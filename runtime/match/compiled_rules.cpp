// Runs the tree, and then the groups that it offers until one applies.
#include "runtime/match/compiled_rules.h"

#include <bit>

namespace integrum::core::match {

Selection::Selection(Expr integrand, std::span<std::uint64_t> offered) : offered_(offered.data()) {
  for (Expr factor : integrand.factors()) {
    dependentFactors_ += factor.dependent() ? 1 : 0;
    const FactorClasses found = classify(factor);
    repeatedClasses_ |= factorClasses_ & found;
    factorClasses_ |= found;
  }
  someClasses_ = factorClasses_ |
                 (integrand.isProduct() ? factorClass(integrand.isFree() ? BaseForm::Free : BaseForm::Product) : 0);
  collectLandmarks(integrand, landmarks_);
}

std::span<const std::uint64_t> CompiledRules::offeredGroups(Expr integrand, Matcher& matcher) const {
  const std::span<std::uint64_t> offered = matcher.zeroedWords(groups_.size() / 64 + 1);
  Selection selection(integrand, offered);
  byLandmarks_(selection);
  for (const Stage& stage : stages_) {
    stage.select(selection);
    offered[stage.word] |= selection.takeStageWord();
  }
  return offered;
}

Rewrite CompiledRules::run(Expr integrand, bool buildResult, ExprVector* binding) const {
  Matcher matcher(integrand);
  Rewrite rewrite;
  const auto applies = [&](const Group& group) __attribute__((always_inline)) {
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

  const std::span<std::uint64_t> offered = matcher.zeroedWords(groups_.size() / 64 + 1);
  Selection selection(integrand, offered);
  if (!selection.landmarks().empty()) byLandmarks_(selection);
  auto stage = stages_.begin();
  for (std::size_t word = 0; word < offered.size(); ++word) {
    if (stage != stages_.end() && stage->word == word) (stage++)->select(selection);
    for (std::uint64_t bits = offered[word] | selection.takeStageWord(); bits != 0; bits &= bits - 1) {
      if (applies(groups_[64 * word + std::countr_zero(bits)])) return rewrite;
    }
  }
  return {};
}

}  // namespace integrum::core::match
