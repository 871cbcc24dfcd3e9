// Times the choice of a rule, by tree and by interpreter, on each integrand that a sample of problems passes through.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <numeric>

#include "compiler/verify/rule_context.h"
#include "runtime/driver/driver.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/match/compiled_rules.h"
#include "tools/bench/choosing_program.h"
#include "tools/grader/problems.h"

namespace integrum::generated {
const core::RuleSet& builtinRules();
const core::RuleSet& paddedRules();
}  // namespace integrum::generated

namespace integrum::bench {
namespace {

using Clock = std::chrono::steady_clock;
using core::Expr;

constexpr std::size_t kSampledProblems = 500;
constexpr std::size_t kMostStepsOfProblem = 40;

struct Chooser {
  const char* name;
  std::size_t ruleCount;
  std::function<void(Expr)> choose;
  std::vector<double> micros = {};
  std::vector<double> microsPastLeadingRules = {};
};

// The rules of linearity come first, and neither the tree nor a search is needed to find them.
bool isLeadingRule(const core::RuleInfo* rule) {
  const auto& rules = static_cast<const core::match::CompiledRules&>(generated::builtinRules());
  return rule - rules.rules().data() < rules.groups()[rules.leadingGroups()].firstRule;
}

Chooser treeChooser(const core::RuleSet& rules) {
  const auto* compiled = static_cast<const core::match::CompiledRules*>(&rules);
  return {"tree", rules.rules().size(), [compiled](Expr integrand) { compiled->choose(integrand); }};
}

// The least of a few runs, which other work on the machine disturbs least.
double leastMicros(const std::function<void(Expr)>& choose, Expr integrand) {
  Clock::duration best = Clock::duration::max();
  for (int run = 0; run < 5; ++run) {
    const Clock::time_point start = Clock::now();
    choose(integrand);
    best = std::min(best, Clock::now() - start);
  }
  return std::chrono::duration<double, std::micro>(best).count();
}

// Reading the clock takes as long as the quickest choices.
double microsToChoose(const Chooser& chooser, Expr integrand) {
  return std::max(0.0, leastMicros(chooser.choose, integrand) - leastMicros([](Expr) {}, integrand));
}

void timeProblem(const grader::Problem& problem, const compiler::RuleContext& context, std::vector<Chooser>& choosers) {
  core::ScopedArena arena;
  core::useDeclarationsOf(context.interpreter);
  arena.setBudget({.deadline = Clock::now() + std::chrono::seconds(2)});
  core::Outcome outcome = core::integrate(core::read(problem.integrand), core::read(problem.variable), context.ruleSets,
                                          {.recordSteps = true, .tidy = false});
  if (outcome.status == core::Status::Limit) return;
  outcome.steps.resize(std::min(outcome.steps.size(), kMostStepsOfProblem));
  for (const core::Step& step : outcome.steps) {
    compiler::runWithinLimits(context, [&] {
      for (Chooser& chooser : choosers) {
        chooser.micros.push_back(microsToChoose(chooser, step.problem));
        if (!isLeadingRule(step.rule)) chooser.microsPastLeadingRules.push_back(chooser.micros.back());
      }
    });
  }
}

void report(const Chooser& chooser, const char* steps, std::vector<double> micros) {
  if (micros.empty()) return;
  std::sort(micros.begin(), micros.end());
  std::printf("%-11s %5zu rules, %zu choices (%s): median %.3f us, mean %.3f us, 99th percentile %.2f us\n",
              chooser.name, chooser.ruleCount, micros.size(), steps, micros[micros.size() / 2],
              std::accumulate(micros.begin(), micros.end(), 0.0) / static_cast<double>(micros.size()),
              micros[micros.size() * 99 / 100]);
}

void runSelectionBench(const std::vector<std::string>& sources) {
  const compiler::Program program = loadChoosingProgram();
  const compiler::Interpreter interpreter(program);
  const compiler::RuleContext context{program, interpreter, {&generated::builtinRules()}};

  std::vector<Chooser> choosers;
  choosers.push_back({"interpreter", interpreter.rules().size(), [&](Expr e) { interpreter.apply(e); }});
  choosers.push_back(treeChooser(generated::builtinRules()));
#ifdef INTEGRUM_PADDED
  choosers.push_back(treeChooser(generated::paddedRules()));
#endif

  std::vector<grader::Problem> problems = grader::readProblems(sources);
  grader::keepSample(problems, kSampledProblems);
  for (const grader::Problem& problem : problems) timeProblem(problem, context, choosers);
  for (const Chooser& chooser : choosers) report(chooser, "all steps", chooser.micros);
  for (const Chooser& chooser : choosers) report(chooser, "past linearity", chooser.microsPastLeadingRules);
}

}  // namespace
}  // namespace integrum::bench

int main(int argc, char** argv) {
  try {
    if (argc < 2) throw std::runtime_error("give problem files, or folders of them");
    integrum::bench::runSelectionBench({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "selection_bench: error: %s\n", error.what());
    return 2;
  }
}
