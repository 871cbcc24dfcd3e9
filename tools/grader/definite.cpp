// Solves the integral, and compares the answer with each case.
#include "tools/grader/definite.h"

#include <cmath>
#include <cstdlib>
#include "compiler/support/parallel.h"
#include "runtime/driver/definite.h"
#include "runtime/io/definite_text.h"
#include "runtime/io/problem.h"
#include "runtime/io/reader.h"
#include "tools/grader/intervals.h"
#include "tools/grader/measure.h"

namespace integrum::grader {
namespace {

using core::Expr;

constexpr std::size_t kSpareLeaves = 10;

core::Outcome solveDefinite(const Problem& problem, const Interval& interval, const core::RuleSet& rules) {
  const Expr assumed = interval.assumed.empty() ? core::Builtin::True : core::readAssumptions(interval.assumed);
  const core::AssumptionScope scope(core::substitute(assumed, core::variable(), core::freeVariable()));
  const core::RuleSet* const ruleSets[] = {&rules};
  const core::Interval range{core::readBound(interval.lower), core::readBound(interval.upper)};
  return core::integrate(core::definiteIntegral(core::readTyped(problem.integrand), range), core::variable(), ruleSets);
}

Expr atCase(Expr e, const IntegralCase& known) {
  core::ExprVector names;
  core::ExprVector values;
  for (const auto& [name, value] : known.at) {
    names.push_back(core::readVariable(name));
    values.push_back(core::readTyped(value));
  }
  return core::substitute(e, names, values);
}

Grade gradeOfExactValue(Expr answer, const Problem& problem, const Interval& interval, Graded& graded) {
  const bool isConditional = answer.isCall(core::Builtin::ConditionalExpression);
  const Expr value = isConditional ? answer[0] : answer;
  std::size_t covered = 0;
  for (const IntegralCase& known : interval.cases) {
    if (isConditional && core::decide(atCase(answer[1], known)) != true) continue;
    ++covered;
    const Expr here = atCase(value, known);
    const std::optional<core::Complex> found = here == 0 ? core::Complex() : core::evaluate(here, {});
    graded.unchecked |= !found || !std::isfinite(std::abs(known.integral));
    if (!graded.unchecked && !isNear(found.value_or(0), known)) return Grade::Wrong;
  }
  if (covered == 0) return Grade::Failed;
  const bool isLarge = problem.best != kUnknownAnswer &&
                       measure(core::write(value)).size > 2 * measure(problem.best).size + kSpareLeaves;
  return isLarge || covered < interval.cases.size() ? Grade::B : Grade::A;
}

Grade gradeOfOutcome(const core::Outcome& outcome, const Problem& problem, const Interval& interval, Graded& graded) {
  using core::Status;
  if (outcome.status == Status::Divergent) return interval.cases.empty() ? Grade::A : Grade::Wrong;
  if (outcome.status != Status::Solved && outcome.status != Status::Numeric) return Grade::Failed;
  if (interval.cases.empty()) return Grade::Wrong;
  if (outcome.status == Status::Solved) return gradeOfExactValue(outcome.result, problem, interval, graded);
  const core::Decimal digits = outcome.value.value_or(core::Decimal());
  const core::Complex found(std::strtod(digits.real.c_str(), nullptr), std::strtod(digits.imaginary.c_str(), nullptr));
  return isNear(found, interval.cases[0]) ? Grade::C : Grade::Wrong;
}

}  // namespace

Graded gradeDefinite(const Problem& problem, const core::RuleSet& rules) {
  Graded graded;
  if (!problem.interval) throw std::runtime_error("--definite needs the bounds of a .jsonl problem");
  const double start = compiler::threadMicros();
  try {
    const core::Outcome outcome = solveDefinite(problem, *problem.interval, rules);
    graded.atLimit = outcome.status == core::Status::Limit;
    graded.note =
        outcome.divergence ? core::describeDivergence(*outcome.divergence, outcome.divergentIn) : outcome.message;
    if (!graded.atLimit) graded.answer = core::write(outcome.result);
    graded.micros = compiler::threadMicros() - start;
    graded.grade = gradeOfOutcome(outcome, problem, *problem.interval, graded);
  } catch (const core::InputError& error) {
    graded.note = std::string("unreadable problem: ") + error.what();
  } catch (const core::LimitReached& limit) {
    graded.atLimit = true;
    graded.note = limit.what();
  } catch (const core::Undefined& undefined) {
    graded.grade = graded.answer.empty() ? Grade::Failed : Grade::Wrong;
    graded.note = undefined.what();
  }
  return graded;
}

}  // namespace integrum::grader
