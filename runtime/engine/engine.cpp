// The rewriting loop: depth first, with one memo table a problem.
#include "runtime/engine/engine.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/rational/hidden_zeros.h"
#include "runtime/check/antiderivative_check.h"
#include "runtime/check/hidden_poles.h"
#include "runtime/check/partial_inverses.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/structure.h"
#include "runtime/tidy/signs.h"
#include "runtime/tidy/tidy.h"

namespace integrum::core {
namespace {

Expr inertIntegral(Expr integrand) { return call(Builtin::Int, {integrand, variable()}); }

// Substitutes wherever it can, and leaves a Subst around each integral that remains.
Expr substituteAroundIntegrals(Expr e, Expr value) {
  if (!e.has(kHasIntegral)) return substitute(e, variable(), value);
  if (e.isCall(Builtin::Int)) return value == variable() ? e : call(Builtin::Subst, {e, variable(), value});
  if (e.isCall(Builtin::Subst)) return substituteAroundIntegrals(e[0], substituteAroundIntegrals(e[2], value));
  return mapOperands(e, [&](Expr operand) { return substituteAroundIntegrals(operand, value); });
}

// A RootSum binds its slot, which rules would take for a parameter and carry outside it.
bool hasVariableInRootSum(Expr e) {
  return e.has(kNotAlgebraic) &&
         (e.isCall(Builtin::RootSum) || std::ranges::any_of(e.operands(), hasVariableInRootSum));
}

class Engine {
 public:
  Engine(std::span<const RuleSet* const> ruleSets, const EngineOptions& options, Outcome& outcome)
      : ruleSets_(ruleSets), options_(options), outcome_(outcome), outer_(std::exchange(running(), this)) {}
  ~Engine() { running() = outer_; }
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  static Engine*& running() {
    struct Running : Arena::Attachment {
      Engine* engine = nullptr;
    };
    return Arena::current().attachment<Running>().engine;
  }

  Expr solve(Expr integrand) {
    if (const Attempt* known = attempts_.find(integrand)) {
      if (known->result) return known->result;
      if (known->open) return noticeCycle(integrand, known->depth);
    }
    checkLimits(integrand);
    attempts_[integrand] = {Expr(), depth_, true};
    const std::size_t outerCycle = std::exchange(shallowestCycle_, kNoCycle);
    ++depth_;
    const Expr result = rewriteFully(integrand);
    --depth_;
    // A failure that rests on an integral still open above says nothing about this integrand by itself.
    const bool provisional = shallowestCycle_ < depth_ && result.has(kHasIntegral);
    attempts_[integrand] = {provisional ? Expr() : result, depth_, false};
    shallowestCycle_ = std::min(outerCycle, provisional ? shallowestCycle_ : kNoCycle);
    return result;
  }

  // A failed attempt leaves no trace in the steps or among the stuck integrands.
  Expr trySolve(Expr integrand) {
    const std::size_t steps = outcome_.steps.size();
    const std::size_t stuck = outcome_.stuck.size();
    if (openTries_ == 0) failedTries_ = 0;
    const std::size_t failedBefore = failedTries_;
    const std::size_t firstStep = stepCount_;
    if (const Attempt* known = attempts_.find(integrand);
        failedTries_ >= kMostFailedTries && !(known && known->result)) {
      return {};
    }
    const OpenTry open(openTries_);
    const Expr result = solve(resolve(integrand));
    if (!result.has(kHasIntegral)) {
      failedTries_ = failedBefore;
      return result;
    }
    if (stepCount_ != firstStep) ++failedTries_;
    outcome_.steps.resize(steps);
    outcome_.stuck.resize(stuck);
    return {};
  }

  void checkSize(Expr e) const {
    if (e.leafCount() > options_.mostLeaves) {
      throw LimitReached(Limit::Size, "an expression has more than " + std::to_string(options_.mostLeaves) + " leaves");
    }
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

  struct OpenTry {
    explicit OpenTry(std::size_t& count) : count(++count) {}
    ~OpenTry() { --count; }
    OpenTry(const OpenTry&) = delete;
    OpenTry& operator=(const OpenTry&) = delete;
    std::size_t& count;
  };

  Expr rewriteFully(Expr integrand) {
    if (hasVariableInRootSum(integrand)) return stuckOn(integrand);
    const std::size_t firstStep = outcome_.steps.size();
    for (const RuleSet* ruleSet : ruleSets_) {
      const Rewrite rewrite = ruleSet->apply(integrand);
      if (rewrite.rule == nullptr) continue;
      if (options_.recordSteps) {
        // Ahead of the steps that the rule's helpers took.
        outcome_.steps.insert(outcome_.steps.begin() + static_cast<std::ptrdiff_t>(firstStep),
                              {rewrite.rule, static_cast<int>(depth_) - 1, integrand, rewrite.result});
      }
      try {
        return resolve(rewrite.result);
      } catch (const Undefined&) {
        break;  // A substitution landed on a pole.
      }
    }
    return stuckOn(integrand);
  }

  Expr stuckOn(Expr integrand) {
    outcome_.stuck.push_back(integrand);
    return inertIntegral(integrand);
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
    return mapOperands(e, [&](Expr operand) { return resolve(operand); });
  }

  Expr noticeCycle(Expr integrand, std::size_t openedAt) {
    shallowestCycle_ = std::min(shallowestCycle_, openedAt);
    return stuckOn(integrand);
  }

  void checkLimits(Expr integrand) {
    if (++stepCount_ > options_.mostSteps) {
      throw LimitReached(Limit::Steps, "the limit of " + std::to_string(options_.mostSteps) + " steps is reached");
    }
    if (depth_ >= options_.mostDepth) {
      throw LimitReached(Limit::Depth, "integrals are nested more than " + std::to_string(depth_) + " deep");
    }
    checkSize(integrand);
    Arena::current().poll();
  }

  std::span<const RuleSet* const> ruleSets_;
  const EngineOptions& options_;
  Outcome& outcome_;
  Engine* outer_;
  ExprMap<Attempt> attempts_;
  std::size_t depth_ = 0;
  std::size_t stepCount_ = 0;
  std::size_t openTries_ = 0;
  std::size_t failedTries_ = 0;
  std::size_t shallowestCycle_ = kNoCycle;
};

// Its own inverse.
Expr swapVariable(Expr e, Expr integrationVariable) {
  if (integrationVariable == variable()) return e;
  const Expr from[] = {integrationVariable, variable()};
  const Expr to[] = {variable(), integrationVariable};
  return substitute(e, from, to);
}

// Whether some term is worked out, rather than only rewritten.
bool hasSolvedTerm(Expr result) {
  for (Expr term : result.terms()) {
    if (!term.has(kHasIntegral)) return true;
  }
  return false;
}

void solveInto(Outcome& outcome, Expr integrand, Expr integrationVariable, std::span<const RuleSet* const> ruleSets,
               const EngineOptions& options) {
  Engine engine(ruleSets, options, outcome);
  integrand = swapVariable(integrand, integrationVariable);
  engine.checkSize(integrand);
  // Patterns take a coefficient that is present to be nonzero.
  Expr result = engine.solve(withoutHiddenZeros(integrand));
  if (options.tidy) result = withLogarithmsSignedLike(tidyAntiderivative(result), integrand);
  engine.checkSize(result);
  for (Step& step : outcome.steps) {
    step.integrand = swapVariable(step.integrand, integrationVariable);
    step.result = swapVariable(step.result, integrationVariable);
  }
  if (result.has(kHasIntegral) && !hasSolvedTerm(result)) return;
  if (findHiddenPole(result, integrand)) throw Undefined("a divisor is zero for some signs of the symbols");
  // Such an integrand satisfies identities on part of the plane only, which can mislead the zero test.
  if (holdsPartialInverse(integrand) && checkAntiderivative(integrand, result, variable()).verdict == Verdict::Wrong) {
    throw Undefined("the answer fails on part of the plane");
  }
  outcome.result = swapVariable(result, integrationVariable);
  outcome.status = result.has(kHasIntegral) ? Status::Partial : Status::Solved;
}

}  // namespace

Outcome integrate(Expr integrand, Expr integrationVariable, std::span<const RuleSet* const> ruleSets,
                  const EngineOptions& options) {
  Outcome outcome;
  try {
    outcome.result = integrand;  // In case even the next line is over a limit.
    outcome.result = call(Builtin::Int, {integrand, integrationVariable});
    solveInto(outcome, integrand, integrationVariable, ruleSets, options);
  } catch (const LimitReached& reached) {
    outcome.status = Status::Limit;
    outcome.limit = reached.limit();
    outcome.message = reached.what();
    outcome.steps.clear();
  } catch (const Undefined& undefined) {
    outcome.message = std::string("the rules lead to an undefined value: ") + undefined.what();
  }
  return outcome;
}

Rewrite rewriteOnce(Expr integrand, const RuleSet& rewrite, std::span<const RuleSet* const> ruleSets,
                    const EngineOptions& options) {
  Outcome unused;
  const Engine engine(ruleSets, options, unused);
  return rewrite.apply(integrand);
}

Expr tryIntegrate(Expr integrand) {
  Engine* engine = Engine::running();
  return engine == nullptr ? Expr() : engine->trySolve(integrand);
}

}  // namespace integrum::core
