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

// The rules of Int, or of one declared operator.
struct RuleTree {
  TreeFunction* byLandmarks;
  std::span<const Stage> stages;
  std::size_t leadingGroups;  // These are tried before the tree, which does not know them.
  std::span<const Group> groups;
};

// The tree selects by the operator's subject, and the shapes match the whole call.
struct OperatorTree {
  DeclaredOperator form;
  RuleTree tree;
};

class CompiledRules final : public RuleSet {
 public:
  constexpr CompiledRules(RuleTree integrals, std::span<const OperatorTree> operators, std::span<const RuleInfo> rules,
                          const Declarations& declarations)
      : integrals_(integrals), operators_(operators), rules_(rules), declarations_(&declarations) {}

  Rewrite apply(Expr integrand) const override { return run(integrals_, integrand, integrand, true, nullptr); }
  // Also gives the values of the rule's blanks.
  Rewrite apply(Expr integrand, ExprVector& binding) const {
    return run(integrals_, integrand, integrand, true, &binding);
  }
  Rewrite applyOperator(Expr call) const override;
  // The first rule whose pattern and conditions hold. Its body, which may yet reject it, is not run.
  const RuleInfo* choose(Expr integrand) const { return run(integrals_, integrand, integrand, false, nullptr).rule; }
  std::span<const RuleInfo> rules() const override { return rules_; }
  void addDeclarations(std::vector<Declarations>& all) const override { all.push_back(*declarations_); }

  std::span<const Group> groups() const { return integrals_.groups; }
  std::size_t leadingGroups() const { return integrals_.leadingGroups; }
  // A bit for each group that the tree offers, in the matcher's memory.
  std::span<const std::uint64_t> offeredGroups(Expr integrand, Matcher& matcher) const;

 private:
  Rewrite run(const RuleTree& tree, Expr problem, Expr subject, bool buildResult, ExprVector* binding) const;

  RuleTree integrals_;
  std::span<const OperatorTree> operators_;
  std::span<const RuleInfo> rules_;
  const Declarations* declarations_;
};

}  // namespace integrum::core::match
