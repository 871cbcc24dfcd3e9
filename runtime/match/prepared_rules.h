// Compiled rules that see each integrand in a form of their own. Other rule sets still get it as it was.
#pragma once

#include "runtime/engine/rule_set.h"

namespace integrum::core::match {

class PreparedRules final : public RuleSet {
 public:
  constexpr PreparedRules(const RuleSet& rules, Formula preparation) : rules_(rules), preparation_(preparation) {}

  Rewrite apply(Expr integrand) const override {
    const Expr prepared = preparation_({&integrand, 1});
    return rules_.apply(prepared ? prepared : integrand);
  }
  Rewrite applyOperator(Expr call) const override { return rules_.applyOperator(call); }
  std::span<const RuleInfo> rules() const override { return rules_.rules(); }
  void addDeclarations(std::vector<Declarations>& all) const override { rules_.addDeclarations(all); }

 private:
  const RuleSet& rules_;
  Formula preparation_;
};

}  // namespace integrum::core::match
