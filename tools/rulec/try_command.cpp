// rulec try: integrates through the interpreter, or explains one rule.
#include <array>
#include <cstdio>

#include "compiler/front/load.h"
#include "compiler/interpreter/interpreter.h"
#include "runtime/driver/driver.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/io/definite_text.h"
#include "runtime/io/problem.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "tools/rulec/commands.h"

namespace integrum::rulec {
namespace {

using core::Expr;

constexpr std::chrono::seconds kTryTimeLimit{10};

using core::Problem;

// As `integrum` reads it; but an author may give an unknown function any name, as in Foo[x].
Problem readTrial(const std::string& text) {
  try {
    return core::readProblem(text, core::variable());
  } catch (const core::InputError&) {
    if (text.find('[') == std::string::npos) throw;
  }
  const Expr e = core::read(text);
  if (e.isCall(core::Builtin::Int) && e[1].isSymbol()) return {e[0], e[1], {}};
  return {e, core::variable(), {}};
}

// Runs the explanation inside the engine, as helpers that integrate need one.
class Explanation final : public core::RuleSet {
 public:
  Explanation(const compiler::Interpreter& interpreter, std::size_t rule) : interpreter_(interpreter), rule_(rule) {}

  core::Rewrite apply(Expr integrand) const override {
    const core::RuleInfo& rule = rules()[rule_];
    std::printf("%s (%s:%d) on %s\n%s", rule.name, rule.file, rule.line, core::write(integrand).c_str(),
                interpreter_.explain(rule_, integrand).c_str());
    const core::RuleInfo* winner =
        (core::isOperatorCall(integrand) ? interpreter_.applyOperator(integrand) : interpreter_.apply(integrand)).rule;
    if (winner != nullptr && winner != &rule) {
      std::printf("the first rule that applies is %s (%s:%d)\n", winner->name, winner->file, winner->line);
    }
    return {};
  }
  std::span<const core::RuleInfo> rules() const override { return interpreter_.rules(); }

 private:
  const compiler::Interpreter& interpreter_;
  std::size_t rule_;
};

// By its name or, as a rule need not have one, by FILE:LINE.
std::optional<std::size_t> findNamedOrPlaced(const compiler::Interpreter& interpreter, const std::string& name) {
  if (const std::optional<std::size_t> named = interpreter.findRule(name)) return named;
  for (std::size_t i = 0; i < interpreter.rules().size(); ++i) {
    const core::RuleInfo& rule = interpreter.rules()[i];
    const std::string place = std::string("/") + rule.file + ":" + std::to_string(rule.line);
    if (place.ends_with("/" + name) || name.ends_with(place)) return i;
  }
  return std::nullopt;
}

int explainRule(const compiler::Interpreter& interpreter, const std::string& name, const Problem& problem) {
  const std::optional<std::size_t> rule = findNamedOrPlaced(interpreter, name);
  if (!rule) {
    std::fprintf(stderr, "rulec: error: no rule is named '%s'; `rulec list PATH` gives the names\n", name.c_str());
    return kExitBadUsage;
  }
  const Expr integrand = core::swapWithVariable(problem.posed(), problem.variable);
  core::rewriteOnce(integrand, Explanation(interpreter, *rule), std::array<const core::RuleSet*, 1>{&interpreter});
  return kExitOk;
}

void printStep(const core::Step& step, Expr variable) {
  const int indent = 2 * step.depth;
  std::printf("%*s%s  (* %s, %s:%d *)\n%*s  = %s\n", indent, "",
              core::write(core::questionFor(step.problem, variable)).c_str(), step.rule->name, step.rule->file,
              step.rule->line, indent, "", core::write(step.result).c_str());
}

int integrateProblem(const compiler::Interpreter& interpreter, const TryOptions& options, const Problem& problem) {
  core::EngineOptions engine;
  engine.recordSteps = options.steps;
  engine.tidy = !options.noTidy;
  engine.real = options.real;
  const core::Outcome outcome =
      core::integrate(problem.posed(), problem.variable, std::array<const core::RuleSet*, 1>{&interpreter}, engine);
  core::Arena::current().setBudget({});  // What was found before a limit is still worth writing.
  for (const core::Step& step : outcome.steps) printStep(step, problem.variable);
  std::puts(core::write(outcome.result).c_str());
  std::fflush(stdout);
  for (Expr stuck : outcome.stuck) std::fprintf(stderr, "stuck: %s\n", core::write(stuck).c_str());
  for (const std::string& warning : outcome.warnings) std::fprintf(stderr, "rulec: warning: %s\n", warning.c_str());
  if (outcome.divergence)
    std::fprintf(stderr, "rulec: %s\n", core::describeDivergence(*outcome.divergence, outcome.divergentIn).c_str());
  if (!outcome.message.empty()) std::fprintf(stderr, "rulec: %s\n", outcome.message.c_str());
  return outcome.status == core::Status::Solved ? kExitOk : kExitFaultyRule;
}

}  // namespace

int runTry(const TryOptions& options) {
  // Faulty rules are left out, so that an author can go on trying the others.
  const compiler::LoadResult loaded = compiler::loadProgram(options.paths, options.dialect);
  std::fputs(loaded.diagnostics.render().c_str(), stderr);
  const compiler::Interpreter interpreter(loaded.program);

  core::ScopedArena arena;
  core::useDeclarationsOf(interpreter);
  arena.setBudget({.deadline = std::chrono::steady_clock::now() + kTryTimeLimit});
  Problem problem;
  try {
    problem = readTrial(options.expression.substr(options.expression.starts_with(" -") ? 1 : 0));
  } catch (const core::InputError& error) {
    std::fprintf(stderr, "rulec: error: column %zu of the integrand: %s\n", error.column(), error.what());
    return kExitBadUsage;
  }
  for (const std::string& warning : problem.warnings) std::fprintf(stderr, "rulec: warning: %s\n", warning.c_str());
  const int code = options.explain.empty() ? integrateProblem(interpreter, options, problem)
                                           : explainRule(interpreter, options.explain, problem);
  return code == kExitOk && loaded.diagnostics.hasErrors() ? kExitFaultyRule : code;
}

}  // namespace integrum::rulec
