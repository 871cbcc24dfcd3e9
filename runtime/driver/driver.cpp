// The stages of an answer, in order: prepare, rewrite, tidy, vet.
#include "runtime/driver/driver.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/hidden_zeros.h"
#include "runtime/check/assumed_check.h"
#include "runtime/check/hidden_poles.h"
#include "runtime/check/partial_inverses.h"
#include "runtime/driver/definite.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/real/real_line.h"
#include "runtime/risch/risch.h"
#include "runtime/tidy/real_forms.h"
#include "runtime/tidy/signs.h"
#include "runtime/tidy/tidy.h"

namespace integrum::core {
namespace {

// That x is real says little, and refining takes longer than many an integral.
Expr applyAssumptions(Expr e) {
  const bool saysMuch = hasAssumptions() && (e.has(kHasParameter) || assumedCondition() != Builtin::True);
  return saysMuch ? refineAnalytically(e) : e;
}

// Patterns take a coefficient that is present to be nonzero.
Expr prepare(Expr problem) {
  if (!isOperatorCall(problem)) return withoutHiddenZeros(problem);
  ExprVector operands(problem.operands());
  operands[0] = withoutHiddenZeros(problem[0]);
  return makeCall(problem.head(), operands);
}

// This may add a constant, so it is for antiderivatives alone.
Expr tidy(Expr antiderivative, Expr integrand) {
  return withRealFormsPreferred(withLogarithmsSignedLike(tidyAntiderivative(antiderivative), integrand), integrand);
}

// Whether some term is worked out, rather than only rewritten.
bool isProgress(Expr result) {
  return std::ranges::any_of(result.terms(), [](Expr term) { return !term.has(kHasIntegral); });
}

// Throws Undefined for an answer that is wrong on a region.
void vet(Expr answer, Expr problem) {
  const bool isIntegral = !isOperatorCall(problem);
  if (findHiddenPole(answer, isIntegral ? problem : problem[0])) {
    throw Undefined("a divisor is zero for some signs of the symbols");
  }
  // Such an integrand satisfies identities on part of the plane only, which can mislead the zero test.
  if (isIntegral && holdsPartialInverse(problem) && checkUnderAssumptions(problem, answer).verdict == Verdict::Wrong) {
    throw Undefined("the answer fails on part of the plane");
  }
}

// Null if the rules make no progress.
Expr runStages(Expr asked, std::span<const RuleSet* const> ruleSets, const EngineOptions& options, Trace& trace) {
  const Expr problem = applyAssumptions(asked);
  checkSize(problem, options);
  const Expr prepared = prepare(problem);
  const risch::ProblemScope scope(prepared);
  Expr result = applyAssumptions(rewriteFully(prepared, ruleSets, options, trace));
  if (options.tidy && !isOperatorCall(problem)) result = applyAssumptions(tidy(result, problem));
  checkSize(result, options);
  if (!isProgress(result)) return {};
  vet(result, problem);
  return result;
}

// The stages run once for each smooth piece. Half an answer could not be made continuous, so there is none.
Expr runOnRealLine(Expr integrand, std::span<const RuleSet* const> ruleSets, const EngineOptions& options,
                   Outcome& outcome) {
  const AssumptionScope realSymbols(Builtin::True, true);
  const auto integrateSmooth = [&](Expr piece) {
    const Expr result = runStages(piece, ruleSets, options, outcome);
    return result && !result.has(kHasIntegral) ? result : Expr();
  };
  try {
    return integrateOnRealLine(integrand, options.real, integrateSmooth, outcome.warnings);
  } catch (const NotEstablished& gap) {
    outcome.message = std::string(options.real ? "no real and continuous" : "no continuous") +
                      " antiderivative could be established: " + gap.what();
    return {};
  }
}

// The proof is for generic parameters, which an assumption may exclude.
bool lacksElementaryIntegral(Expr problem) {
  if (isOperatorCall(problem) || !problem.has(kNotAlgebraic)) return false;
  if (problem.has(kHasParameter) && assumedCondition() != Builtin::True) return false;
  return risch::isProvedNonelementary(prepare(problem));
}

// Rules know the variable as x.
void solveInVariable(Expr asked, Expr name, std::span<const RuleSet* const> ruleSets, const EngineOptions& options,
                     Outcome& outcome) {
  const Expr problem = swapWithVariable(asked, name);
  const risch::ProblemScope scope(problem);
  const bool isOnRealLine = !isOperatorCall(problem) && (options.real || holdsRealFunction(problem));
  const Expr result = isOnRealLine ? runOnRealLine(problem, ruleSets, options, outcome)
                                   : runStages(problem, ruleSets, options, outcome);
  for (Step& step : outcome.steps) {
    step.problem = swapWithVariable(step.problem, name);
    step.result = swapWithVariable(step.result, name);
  }
  outcome.isNonelementary = (!result || result.has(kHasIntegral)) && lacksElementaryIntegral(problem);
  if (!result) return;
  outcome.result = swapWithVariable(result, name);
  outcome.status = result.has(kHasIntegral) ? Status::Partial : Status::Solved;
}

}  // namespace

Outcome integrate(Expr problem, Expr name, std::span<const RuleSet* const> ruleSets, const EngineOptions& options) {
  Outcome outcome;
  try {
    outcome.result = problem;  // In case even the next line is over a limit.
    outcome.result = questionFor(problem, name);
    if (isDefiniteIntegral(problem)) return integrateDefinite(problem, ruleSets, options);
    solveInVariable(problem, name, ruleSets, options, outcome);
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

Expr questionFor(Expr problem, Expr variable) {
  return isOperatorCall(problem) ? problem : call(Builtin::Int, {problem, variable});
}

}  // namespace integrum::core
