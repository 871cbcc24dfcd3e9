// The next step for one integrand, from rule text.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "runtime/engine/engine.h"

namespace integrum::core {

struct Lesson {
  Expr result;
  std::string_view sentence{};  // With placeholders: see rules/textbook/steps.m.
  ExprSpan values{};
  std::string_view back{};
  const RuleInfo* rule = nullptr;  // Set in place of the three above, for a rule of Int.
};

class Teacher {
 public:
  Teacher(std::span<const RuleSet* const> ruleSets, const EngineOptions& options);

  // A rule set's own lesson comes before its rule, and both before those of later sets. A lesson that leaves an
  // integral which the rules cannot do is passed over.
  std::optional<Lesson> lessonFor(Expr integrand) const;
  // The first rule for an integrand or the call of an operator.
  std::optional<Lesson> ruleFor(Expr problem) const;
  Expr answerTo(Expr problem) const;  // Null unless it is solved.
  // An antiderivative that is real and continuous where the integrand is, or null.
  Expr realAnswerTo(Expr integrand) const;
  bool takesPrincipalValues() const { return options_.principalValue; }

 private:
  std::optional<Lesson> ruleOf(const RuleSet& rules, Expr problem) const;
  bool isSolvable(Expr result) const;

  std::span<const RuleSet* const> ruleSets_;
  EngineOptions options_;
};

}  // namespace integrum::core
