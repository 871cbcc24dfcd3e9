// The command line of rulec, the rule compiler.
#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <exception>
#include <string>
#include <vector>

#include "tools/rulec/commands.h"
#include "tools/support/output.h"

namespace integrum::rulec {
namespace {

constexpr const char* kExamples = R"(A PATH is a rule file, a manifest, or a folder of rule files.

Examples:
  rulec check rules
  rulec try 'x/(1+x^2)' rules --steps
  rulec verify my-rules.m
  rulec emit rules -o generated
  rulec verify --dialect rubi Rubi.m --baseline known.json

Exit codes: 0 all is well, 1 a faulty rule, 2 bad usage or output that cannot be written.)";

template <class Options>
void addPaths(CLI::App& command, Options& options) {
  command.add_option("PATH", options.paths, "Rule files, manifests or folders")->required()->check(CLI::ExistingPath);
  const auto choose = [&options](const std::string& /*name*/) { options.dialect = compiler::Dialect::Rubi; };
  command
      .add_option_function<std::string>("--dialect", choose, "Read the files as Rubi's; a PATH may then be a loader")
      ->type_name("NAME")
      ->check(CLI::IsMember({"rubi"}, CLI::ignore_case));
}

void addReports(CLI::App& command, ReportOptions& reports) {
  command.add_option("--json", reports.json, "Write the findings as JSON; - for standard output")->type_name("FILE");
  command.add_option("--junit", reports.junit, "Write the findings as JUnit XML; - for standard output")
      ->type_name("FILE");
  command
      .add_option("--baseline", reports.baseline, "Fail only on faults that this JSON report or list of names lacks")
      ->type_name("FILE");
}

// In the reverse order that CLI11 takes. A space in front keeps an integrand such as -x^2 from reading as an option.
std::vector<std::string> argumentsOf(int argc, char** argv) {
  std::vector<std::string> arguments(argv + 1, argv + argc);
  if (!arguments.empty() && arguments.front() == "try") {
    for (std::string& argument : arguments) {
      if (argument.size() > 1 && argument[0] == '-' && argument[1] != '-' && argument != "-h") argument.insert(0, " ");
    }
  }
  std::reverse(arguments.begin(), arguments.end());
  return arguments;
}

int runCommandLine(int argc, char** argv) {
  CLI::App app("Checks, verifies, tries and compiles integration rules.", "rulec");
  app.set_version_flag("--version", "rulec " INTEGRUM_VERSION);
  app.require_subcommand(0, 1);
  app.footer(kExamples);

  CheckOptions check;
  CLI::App& checkCommand = *app.add_subcommand("check", "Report every fault in rule text");
  addPaths(checkCommand, check);
  checkCommand.add_flag("--syntax-only", check.syntaxOnly, "Parse, and check nothing else");
  addReports(checkCommand, check.reports);

  TryOptions attempt;
  CLI::App& tryCommand = *app.add_subcommand("try", "Integrate with the interpreter, with no C++ build");
  tryCommand.add_option("EXPR", attempt.expression, "The integrand")->required();
  addPaths(tryCommand, attempt);
  tryCommand.add_option("--explain", attempt.explain, "Say why this rule, a name or FILE:LINE, does or does not apply")
      ->type_name("RULE");
  tryCommand.add_flag("--steps", attempt.steps, "Show the derivation");
  tryCommand.add_flag("--real", attempt.real, "Give the answer for the real line");
  tryCommand.add_flag("--no-tidy", attempt.noTidy, "Show the answer as the rules leave it");

  VerifyOptions verify;
  CLI::App& verifyCommand = *app.add_subcommand("verify", "Check each rule numerically, by differentiation");
  addPaths(verifyCommand, verify);
  verifyCommand.add_option("--only", verify.only, "Verify just these files or rules")->type_name("FILE|RULE");
  verifyCommand.add_option("--jobs", verify.jobs, "Threads (default: one a core)")->check(CLI::Range(1, 1024));
  verifyCommand.add_option("--seed", verify.seed, "Seed of the search for instances");
  verifyCommand.add_flag("--verbose", verify.verbose, "Report the rules that pass too");
  verifyCommand.add_flag("--mutate", verify.mutate, "Damage each rule, and count the faults that are caught");
  verifyCommand
      .add_option("--effort", verify.effort, "Bound the work on each rule (default: 1 in a dialect, else no bound)")
      ->type_name("FACTOR")
      ->check(CLI::Range(0.001, 1e6));
  addReports(verifyCommand, verify.reports);

  EmitOptions emit;
  CLI::App& emitCommand = *app.add_subcommand("emit", "Translate rules into C++ decision trees");
  addPaths(emitCommand, emit);
  emitCommand.add_option("-o,--output", emit.outputDirectory, "The folder to write")->required()->type_name("DIR");
  emitCommand.add_option("--name", emit.name, "The C++ name of the rule set")->type_name("IDENT");

  ListOptions list;
  CLI::App& listCommand = *app.add_subcommand("list", "List rules with their place, method and references");
  addPaths(listCommand, list);

  const CLI::App& helpersCommand = *app.add_subcommand("helpers", "Print the table of helpers as Markdown");

  try {
    app.parse(argumentsOf(argc, argv));
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kExitOk : kExitBadUsage;
  }
  if (checkCommand) return runCheck(check);
  if (tryCommand) return runTry(attempt);
  if (verifyCommand) return runVerify(verify);
  if (emitCommand) return runEmit(emit);
  if (listCommand) return runList(list);
  if (helpersCommand) return runHelpers();
  std::fputs(app.help().c_str(), stderr);
  return kExitBadUsage;
}

}  // namespace
}  // namespace integrum::rulec

int main(int argc, char** argv) {
  try {
    const int exitCode = integrum::rulec::runCommandLine(argc, argv);
    return integrum::outputWasWritten("rulec") ? exitCode : integrum::rulec::kExitBadUsage;
  } catch (const integrum::rulec::BadUsage& error) {
    std::fprintf(stderr, "rulec: error: %s\n", error.what());
    return integrum::rulec::kExitBadUsage;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "rulec: error: %s\n", error.what());
    return integrum::rulec::kExitFaultyRule;
  }
}
