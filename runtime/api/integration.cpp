// Context::integrate: reads the problem, runs the engine, and checks the answer if asked to.
#include <new>
#include <optional>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/conditions.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/api/state.h"
#include "runtime/check/assumed_check.h"
#include "runtime/check/operator_check.h"
#include "runtime/driver/cases.h"
#include "runtime/driver/definite.h"
#include "runtime/expr/structure.h"
#include "runtime/io/definite_text.h"
#include "runtime/io/problem.h"
#include "runtime/io/writer.h"

namespace integrum {
namespace {

using detail::ContextState;
using detail::ResultState;

Status publicStatus(core::Status status) {
  switch (status) {
    case core::Status::Solved: return Status::Solved;
    case core::Status::Partial: return Status::Partial;
    case core::Status::Unsolved: return Status::Unsolved;
    case core::Status::Divergent: return Status::Divergent;
    case core::Status::Numeric: return Status::Numeric;
    default: return Status::Limit;
  }
}

void verifyAnswer(ResultState& result, core::Expr unsolved, const core::CheckOptions& options) {
  const core::CheckResult check =
      core::isOperatorCall(unsolved)
          ? core::checkOperator(core::swapWithVariable(unsolved, result.variable),
                                core::swapWithVariable(result.expression, result.variable))
          : core::checkUnderAssumptions(result.integrand, result.expression, result.variable, options);
  if (check.verdict == core::Verdict::Right) {
    result.verification = Verification::Passed;
  } else if (check.verdict == core::Verdict::Unchecked) {
    result.verification = Verification::Inconclusive;
    if (!result.message.empty()) result.message += "; ";
    result.message += "the answer could not be verified: " + check.reason;
  } else {
    result.verification = Verification::Failed;
    result.status = Status::Unsolved;
    result.expression = unsolved;
    result.message = "an answer was found but failed verification, and is withheld: " + core::describe(check);
  }
}

// The built-in rules integrate every rational function that is within their bounds on the degree.
bool isBeyondDegreeBounds(const core::Outcome& outcome, core::Expr integrand, core::Expr variable) {
  if (outcome.status != core::Status::Unsolved || !outcome.message.empty()) return false;
  return core::isRationalFunction(core::swapWithVariable(integrand, variable));
}

// In terms of x, as the driver wants it. The parts that are of no use become warnings.
core::Expr usableAssumptions(const ContextState& context, core::Problem& problem) {
  if (context.assumptions.empty() && problem.assumed == core::Builtin::True) return problem.assumed;
  core::ExprVector usable;
  for (const core::Expr part : core::conjunctsOf(core::list({detail::assumptionsOf(context), problem.assumed}))) {
    const core::Expr renamed = core::isDefiniteIntegral(problem.posed())
                                   ? core::substitute(part, core::variable(), core::freeVariable())
                                   : core::swapWithVariable(part, problem.variable);
    if (core::isUsableCondition(renamed) && !(renamed.isCall(core::Builtin::Equal) && renamed.dependent())) {
      usable.push_back(renamed);
    } else {
      problem.warnings.push_back("the condition " + core::write(part) + " cannot be used, and is ignored");
    }
  }
  return core::call(core::Builtin::And, usable);
}

void requireDefinedIntegrand(const core::Problem& problem) {
  try {
    core::refineAnalytically(core::swapWithVariable(problem.integrand, problem.variable));
  } catch (const core::Undefined& undefined) {
    throw core::InputError(0, std::string("the integrand is undefined under the assumptions: ") + undefined.what());
  }
}

void takeDefiniteOutcome(const core::Outcome& outcome, bool verify, ResultState& result) {
  if (outcome.status == core::Status::Solved) result.expression = outcome.result;
  if (outcome.value) result.value = *outcome.value;
  if (outcome.divergence) result.message = core::describeDivergence(*outcome.divergence, outcome.divergentIn);
  if (!verify || (outcome.status != core::Status::Solved && outcome.status != core::Status::Numeric)) return;
  const bool isConfirmed = outcome.agreement == core::Agreement::Confirmed;
  result.verification = isConfirmed ? Verification::Passed : Verification::Inconclusive;
  if (!isConfirmed) result.message = "the answer could not be verified: quadrature does not settle";
}

core::Problem withOperator(core::Problem problem, core::Expr head, core::Expr range) {
  if (problem.operatorCall) throw core::InputError(0, "the text has a range of its own");
  problem.operatorCall = core::call(head, {problem.integrand, range});
  return problem;
}

core::Expr readNamedBound(std::string_view text, const char* role, core::EulersE euler) {
  try {
    const core::Expr bound = core::readBound(text, euler);
    if (bound.has(core::kHasIntegral)) throw core::InputError(0, "it cannot hold an integral");
    return bound;
  } catch (const core::InputError& error) {
    throw core::InputError(0, std::string(role) + ": " + error.what());
  }
}

core::Expr adoptIntegrand(const Expression& integrand) {
  const core::Expr adopted = detail::adoptValue(integrand);
  if (adopted.has(core::kHasIntegral)) throw Error(Error::Cause::Input, "an integrand cannot itself hold an integral");
  if (core::contains(adopted, core::Builtin::Infinity))
    throw Error(Error::Cause::Input, "infinity can only be a bound");
  return adopted;
}

core::Expr adoptBound(const Expression& bound) {
  const int direction = core::directionOfInfinity(detail::adopt(bound));
  return direction != 0 ? direction * core::Expr(core::Builtin::Infinity) : adoptIntegrand(bound);
}

core::Problem withRanges(core::Problem problem, const std::vector<Range>& ranges) {
  if (ranges.empty()) throw Error(Error::Cause::Input, "there is no range");
  if (problem.operatorCall) throw core::InputError(0, "the text has a range of its own");
  core::Expr whole = problem.integrand;
  for (std::size_t i = ranges.size(); i-- > 0;) {
    const Range& range = ranges[i];
    problem.integrand = whole;
    problem.variable = detail::adoptSymbol(range.variable);
    whole = core::call(core::Builtin::Int,
                       {whole, core::list({problem.variable, adoptBound(range.lower), adoptBound(range.upper)})});
  }
  problem.operatorCall = whole;
  return problem;
}

// An answer is worth having even if its explanation meets a limit.
void explainAnswer(const ContextState& context, core::Expr posed, ResultState& result) {
  // That one side of a pole diverges does not explain why there is no principal value.
  const bool diverges = result.status == Status::Divergent && !context.engine.principalValue;
  if (!context.explains || (result.status != Status::Solved && !diverges)) return;
  try {
    const core::Expr answer = diverges ? core::Expr() : result.expression;
    result.explanation = core::explain(posed, result.variable, answer, context.ruleSets, context.engine);
  } catch (const core::LimitReached& limit) {
    result.warnings.push_back(std::string("there is no explanation: ") + limit.what());
  } catch (const core::Undefined& undefined) {
    result.warnings.push_back(std::string("there is no explanation: ") + undefined.what());
  }
}

void solveProblem(const ContextState& context, core::Problem problem, ResultState& result) {
  std::optional<core::AssumptionScope> scope;
  const core::Expr assumed = usableAssumptions(context, problem);
  if (assumed != core::Builtin::True || context.engine.real) scope.emplace(assumed, context.engine.real);
  const bool isDefinite = core::isDefiniteIntegral(problem.posed());
  if (assumed != core::Builtin::True && !isDefinite) requireDefinedIntegrand(problem);

  const core::Expr unsolved = core::questionFor(problem.posed(), problem.variable);
  result.integrand = problem.integrand;
  result.variable = problem.variable;
  result.question = unsolved;
  result.expression = unsolved;
  result.warnings = std::move(problem.warnings);

  core::Outcome outcome = core::integrateByCases(problem.posed(), problem.variable, context.ruleSets, context.engine);
  if (!problem.operatorCall && isBeyondDegreeBounds(outcome, problem.integrand, problem.variable)) {
    outcome.status = core::Status::Limit;
    outcome.message = "the degree of a rational function is too large";
  }
  result.status = publicStatus(outcome.status);
  result.message = std::move(outcome.message);
  result.steps = std::move(outcome.steps);
  result.warnings.insert(result.warnings.end(), outcome.warnings.begin(), outcome.warnings.end());
  if (isDefinite) {
    takeDefiniteOutcome(outcome, context.engine.verify, result);
    return explainAnswer(context, problem.posed(), result);
  }
  if (result.message.empty() && problem.operatorCall && result.status == Status::Unsolved) {
    result.message = "the rules find no value of this " + std::string(problem.operatorCall.head().name()) +
                     ", and there may be none";
  } else if (result.message.empty() && result.status != Status::Solved) {
    result.message = result.status == Status::Partial ? "the rules solve only a part of this integral"
                                                      : "the rules do not solve this integral";
  }
  result.isNonelementary = outcome.isNonelementary && result.status != Status::Limit;
  if (result.isNonelementary) {
    result.message += "; it has no elementary antiderivative";
    if (core::swapWithVariable(problem.integrand, problem.variable).has(core::kHasParameter))
      result.message += " for generic values of the parameters";
  }
  if (result.status != Status::Solved && result.status != Status::Partial) return;
  result.expression = outcome.result;
  if (context.engine.verify) {
    core::CheckOptions options;
    options.real = context.engine.real;
    options.mayBeComplex = !outcome.warnings.empty();  // Such an answer makes no claim to be real.
    verifyAnswer(result, unsolved, options);
  }
  explainAnswer(context, problem.posed(), result);
}

template <class Pose>
Result integratePosed(const ContextState& context, const Pose& poseProblem) {
  auto result = std::make_shared<ResultState>();
  result->store = context.store;
  try {
    runIn(*context.store, budgetFor(*context.store), [&] { solveProblem(context, poseProblem(), *result); });
  } catch (const Error& error) {
    result->status = error.cause() == Error::Cause::Limit ? Status::Limit : Status::Error;
    result->message = error.what();
    result->column = error.column();
  } catch (const std::bad_alloc&) {
    result->status = Status::Limit;
    result->message = "out of memory";
  }
  return detail::Access::result(std::move(result));
}

}  // namespace

Result Context::integrate(std::string_view text, std::string_view variable) {
  return integratePosed(*state_, [&] { return core::readProblem(text, core::readVariable(variable), state_->euler); });
}

Result Context::integrate(const Expression& integrand, const Expression& variable) {
  return integratePosed(*state_, [&] {
    return core::Problem{adoptIntegrand(integrand), detail::adoptSymbol(variable), {}};
  });
}

Result Context::integrate(std::string_view text, std::string_view variable, std::string_view lower,
                          std::string_view upper) {
  return integratePosed(*state_, [&] {
    const core::Problem problem = core::readProblem(text, core::readVariable(variable), state_->euler);
    return withOperator(problem, core::Builtin::Int,
                        core::list({problem.variable, readNamedBound(lower, "the lower bound", state_->euler),
                                    readNamedBound(upper, "the upper bound", state_->euler)}));
  });
}

Result Context::integrate(const Expression& integrand, const Expression& variable, const Expression& lower,
                          const Expression& upper) {
  return integrateOver(integrand, {{variable, lower, upper}});
}

Result Context::integrateOver(std::string_view text, const std::vector<Range>& ranges) {
  return integratePosed(*state_, [&] {
    const core::Expr innermost = ranges.empty() ? core::variable() : detail::adoptSymbol(ranges.back().variable);
    core::Problem problem = core::readProblem(text, innermost, state_->euler);
    if (problem.variable != innermost) throw core::InputError(0, "the text names a variable of its own");
    return withRanges(std::move(problem), ranges);
  });
}

Result Context::integrateOver(const Expression& integrand, const std::vector<Range>& ranges) {
  return integratePosed(*state_, [&] { return withRanges({adoptIntegrand(integrand), {}, {}}, ranges); });
}

Result Context::limit(std::string_view text, std::string_view variable, std::string_view point, Side side) {
  return integratePosed(*state_, [&] {
    const core::Problem problem = core::readProblem(text, core::readVariable(variable), state_->euler);
    const char* head = side == Side::Above ? "LimitFromAbove" : side == Side::Below ? "LimitFromBelow" : "Limit";
    return withOperator(
        problem, core::symbol(head),
        core::call(core::Builtin::Rule, {problem.variable, readNamedBound(point, "the point", state_->euler)}));
  });
}

}  // namespace integrum
