// Applies one rule, and leaves the integrals in its result.
#include "runtime/explain/lessons.h"

#include <algorithm>

#include "runtime/driver/definite.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Lets the engine apply one rule of an operator, as it does one of Int.
class OperatorRules final : public RuleSet {
 public:
  explicit OperatorRules(const RuleSet& rules) : rules_(rules) {}
  Rewrite apply(Expr call) const override { return rules_.applyOperator(call); }
  std::span<const RuleInfo> rules() const override { return rules_.rules(); }

 private:
  const RuleSet& rules_;
};

// The record Lesson of rules/textbook/steps.m.
std::optional<Lesson> lessonIn(Expr record) {
  if (!record.isCall(Builtin::List) || record.size() != 4 || record[0].kind() != Kind::String ||
      record[3].kind() != Kind::String) {
    return std::nullopt;
  }
  return Lesson{record[2], record[0].name(), record[1].operands(), record[3].name()};
}

Outcome outcomeOf(Expr problem, std::span<const RuleSet* const> ruleSets, const EngineOptions& options) {
  Outcome outcome = integrate(problem, variable(), ruleSets, options);
  if (outcome.limit == Limit::Time || outcome.limit == Limit::Cancelled)
    throw LimitReached(*outcome.limit, outcome.message);
  return outcome;
}

}  // namespace

Teacher::Teacher(std::span<const RuleSet* const> ruleSets, const EngineOptions& options)
    : ruleSets_(ruleSets), options_(options) {
  options_.recordSteps = options_.real = options_.cases = options_.verify = false;
}

std::optional<Lesson> Teacher::ruleOf(const RuleSet& rules, Expr problem) const {
  const Rewrite rewrite = isOperatorCall(problem) ? rewriteOnce(problem, OperatorRules(rules), ruleSets_, options_)
                                                  : rewriteOnce(problem, rules, ruleSets_, options_);
  if (rewrite.rule == nullptr) return std::nullopt;
  return Lesson{.result = rewrite.result, .rule = rewrite.rule};
}

std::optional<Lesson> Teacher::lessonFor(Expr integrand) const {
  const Expr question = call(symbol("TextbookStep"), {integrand, variable()});
  for (const RuleSet* rules : ruleSets_) {
    const std::optional<Lesson> step = isOperatorCall(question) ? ruleOf(*rules, question) : std::nullopt;
    const std::optional<Lesson> lesson = step ? lessonIn(step->result) : std::nullopt;
    if (lesson && isSolvable(lesson->result)) return lesson;
    if (const std::optional<Lesson> rule = ruleOf(*rules, integrand)) return rule;
  }
  return std::nullopt;
}

std::optional<Lesson> Teacher::ruleFor(Expr problem) const {
  for (const RuleSet* rules : ruleSets_) {
    if (const std::optional<Lesson> rule = ruleOf(*rules, problem)) return rule;
  }
  return std::nullopt;
}

Expr Teacher::answerTo(Expr problem) const {
  const Outcome outcome = outcomeOf(problem, ruleSets_, options_);
  if (outcome.status != Status::Solved) return {};
  // The driver gives a free x its own name back, which here would be the variable.
  return isDefiniteIntegral(problem) ? substitute(outcome.result, variable(), freeVariable()) : outcome.result;
}

Expr Teacher::realAnswerTo(Expr integrand) const {
  EngineOptions real = options_;
  real.real = true;
  const Outcome outcome = outcomeOf(integrand, ruleSets_, real);
  return outcome.status == Status::Solved && outcome.warnings.empty() ? outcome.result : Expr();
}

bool Teacher::isSolvable(Expr result) const {
  if (result.isCall(Builtin::Int)) return static_cast<bool>(answerTo(result[0]));
  return !result.has(kHasIntegral) ||
         std::ranges::all_of(result.operands(), [&](Expr part) { return isSolvable(part); });
}

}  // namespace integrum::core
