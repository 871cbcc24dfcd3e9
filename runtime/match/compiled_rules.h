// A rule set made of generated code: a decision tree offers groups of rules, which then run in order.
#pragma once

#include "runtime/engine/rule_set.h"
#include "runtime/match/clauses.h"
#include "runtime/match/landmarks.h"

namespace integrum::core::match {

// What the tree may ask about the integrand, and where it leaves its answer.
class Selection {
 public:
  Selection(Matcher& matcher, Expr integrand);

  std::span<const Landmark> landmarks() const { return landmarks_; }
  std::size_t dependentFactors() const { return dependentFactors_; }
  bool hasFreeFactor() const { return hasFreeFactor_; }
  bool hasFactor(PatternFunction* part) const { return !matcher_.factorReadings(part).empty(); }

  void offer(std::uint32_t group);
  std::span<const std::uint32_t> offered() const { return offered_; }  // In rising order.

 private:
  Matcher& matcher_;
  ShortVector<Landmark> landmarks_;
  ShortVector<std::uint32_t, 128> offered_;
  std::size_t dependentFactors_ = 0;
  bool hasFreeFactor_ = false;
};

using TreeFunction = void(Selection& s);

// Consecutive rules of one shape.
struct Group {
  PatternFunction* shape;
  GroupFunction* tryRules;
  std::uint32_t firstRule;
};

class CompiledRules final : public RuleSet {
 public:
  constexpr CompiledRules(TreeFunction* tree, std::span<const Group> groups, std::span<const RuleInfo> rules)
      : tree_(tree), groups_(groups), rules_(rules) {}

  Rewrite apply(Expr integrand) const override { return apply(integrand, nullptr); }
  Rewrite apply(Expr integrand, ExprVector* binding) const;  // Also gives the values of the rule's blanks.
  std::span<const RuleInfo> rules() const override { return rules_; }

 private:
  TreeFunction* tree_;
  std::span<const Group> groups_;
  std::span<const RuleInfo> rules_;
};

}  // namespace integrum::core::match
