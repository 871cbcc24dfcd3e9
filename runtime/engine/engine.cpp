// The rewriting loop: depth first, with one memo table a problem.
#include "runtime/engine/engine.h"

#include <algorithm>
#include <utility>

#include "runtime/engine/eager.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// No input can spell this name.
constexpr std::string_view kFinalMark = "final integrand";

bool isMarkedFinal(Expr e) { return e.isCall(Builtin::None) && e.head().isSymbol() && e.head().name() == kFinalMark; }

// Substitutes wherever it can, and leaves a Subst around each integral that remains.
Expr substituteAroundIntegrals(Expr e, Expr value) {
  if (!e.has(kHasIntegral)) return substitute(e, variable(), value);
  if (e.isCall(Builtin::Int) || isOperatorCall(e))
    return value == variable() ? e : call(Builtin::Subst, {e, variable(), value});
  if (e.isCall(Builtin::Subst)) return substituteAroundIntegrals(e[0], substituteAroundIntegrals(e[2], value));
  return mapOperands(e, [&](Expr operand) { return substituteAroundIntegrals(operand, value); });
}

// A RootSum binds its slot, which rules would take for a parameter and carry outside it.
bool hasVariableInRootSum(Expr e) {
  return e.has(kNotAlgebraic) &&
         (e.isCall(Builtin::RootSum) || std::ranges::any_of(e.operands(), hasVariableInRootSum));
}

// Such an integrand goes to the rules of this operator alone. Null if no rule set declares it.
Expr askedOverRoots(Expr problem) {
  if (isOperatorCall(problem)) return {};
  const Expr asked = call(symbol("IntOverRoots"), {problem, variable()});
  return isOperatorCall(asked) ? asked : Expr();
}

template <class Restore>
struct Restorer {
  explicit Restorer(Restore action) : restore(action) {}
  ~Restorer() { restore(); }
  Restorer(const Restorer&) = delete;
  Restorer& operator=(const Restorer&) = delete;

  Restore restore;
};

class Engine {
 public:
  Engine(std::span<const RuleSet* const> ruleSets, const EngineOptions& options, Trace& trace)
      : ruleSets_(ruleSets), options_(options), trace_(trace), outer_(std::exchange(running(), this)) {}
  ~Engine() { running() = outer_; }
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  static Engine*& running() {
    struct Running : Arena::Attachment {
      Engine* engine = nullptr;
    };
    return Arena::current().attachment<Running>().engine;
  }

  Expr solve(Expr problem) {
    if (const Attempt* known = attempts_.find(problem)) {
      if (known->result) return known->result;
      if (known->open) return noticeCycle(problem, known->depth);
    }
    checkLimits(problem);
    attempts_[problem] = {Expr(), depth_, true};
    const std::size_t outerCycle = std::exchange(shallowestCycle_, kNoCycle);
    ++depth_;
    const Expr result = isOperatorCall(problem) ? applyOperatorRule(problem) : applyFirstRule(problem);
    --depth_;
    // A failure that rests on an integral still open above says nothing about this problem by itself.
    const bool provisional = shallowestCycle_ < depth_ && result.has(kHasIntegral);
    attempts_[problem] = {provisional ? Expr() : result, depth_, false};
    shallowestCycle_ = std::min(outerCycle, provisional ? shallowestCycle_ : kNoCycle);
    return result;
  }

  Expr tryIntegral(Expr integrand) {
    const Attempt* known = attempts_.find(integrand);
    return attempt(known != nullptr && known->result, [&] {
      const Expr ready = resolve(integrand);
      return isOperatorCall(ready) ? ready : solve(ready);
    });
  }

  Expr tryResolve(Expr e) {
    return attempt(false, [&] { return resolve(e); });
  }

  Expr resolveSilently(Expr e) {
    const std::size_t steps = trace_.steps.size();
    const Expr result = resolve(e);
    trace_.steps.resize(steps);
    return result;
  }

  Expr resolveAfresh(Expr e) {
    ExprMap<Attempt> remembered;
    std::swap(remembered, attempts_);
    const Restorer restorer{[&] { std::swap(remembered, attempts_); }};
    return resolve(e);
  }

  Expr solveAndUnmark(Expr problem) {
    const Expr result = solve(problem);
    if (!result.has(kHasIntegral)) return result;
    for (Step& step : trace_.steps) step.result = withoutFinalMarks(step.result);
    return withoutFinalMarks(result);
  }

 private:
  struct Attempt {
    Expr result;
    std::size_t depth = 0;
    bool open = false;
  };
  static constexpr std::size_t kNoCycle = SIZE_MAX;
  // Tries nest, and a hopeless integrand would branch without end. Within one outermost try, this many may fail.
  static constexpr std::size_t kMostFailedTries = 12;

  // One that fails gives null, and leaves nothing in the trace.
  template <class Work>
  Expr attempt(bool isRemembered, const Work& work) {
    const std::size_t steps = trace_.steps.size();
    const std::size_t stuck = trace_.stuck.size();
    if (openTries_ == 0) failedTries_ = 0;
    const std::size_t failedBefore = failedTries_;
    const std::size_t firstStep = stepCount_;
    if (failedTries_ >= kMostFailedTries && !isRemembered) return {};
    ++openTries_;
    const Restorer closer{[this] { --openTries_; }};
    const Expr result = work();
    if (!result.has(kHasIntegral)) {
      failedTries_ = failedBefore;
      return result;
    }
    if (stepCount_ != firstStep) ++failedTries_;
    trace_.steps.resize(steps);
    trace_.stuck.resize(stuck);
    return {};
  }

  // An operator's rules get tries of their own, or one hopeless integral would use up those of all later methods.
  Expr applyOperatorRule(Expr problem) {
    const std::size_t openTries = std::exchange(openTries_, 0);
    const std::size_t failedTries = failedTries_;
    const Restorer restorer{[&] {
      openTries_ = openTries;
      failedTries_ = failedTries;
    }};
    return applyFirstRule(problem);
  }

  Expr applyFirstRule(Expr problem) {
    if (isMarkedFinal(problem)) return stuckOn(problem);
    const Expr asked = hasVariableInRootSum(problem) ? askedOverRoots(problem) : problem;
    if (!asked) return stuckOn(problem);
    const bool isOperator = isOperatorCall(asked);
    const std::size_t firstStep = trace_.steps.size();
    for (const RuleSet* ruleSet : ruleSets_) {
      const Rewrite rewrite = isOperator ? ruleSet->applyOperator(asked) : ruleSet->apply(asked);
      if (rewrite.rule == nullptr) continue;
      if (options_.recordSteps) {
        // Ahead of the steps that the rule's helpers took.
        trace_.steps.insert(trace_.steps.begin() + static_cast<std::ptrdiff_t>(firstStep),
                            {rewrite.rule, static_cast<int>(depth_) - 1, problem, rewrite.result});
      }
      try {
        return resolve(rewrite.result);
      } catch (const Undefined&) {
        break;  // A substitution landed on a pole.
      }
    }
    return stuckOn(problem);
  }

  Expr stuckOn(Expr problem) {
    trace_.stuck.push_back(isMarkedFinal(problem) ? problem[0] : problem);
    return isOperatorCall(problem) ? problem : inertIntegral(problem);
  }

  Expr resolve(Expr e) {
    if (!e.has(kHasIntegral)) return e;
    if (e.isCall(Builtin::Int) && e[1] == variable()) {
      const Expr integrand = resolve(e[0]);
      return integrand.has(kHasIntegral) ? inertIntegral(integrand) : solve(integrand);
    }
    if (e.isCall(Builtin::Subst) && e[1] == variable()) {
      const Expr inner = resolve(e[0]);
      return substituteAroundIntegrals(inner, resolve(e[2]));
    }
    const Expr inner = mapOperands(e, [&](Expr operand) { return resolve(operand); });
    if (!isOperatorCall(inner) || operatorOf(inner) == nullptr || variableOfOperator(inner) != variable()) return inner;
    const auto isOpen = [](Expr operand) { return operand.has(kHasIntegral); };
    return std::ranges::any_of(inner.operands(), isOpen) ? inner : solve(inner);
  }

  Expr noticeCycle(Expr problem, std::size_t openedAt) {
    shallowestCycle_ = std::min(shallowestCycle_, openedAt);
    return stuckOn(problem);
  }

  void checkLimits(Expr problem) {
    if (++stepCount_ > options_.mostSteps) {
      throw LimitReached(Limit::Steps, "the limit of " + std::to_string(options_.mostSteps) + " steps is reached");
    }
    if (depth_ >= options_.mostDepth) {
      throw LimitReached(Limit::Depth, "integrals are nested more than " + std::to_string(depth_) + " deep");
    }
    checkSize(problem, options_);
    Arena::current().poll();
  }

  std::span<const RuleSet* const> ruleSets_;
  const EngineOptions& options_;
  Trace& trace_;
  Engine* outer_;
  ExprMap<Attempt> attempts_;
  std::size_t depth_ = 0;
  std::size_t stepCount_ = 0;
  std::size_t openTries_ = 0;
  std::size_t failedTries_ = 0;
  std::size_t shallowestCycle_ = kNoCycle;
};

}  // namespace

std::vector<Declarations> declarationsOf(std::span<const RuleSet* const> ruleSets) {
  std::vector<Declarations> all;
  for (const RuleSet* ruleSet : ruleSets) ruleSet->addDeclarations(all);
  return all;
}

void useDeclarationsOf(const RuleSet& rules) {
  const RuleSet* const ruleSets[] = {&rules};
  Arena::current().setDeclarations(declarationsOf(ruleSets));
}

Expr rewriteFully(Expr problem, std::span<const RuleSet* const> ruleSets, const EngineOptions& options, Trace& trace) {
  return Engine(ruleSets, options, trace).solveAndUnmark(problem);
}

void checkSize(Expr e, const EngineOptions& options) {
  if (e.leafCount() > options.mostLeaves) {
    throw LimitReached(Limit::Size, "an expression has more than " + std::to_string(options.mostLeaves) + " leaves");
  }
}

Rewrite rewriteOnce(Expr integrand, const RuleSet& rewrite, std::span<const RuleSet* const> ruleSets,
                    const EngineOptions& options) {
  Trace unused;
  const Engine engine(ruleSets, options, unused);
  return rewrite.apply(integrand);
}

Expr tryIntegrate(Expr integrand) {
  Engine* engine = Engine::running();
  return engine == nullptr ? Expr() : engine->tryIntegral(integrand);
}

Expr workOutSilently(Expr e) {
  Engine* engine = Engine::running();
  return engine == nullptr ? e : engine->resolveSilently(e);
}

Expr workOutAfresh(Expr e) {
  Engine* engine = Engine::running();
  return engine == nullptr ? e : engine->resolveAfresh(e);
}

Expr finalIntegral(Expr integrand) {
  return integrand == 0 ? integrand : inertIntegral(call(symbol(kFinalMark), {integrand}));
}

Expr withoutFinalMarks(Expr e) {
  if (isMarkedFinal(e)) return withoutFinalMarks(e[0]);
  return e.has(kHasIntegral) ? mapOperands(e, withoutFinalMarks) : e;
}

Expr tryWorkOut(Expr e) {
  Engine* engine = Engine::running();
  return engine == nullptr ? Expr() : engine->tryResolve(e);
}

}  // namespace integrum::core
