// Runs the tree, and then the groups that it offers until one applies.
#include "runtime/match/compiled_rules.h"

namespace integrum::core::match {

Selection::Selection(Matcher& matcher, Expr integrand) : matcher_(matcher) {
  for (Expr factor : integrand.factors()) dependentFactors_ += factor.dependent() ? 1 : 0;
  hasFreeFactor_ = dependentFactors_ < integrand.factors().size();
  collectLandmarks(integrand, landmarks_);
}

void Selection::offer(std::uint32_t group) {
  std::size_t at = offered_.size();
  offered_.push_back(group);
  for (; at > 0 && offered_[at - 1] > group; --at) offered_[at] = offered_[at - 1];
  offered_[at] = group;
}

Rewrite CompiledRules::apply(Expr integrand, ExprVector* binding) const {
  Matcher matcher(integrand);
  Selection selection(matcher, integrand);
  tree_(selection);
  for (const std::uint32_t index : selection.offered()) {
    const Group& group = groups_[index];
    const Rows rows = matcher.integrandBindings(group.shape);
    if (rows.empty()) continue;
    Trial trial(rows);
    if (!group.tryRules(trial)) continue;
    if (binding != nullptr) binding->append(trial.binding());
    return {&rules_[group.firstRule + trial.rule()], trial.result()};
  }
  return {};
}

}  // namespace integrum::core::match
