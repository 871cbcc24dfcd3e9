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
  someClasses_ = factorClasses_ | (integrand.isProduct() ? classify(integrand) : 0);
  collectLandmarks(integrand, landmarks_);
}

namespace {

// In order of priority, until one is taken.
template <class Take>
[[gnu::always_inline]] inline void offerGroups(const RuleTree& tree, Expr integrand, Matcher& matcher,
                                               const Take& take) {
  const std::span<std::uint64_t> offered = matcher.zeroedWords(tree.groups.size() / 64 + 1);
  Selection selection(integrand, offered);
  if (!selection.landmarks().empty()) tree.byLandmarks(selection);
  auto stage = tree.stages.begin();
  for (std::size_t word = 0; word < offered.size(); ++word) {
    if (stage != tree.stages.end() && stage->word == word) (stage++)->select(selection);
    for (std::uint64_t bits = offered[word] | selection.takeStageWord(); bits != 0; bits &= bits - 1) {
      if (take(64 * word + std::countr_zero(bits))) return;
    }
  }
}

}  // namespace

std::span<const std::uint64_t> CompiledRules::offeredGroups(Expr integrand, Matcher& matcher) const {
  const std::span<std::uint64_t> offered = matcher.zeroedWords(groups().size() / 64 + 1);
  offerGroups(integrals_, integrand, matcher, [&](std::size_t group) {
    offered[group / 64] |= std::uint64_t{1} << (group % 64);
    return false;
  });
  return offered;
}

Rewrite CompiledRules::applyOperator(Expr call) const {
  for (const OperatorTree& each : operators_) {
    if (fitsOperator(call, each.form)) return run(each.tree, call, call[0], true, nullptr);
  }
  return {};
}

Rewrite CompiledRules::run(const RuleTree& tree, Expr problem, Expr subject, bool buildResult,
                           ExprVector* binding) const {
  Matcher matcher(problem);
  Rewrite rewrite;
  const auto applies = [&](std::size_t index) __attribute__((always_inline)) {
    const Group& group = tree.groups[index];
    const Rows rows = matcher.integrandBindings(group.shape);
    if (rows.empty()) return false;
    Trial trial(rows, buildResult);
    if (!group.tryRules(trial)) return false;
    if (binding != nullptr) binding->append(trial.binding());
    rewrite = {&rules_[group.firstRule + trial.rule()], trial.result()};
    return true;
  };
  for (std::size_t index = 0; index < tree.leadingGroups; ++index) {
    if (applies(index)) return rewrite;
  }
  offerGroups(tree, subject, matcher, applies);
  return rewrite;
}

}  // namespace integrum::core::match
