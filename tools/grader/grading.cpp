// The path of one problem: solve it, check the text of the answer, and measure that against the best answer.
#include "tools/grader/grading.h"

#include <algorithm>
#include <atomic>
#include <chrono>

#include "compiler/support/crash_note.h"
#include "compiler/support/parallel.h"
#include "compiler/support/progress.h"
#include "runtime/driver/driver.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "runtime/risch/risch.h"
#include "tools/grader/definite.h"
#include "tools/grader/intervals.h"
#include "tools/grader/measure.h"
#include "tools/grader/shape.h"

namespace integrum::grader {
namespace {

constexpr double kSecondsToCheck = 30;

class FiringRecorder final : public core::RuleSet {
 public:
  explicit FiringRecorder(const core::RuleSet& rules) : rules_(rules), fired_(rules.rules().size()) {}

  core::Rewrite apply(core::Expr integrand) const override { return recorded(rules_.apply(integrand)); }
  core::Rewrite applyOperator(core::Expr call) const override { return recorded(rules_.applyOperator(call)); }
  void addDeclarations(std::vector<core::Declarations>& all) const override { rules_.addDeclarations(all); }
  std::span<const core::RuleInfo> rules() const override { return rules_.rules(); }

  std::vector<const core::RuleInfo*> unfired() const {
    std::vector<const core::RuleInfo*> found;
    for (std::size_t i = 0; i < fired_.size(); ++i) {
      if (!fired_[i]) found.push_back(&rules()[i]);
    }
    return found;
  }

 private:
  core::Rewrite recorded(core::Rewrite rewrite) const {
    if (rewrite.rule != nullptr) {
      std::atomic<bool>& fired = fired_[rewrite.rule - rules().data()];
      if (!fired) fired = true;  // Testing first keeps the threads from contending for the cache line.
    }
    return rewrite;
  }

  const core::RuleSet& rules_;
  mutable std::vector<std::atomic<bool>> fired_;
};

void startAfresh(double seconds) {
  core::Budget budget;
  budget.deadline = std::chrono::steady_clock::now() + std::chrono::microseconds(static_cast<long>(1e6 * seconds));
  core::Arena::current().reset();
  core::Arena::current().setBudget(budget);
}

void noteStuck(const std::vector<core::Expr>& integrands, Graded& graded) {
  for (core::Expr integrand : integrands) {
    std::string shape = shapeOf(integrand);
    if (std::none_of(graded.stuck.begin(), graded.stuck.end(), [&](auto& known) { return known.shape == shape; })) {
      graded.stuck.push_back({std::move(shape), core::write(integrand)});
    }
  }
}

// Whether the answer is complete.
bool solve(const Problem& problem, const core::RuleSet& rules, bool real, Graded& graded) {
  core::EngineOptions engine;
  engine.real = real;
  const core::RuleSet* const ruleSets[] = {&rules};
  const double start = compiler::threadMicros();
  try {
    const core::Outcome outcome =
        core::integrate(core::read(problem.integrand), core::read(problem.variable), ruleSets, engine);
    graded.atLimit = outcome.status == core::Status::Limit;
    graded.note = outcome.message;
    if (!graded.atLimit) graded.answer = core::write(outcome.result);
    graded.micros = compiler::threadMicros() - start;
    noteStuck(outcome.stuck, graded);
    return outcome.status == core::Status::Solved;
  } catch (const core::LimitReached& limit) {
    graded.atLimit = true;
    graded.note = limit.what();
  } catch (const core::InputError& error) {
    graded.note = std::string("unreadable integrand: ") + error.what();
  }
  graded.micros = compiler::threadMicros() - start;
  return false;
}

// The answer is read back from its text, so that a fault of the writer shows too.
core::Verdict verdictOn(const Problem& problem, VerdictCache& cache, bool real, Graded& graded) {
  const std::string claim = real ? graded.answer + " is real" : graded.answer;
  if (const std::optional<core::Verdict> known = cache.find(problem, claim)) return *known;
  core::CheckOptions options;
  options.real = real;
  try {
    const core::CheckResult check = core::checkAntiderivative(core::read(problem.integrand), core::read(graded.answer),
                                                              core::read(problem.variable), options);
    if (check.verdict != core::Verdict::Right) graded.note = core::describe(check);
    cache.add(problem, claim, check.verdict);
    return check.verdict;
  } catch (const core::LimitReached& limit) {
    graded.note = std::string("while checking: ") + limit.what();
    return core::Verdict::Unchecked;
  } catch (const core::InputError& error) {
    graded.note = std::string("unreadable answer: ") + error.what();
    return core::Verdict::Wrong;
  }
}

bool isClosedForm(const Measure& best) { return best.level != Level::Integral && !best.isZero; }

Grade gradeOfRightAnswer(const Measure& ours, const Measure& best, Graded& graded) {
  if (!isClosedForm(best)) return Grade::NotCounted;
  graded.sizeRatio = static_cast<double>(ours.size) / static_cast<double>(best.size);
  if (ours.level > best.level || (ours.hasI && !best.hasI)) {
    graded.note = ours.level > best.level ? "a higher kind of function" : "a needless I";
    return Grade::C;
  }
  return ours.size <= 2 * best.size ? Grade::A : Grade::B;
}

// Without --real nothing more is promised than the derivative, so a complex value or a jump is not wrong.
Grade gradeOnInterval(const Interval& interval, bool real, Graded& graded) {
  IntervalVerdict check{core::Verdict::Unchecked, ""};
  try {
    check = checkOnInterval(core::read(graded.answer), interval);
  } catch (const core::LimitReached& limit) {
    check.reason = std::string("while checking: ") + limit.what();
  } catch (const core::Undefined& undefined) {
    check.reason = std::string("at a bound: ") + undefined.what();
  }
  graded.note = check.reason;
  graded.unchecked = check.verdict == core::Verdict::Unchecked;
  if (check.verdict != core::Verdict::Wrong) return Grade::A;
  return real ? Grade::Wrong : Grade::C;
}

// Most such integrands are solved, so the prover is asked directly.
bool isFalselyProvedNonelementary(const Problem& problem, const Measure& best) {
  if (!isClosedForm(best) || problem.best == kUnknownAnswer || best.level > Level::Elementary) return false;
  return core::risch::isProvedNonelementary(
      core::swapWithVariable(core::read(problem.integrand), core::read(problem.variable)));
}

Graded gradeProblem(const Problem& problem, const core::RuleSet& rules, VerdictCache& cache,
                    const GradingOptions& options) {
  Graded graded;
  core::useDeclarationsOf(rules);
  startAfresh(options.secondsEach);
  if (options.definite) return gradeDefinite(problem, rules);
  if (problem.interval && !problem.interval->hasOneValue()) {
    graded.grade = Grade::NotCounted;
    return graded;
  }
  const bool solved = solve(problem, rules, options.real, graded);
  startAfresh(kSecondsToCheck);
  const Measure best = measure(problem.interval ? kUnknownAnswer : problem.best);
  if (options.proofs && isFalselyProvedNonelementary(problem, best)) {
    graded.grade = Grade::Wrong;
    graded.note = "the best answer is elementary, and the Risch algorithm denies that there is one";
    return graded;
  }
  if (!solved) {
    graded.grade = isClosedForm(best) ? Grade::Failed : Grade::NotCounted;
    return graded;
  }
  const Measure ours = measure(graded.answer);
  const core::Verdict verdict =
      ours.level == Level::Integral ? core::Verdict::Wrong : verdictOn(problem, cache, options.real, graded);
  graded.unchecked = verdict == core::Verdict::Unchecked;
  if (verdict == core::Verdict::Wrong) {
    graded.grade = Grade::Wrong;
  } else if (problem.interval) {
    graded.grade = gradeOnInterval(*problem.interval, options.real, graded);
  } else {
    graded.grade = problem.best == kUnknownAnswer ? Grade::A : gradeOfRightAnswer(ours, best, graded);
  }
  return graded;
}

}  // namespace

GradingRun gradeProblems(const std::vector<Problem>& problems, const core::RuleSet& rules, VerdictCache& cache,
                         const GradingOptions& options) {
  const FiringRecorder recorder(rules);
  compiler::Progress progress(problems.size(), "problems");
  std::vector<Graded> results(problems.size());
  compiler::forEachInParallel(problems.size(), options.jobs, [&](std::size_t i) {
    const compiler::CrashNote note("grading " + problems[i].place() + " " + problems[i].integrand);
    try {
      results[i] = gradeProblem(problems[i], recorder, cache, options);
    } catch (const std::exception& error) {
      throw std::runtime_error(problems[i].place() + ": " + error.what());
    }
    progress.advance();
  });
  return {std::move(results), recorder.unfired()};
}

}  // namespace integrum::grader
