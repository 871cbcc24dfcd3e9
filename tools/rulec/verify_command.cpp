// rulec verify: checks each rule on instances of its pattern, and each declared function against its numerics.
#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "compiler/front/load.h"
#include "compiler/support/crash_note.h"
#include "compiler/support/parallel.h"
#include "compiler/support/progress.h"
#include "compiler/verify/declaration_check.h"
#include "compiler/verify/mutation.h"
#include "compiler/verify/verifier.h"
#include "runtime/helpers/table.h"
#include "tools/rulec/commands.h"
#include "tools/rulec/report.h"

namespace integrum::rulec {
namespace {

constexpr std::size_t kMutantsOfRule = 4;
constexpr double kLeastPercentCaught = 98;

struct RuleJob {
  const compiler::RuleFile* file;
  const compiler::Rule* rule;
  compiler::Verification verification{};
  compiler::MutationTally mutants{};
  double milliseconds = 0;

  std::string place() const { return file->pathOf(*rule) + ":" + std::to_string(rule->clause.location.line); }
  bool passed() const { return verification.finding == compiler::Finding::Verified; }
};

struct FunctionJob {
  const compiler::FunctionDeclaration* function;
  compiler::Verification verification{};
};

bool namesFile(const std::string& name, const std::string& path) {
  std::error_code ignored;
  return ("/" + path).ends_with("/" + name) || std::filesystem::equivalent(path, name, ignored);
}

bool isNamedBy(const RuleJob& job, const std::string& name) {
  return job.rule->name == name || namesFile(name, job.file->pathOf(*job.rule));
}

bool isNamedBy(const FunctionJob& job, const std::string& name) {
  return job.function->name == name || namesFile(name, job.function->path);
}

// Not those that the other files of a manifest lend.
std::vector<FunctionJob> selectFunctions(const compiler::Program& program, const std::vector<std::string>& only) {
  std::vector<FunctionJob> jobs;
  for (const compiler::FunctionDeclaration& function : program.functions) {
    const FunctionJob job{&function};
    if (std::ranges::none_of(program.files, [&](auto& file) { return file.path == function.path; })) continue;
    if (only.empty() || std::ranges::any_of(only, [&](auto& name) { return isNamedBy(job, name); }))
      jobs.push_back(job);
  }
  return jobs;
}

std::vector<RuleJob> selectRules(const compiler::Program& program, const std::vector<std::string>& only) {
  std::vector<RuleJob> jobs;
  for (const compiler::RuleFile& file : program.files) {
    for (const compiler::Rule& rule : file.rules) {
      const RuleJob job{&file, &rule};
      if (only.empty() || std::any_of(only.begin(), only.end(), [&](auto& name) { return isNamedBy(job, name); })) {
        jobs.push_back(job);
      }
    }
  }
  return jobs;
}

// Whether a clause reaches a helper that runs the engine.
bool integrates(const compiler::Clause& clause, const compiler::Program& program, std::vector<bool>& visited) {
  std::vector<const compiler::Term*> pending{&clause.result};
  for (const compiler::Term& condition : clause.conditions) pending.push_back(&condition);
  while (!pending.empty()) {
    const compiler::Term& term = *pending.back();
    pending.pop_back();
    for (const compiler::Term& operand : term.operands) pending.push_back(&operand);
    if (term.kind == compiler::Term::Kind::Helper && core::helperTable()[term.index].cost == core::HelperCost::Impure) {
      return true;
    }
    if (term.kind != compiler::Term::Kind::Defined || visited[term.index]) continue;
    visited[term.index] = true;
    for (const compiler::Clause& inner : program.definitions[term.index].clauses) {
      if (integrates(inner, program, visited)) return true;
    }
  }
  return false;
}

// The rules of the manifest above the path, if a rule to be verified needs them for its inner integrals.
compiler::Program surroundingRules(const std::string& path, const compiler::Program& program,
                                   const std::vector<RuleJob>& jobs) {
  std::vector<bool> visited(program.definitions.size());
  const auto needsThem = [&](const RuleJob& job) { return integrates(job.rule->clause, program, visited); };
  std::filesystem::path folder = std::filesystem::canonical(path);
  const bool isWhole = folder.filename() == "manifest.txt" || std::filesystem::exists(folder / "manifest.txt");
  if (isWhole || std::none_of(jobs.begin(), jobs.end(), needsThem)) return {};
  while (folder.has_relative_path()) {
    folder = folder.parent_path();
    if (std::filesystem::exists(folder / "manifest.txt")) return compiler::loadProgram({folder.string()}).program;
  }
  return {};
}

void runJob(RuleJob& job, const compiler::RuleContext& context, const VerifyOptions& options) {
  const compiler::CrashNote note("verifying " + job.place() + " " + job.rule->name);
  const double start = compiler::threadMicros();
  const bool isBounded = options.effort == 0 && options.dialect != compiler::Dialect::None;
  try {
    job.verification =
        compiler::verifyRule(context, *job.rule, {.seed = options.seed, .effort = isBounded ? 1 : options.effort});
  } catch (const std::exception& error) {
    job.verification = {compiler::Finding::NoInstance, std::string("no instance could be evaluated: ") + error.what()};
  }
  job.milliseconds = (compiler::threadMicros() - start) / 1000;
  if (options.mutate && job.passed()) {
    job.mutants = compiler::mutateRule(context, *job.rule, options.seed, kMutantsOfRule);
  }
}

void reportVerification(const RuleJob& job, bool verbose, std::FILE* out) {
  const auto& [finding, message, checked, undecided] = job.verification;
  const std::string place = job.place();
  const char* name = job.rule->name.c_str();
  if (!job.passed()) {
    std::fprintf(stderr, "%s: error: rule %s: %s\n", place.c_str(), name, message.c_str());
    return;
  }
  if (undecided.size() > checked.size()) {
    std::fprintf(stderr, "%s: warning: rule %s: only %zu of %zu instances could be evaluated\n  not %s\n",
                 place.c_str(), name, checked.size(), checked.size() + undecided.size(), undecided.front().c_str());
  }
  if (!verbose) return;
  std::fprintf(out, "%s: %s: %zu instances, %.1f ms\n", place.c_str(), name, checked.size(), job.milliseconds);
  for (const std::string& integrand : checked) std::fprintf(out, "  %s\n", integrand.c_str());
  for (const std::string& instance : undecided) std::fprintf(out, "  not evaluated: %s\n", instance.c_str());
}

void reportVerifications(const std::vector<RuleJob>& jobs, bool verbose, std::FILE* out) {
  std::size_t passed = 0;
  std::size_t instances = 0;
  std::size_t undecided = 0;
  double milliseconds = 0;
  for (const RuleJob& job : jobs) {
    passed += job.passed();
    instances += job.verification.checked.size();
    undecided += job.verification.undecided.size();
    milliseconds += job.milliseconds;
    reportVerification(job, verbose, out);
  }
  std::fprintf(out, "%zu of %zu rules verified on %zu instances, %.1f ms a rule\n", passed, jobs.size(), instances,
               milliseconds / static_cast<double>(std::max<std::size_t>(1, jobs.size())));
  if (undecided > 0)
    std::fprintf(out, "instances that could not be evaluated: %zu (--verbose lists them)\n", undecided);
}

void reportFunctions(const std::vector<FunctionJob>& jobs, bool verbose, std::FILE* out) {
  std::size_t passed = 0;
  for (const auto& [function, verification] : jobs) {
    const std::string place = function->path + ":" + std::to_string(function->line);
    if (verification.finding != compiler::Finding::Verified) {
      std::fprintf(stderr, "%s: error: function %s: %s\n", place.c_str(), function->name.c_str(),
                   verification.message.c_str());
      continue;
    }
    ++passed;
    if (!verbose) continue;
    std::fprintf(out, "%s: %s: %zu instances\n", place.c_str(), function->name.c_str(), verification.checked.size());
    for (const std::string& instance : verification.checked) std::fprintf(out, "  %s\n", instance.c_str());
  }
  if (!jobs.empty()) std::fprintf(out, "%zu of %zu functions verified\n", passed, jobs.size());
}

bool reportMutants(const std::vector<RuleJob>& jobs, std::FILE* out) {
  compiler::MutationTally total;
  for (const RuleJob& job : jobs) total.add(job.mutants);
  for (const std::string& mutant : total.missed) std::fprintf(out, "missed %s\n", mutant.c_str());
  std::fprintf(
      out, "caught %zu of %zu mutants that change the derivative (%.1f%%); %zu change nothing, %zu never apply\n",
      total.caught, total.caught + total.missed.size(), total.percentCaught(), total.harmless, total.inapplicable);
  return total.percentCaught() >= kLeastPercentCaught;
}

Outcome outcomeOf(const compiler::Verification& verification) {
  if (verification.finding == compiler::Finding::Verified) return Outcome::Verified;
  return verification.finding == compiler::Finding::Wrong ? Outcome::Wrong : Outcome::NoInstance;
}

void addFindings(const std::vector<FunctionJob>& functions, const std::vector<RuleJob>& jobs, Report& report) {
  for (const auto& [function, verification] : functions) {
    report.add(
        {function->name, function->path, function->line, outcomeOf(verification), verification.message, 0, false});
  }
  for (const RuleJob& job : jobs) {
    report.add({job.rule->name, job.file->pathOf(*job.rule), job.rule->clause.location.line,
                outcomeOf(job.verification), job.verification.message, job.milliseconds});
  }
}

}  // namespace

int runVerify(const VerifyOptions& options) {
  Report report("verify", options.reports);
  const bool inDialect = options.dialect != compiler::Dialect::None;
  const compiler::LoadResult loaded = compiler::loadProgram(options.paths, options.dialect);
  std::fputs(loaded.diagnostics.render().c_str(), stderr);
  report.addLoading(loaded);
  std::vector<RuleJob> jobs = selectRules(loaded.program, options.only);
  std::vector<FunctionJob> functions = selectFunctions(loaded.program, options.only);
  for (const std::string& name : options.only) {
    const auto isNamed = [&](const auto& job) { return isNamedBy(job, name); };
    if (std::ranges::any_of(jobs, isNamed) || std::ranges::any_of(functions, isNamed)) continue;
    std::fprintf(stderr, "rulec: error: --only %s names no rule and no file of rules\n", name.c_str());
    return loaded.diagnostics.hasErrors() ? kExitFaultyRule : kExitBadUsage;
  }
  if (jobs.empty() && functions.empty()) {
    std::fputs("rulec: error: there is no rule to verify\n", stderr);
    report.finish();
    return kExitFaultyRule;
  }

  const compiler::Interpreter interpreter(loaded.program);
  const compiler::Program surrounding = surroundingRules(options.paths.front(), loaded.program, jobs);
  const compiler::Interpreter surroundingInterpreter(surrounding);
  const compiler::RuleContext context{loaded.program, interpreter, {&surroundingInterpreter, &interpreter}};
  compiler::reportCrashes();
  {
    const std::size_t count = jobs.size() + functions.size();
    compiler::Progress progress(count, "rules", inDialect);
    compiler::forEachInParallel(count, options.jobs, [&](std::size_t i) {
      core::useDeclarationsOf(interpreter);
      if (i < functions.size()) {
        functions[i].verification = compiler::verifyFunction(context, *functions[i].function, options.seed);
      } else {
        runJob(jobs[i - functions.size()], context, options);
      }
      progress.advance();
    });
  }
  std::FILE* const out = report.text();
  reportFunctions(functions, options.verbose, out);
  if (!jobs.empty()) reportVerifications(jobs, options.verbose, out);
  const bool sensitive = !options.mutate || reportMutants(jobs, out);
  if (loaded.diagnostics.hasErrors()) std::fputs("rulec: error: rules that do not load were not verified\n", stderr);
  addFindings(functions, jobs, report);
  if (inDialect) std::fprintf(out, "%s\n", report.summary().c_str());
  return report.finish() && sensitive ? kExitOk : kExitFaultyRule;
}

}  // namespace integrum::rulec
