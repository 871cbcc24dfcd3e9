// The limits on the work for one instance.
#include "compiler/verify/rule_context.h"

#include <algorithm>
#include "runtime/engine/engine.h"
#include "runtime/expr/arena.h"

namespace integrum::compiler {
namespace {

// Steps and memory are the limits that count, as they repeat exactly. Time is for work that uses neither.
constexpr std::size_t kStepsForInstance = 500;
constexpr std::chrono::seconds kTimeForInstance{10};

class WorkAsRuleSet final : public core::RuleSet {
 public:
  explicit WorkAsRuleSet(const std::function<void()>& work) : work_(work) {}

  core::Rewrite apply(core::Expr /*integrand*/) const override {
    work_();
    return {};
  }
  std::span<const core::RuleInfo> rules() const override { return {}; }

 private:
  const std::function<void()>& work_;
};

}  // namespace

bool RuleContext::isSpent() const {
  return core::Arena::current().pollCount() >= lastPoll || std::chrono::steady_clock::now() >= deadline;
}

bool runWithinLimits(const RuleContext& context, const std::function<void()>& work, std::size_t bytes) {
  core::Arena& arena = core::Arena::current();
  const core::Budget outer = arena.budget();
  arena.setBudget({.deadline = std::min(context.deadline, std::chrono::steady_clock::now() + kTimeForInstance),
                   .bytes = arena.bytesUsed() + bytes,
                   .polls = context.lastPoll});
  core::EngineOptions options;
  options.mostSteps = kStepsForInstance;
  bool finished = true;
  try {
    core::rewriteOnce(core::symbol("$Instance"), WorkAsRuleSet(work), context.ruleSets, options);
  } catch (const core::LimitReached&) {
    finished = false;
  }
  arena.setBudget(outer);
  return finished;
}

}  // namespace integrum::compiler
