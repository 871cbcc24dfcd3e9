// A rule set made of generated code: a decision tree offers groups of rules, which then run in order.
#pragma once

#include <utility>

#include "runtime/engine/rule_set.h"
#include "runtime/match/clauses.h"
#include "runtime/match/factor_class.h"
#include "runtime/match/landmarks.h"

namespace integrum::core::match {

// What the tree may ask about the integrand, and where it leaves its answer.
class Selection {
 public:
  Selection(Expr integrand, std::span<std::uint64_t> offered);  // A bit for each group.

  std::span<const Landmark> landmarks() const { return landmarks_; }
  std::size_t dependentFactors() const { return dependentFactors_; }
  // An integrand that is a product has that class too.
  bool someFactorIn(FactorClasses classes) const { return (someClasses_ & classes) != 0; }
  bool allFactorsIn(FactorClasses classes) const { return (factorClasses_ & ~classes) == 0; }
  bool twoFactorsIn(FactorClasses classes) const {
    const FactorClasses found = factorClasses_ & classes;
    return ((found & (found - 1)) | (repeatedClasses_ & classes)) != 0;
  }

  void offer(unsigned group) { offered_[group / 64] |= std::uint64_t{1} << (group % 64); }
  // The same for a stage, whose word can so stay in a register.
  void offerNow(unsigned group) { stageWord_ |= std::uint64_t{1} << (group % 64); }
  std::uint64_t takeStageWord() { return std::exchange(stageWord_, 0); }

 private:
  std::uint64_t* offered_;
  ShortVector<Landmark> landmarks_;
  std::size_t dependentFactors_ = 0;
  FactorClasses factorClasses_ = 0;
  FactorClasses repeatedClasses_ = 0;
  FactorClasses someClasses_ = 0;
  std::uint64_t stageWord_ = 0;
};

using TreeFunction = void(Selection& s);

// The part of the tree for the groups of one word that need no landmark.
struct Stage {
  TreeFunction* select;
  std::size_t word;
};

// Consecutive rules of one shape.
struct Group {
  PatternFunction* shape;
  GroupFunction* tryRules;
  std::uint32_t firstRule;
};

class CompiledRules final : public RuleSet {
 public:
  // The first `leadingGroups` are tried before the tree, which does not know them.
  constexpr CompiledRules(TreeFunction* byLandmarks, std::span<const Stage> stages, std::size_t leadingGroups,
                          std::span<const Group> groups, std::span<const RuleInfo> rules)
      : byLandmarks_(byLandmarks), stages_(stages), leadingGroups_(leadingGroups), groups_(groups), rules_(rules) {}

  Rewrite apply(Expr integrand) const override { return run(integrand, true, nullptr); }
  // Also gives the values of the rule's blanks.
  Rewrite apply(Expr integrand, ExprVector& binding) const { return run(integrand, true, &binding); }
  // The first rule whose pattern and conditions hold. Its body, which may yet reject it, is not run.
  const RuleInfo* choose(Expr integrand) const { return run(integrand, false, nullptr).rule; }
  std::span<const RuleInfo> rules() const override { return rules_; }

  std::span<const Group> groups() const { return groups_; }
  std::size_t leadingGroups() const { return leadingGroups_; }
  // A bit for each group that the tree offers, in the matcher's memory.
  std::span<const std::uint64_t> offeredGroups(Expr integrand, Matcher& matcher) const;

 private:
  template <class Take>
  void offerGroups(Expr integrand, Matcher& matcher, const Take& take) const;
  Rewrite run(Expr integrand, bool buildResult, ExprVector* binding) const;

  TreeFunction* byLandmarks_;
  std::span<const Stage> stages_;
  std::size_t leadingGroups_;
  std::span<const Group> groups_;
  std::span<const RuleInfo> rules_;
};

}  // namespace integrum::core::match
