// The grader's options, and the choice between compiled and interpreted rules.
#include <CLI/CLI.hpp>
#include <cstdio>

#include "compiler/front/load.h"
#include "compiler/interpreter/interpreter.h"
#include "compiler/support/crash_note.h"
#include "tools/grader/command.h"

namespace integrum::grader {
namespace {

constexpr int kExitFailed = 1;
constexpr int kExitBadUsage = 2;

constexpr const char* kGrades = R"(Grades:
  A  right, at most twice the size of the best known answer, and no higher kind of function
  B  right, but more than twice that size
  C  right, but with a higher kind of function or a needless I
  F  no complete answer
  W  wrong: its derivative is not the integrand
A problem with no known closed form counts only when the answer is wrong.
On the interval of a .jsonl problem, an answer that is complex or jumps is a C, and with --real a W.
With --definite, conditions that exclude a case are a B, and a decimal alone is a C.

Exit codes: 0 all is well; 1 a wrong answer, over 3% unchecked, or a fall below --scores; 2 bad input or usage.)";

std::string complaintAboutLetters(const std::string& letters) {
  return letters.find_first_not_of("ABCFWLU") == std::string::npos ? "" : "the letters are A, B, C, F, W, L and U";
}

void addOptions(CLI::App& app, GraderOptions& options) {
  const CLI::Range count(1, 1000000000, "");
  app.add_option("PROBLEMS", options.sources, "Folders, files, FILE:LINE or FILE:FIRST-LAST")->required();
  app.add_option("--jobs", options.grading.jobs, "Threads (default: one a core)")->check(CLI::Range(1, 1024));
  app.add_option("--timeout", options.grading.secondsEach, "Seconds a problem (default 10)")
      ->check(CLI::Range(0.001, 86400.0, ""));
  app.add_flag("--proofs", options.grading.proofs, "Count it as wrong if an elementary answer is proved not to exist");
  app.add_flag("--real", options.grading.real, "Ask for answers on the real line, and check them there");
  app.add_flag("--definite", options.grading.definite, "Ask for the definite integrals of .jsonl problems");
  app.add_option("--every", options.every, "Grade every K-th problem")->type_name("K")->check(count);
  app.add_option("--sample", options.sample, "Grade N problems, drawn with a fixed seed")->type_name("N")->check(count);
  app.add_option("--show", options.report.show, "List these grades; L is a limit and U unchecked (default W)")
      ->type_name("LETTERS")
      ->check(complaintAboutLetters);
  app.add_option("--most", options.report.most, "List N of each grade, evenly spread (default 40; 0 for all)")
      ->type_name("N");
  app.add_flag("--answers", options.report.answers, "List our answer and the best one too");
  app.add_option("--worst", options.report.worst, "List the N slowest problems")->type_name("N");
  app.add_option("--stuck", options.report.stuck, "List the N shapes most often stuck on")->type_name("N");
  app.add_flag("--unfired", options.report.unfired, "List the rules that never fired");
  app.add_option("--cache", options.cachePath, "Remember checked answers here")->type_name("FILE");
  app.add_option("--scores", options.scoresPath, "Fail below these scores")
      ->type_name("FILE")
      ->check(CLI::ExistingFile);
  app.add_option("--write-scores", options.newScoresPath, "Record the scores here")->type_name("FILE");
}

int gradeAndPrint(const GraderOptions& options, const core::RuleSet& rules) {
  const GraderOutput output = runGrader(options, rules);
  std::fputs(output.report.c_str(), stdout);
  std::fflush(stdout);
  for (const std::string& warning : output.warnings) std::fprintf(stderr, "grade: warning: %s\n", warning.c_str());
  for (const std::string& fault : output.faults) std::fprintf(stderr, "grade: %s\n", fault.c_str());
  return output.faults.empty() ? 0 : kExitFailed;
}

int gradeRuleText(const GraderOptions& options, const std::vector<std::string>& paths) {
  const compiler::LoadResult loaded = compiler::loadProgram(paths);
  if (loaded.diagnostics.hasErrors()) {
    std::fputs(loaded.diagnostics.render().c_str(), stderr);
    return kExitBadUsage;
  }
  return gradeAndPrint(options, compiler::Interpreter(loaded.program));
}

}  // namespace

int runCommandLine(int argc, char** argv, const core::RuleSet* compiledRules) {
  CLI::App app("Grades the integrator on problem files.");
  app.footer(kGrades);
  GraderOptions options;
  std::vector<std::string> rulePaths;
  if (compiledRules == nullptr) {
    app.add_option("--rules", rulePaths, "A rule file, manifest or folder to interpret; may be repeated")
        ->type_name("PATH")
        ->allow_extra_args(false)
        ->required();
  }
  addOptions(app, options);
  try {
    app.parse(argc, argv);
    compiler::reportCrashes();
    return compiledRules != nullptr ? gradeAndPrint(options, *compiledRules) : gradeRuleText(options, rulePaths);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kExitBadUsage;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "grade: error: %s\n", error.what());
    return kExitBadUsage;
  }
}

}  // namespace integrum::grader
