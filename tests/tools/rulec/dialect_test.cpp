// rulec on files in Rubi's dialect, and its reports for CI.
#include <gtest/gtest.h>

#include "tests/support/shell.h"

namespace integrum::rulec {
namespace {

// `file NAME TEXT` writes a file. All runs in a folder of its own, and $PACKAGE is the test package.
test::ShellRun runScript(const std::string& script) {
  return test::runShell("rulec() { '" INTEGRUM_RULEC "' \"$@\"; }; PACKAGE='" INTEGRUM_SOURCE_DIR
                        "/tests/compiler/dialect/package'\n"
                        "file() { mkdir -p \"$(dirname \"$1\")\"; printf '%s\\n' \"$2\" >>\"$1\"; }\n"
                        "folder=$(mktemp -d); trap 'rm -r \"$folder\"' EXIT; cd \"$folder\"\n" +
                        script + "\n");
}

struct ScriptCase {
  std::string script;
  int exitCode;
  std::string output;
  std::string diagnostic;
};

void expectOutcomes(const std::vector<ScriptCase>& cases) {
  for (const auto& [script, exitCode, output, diagnostic] : cases) {
    SCOPED_TRACE(script);
    const test::ShellRun run = runScript(script);
    EXPECT_EQ(run.exitCode, exitCode) << run.errors;
    EXPECT_NE(run.output.find(output), std::string::npos) << run.output;
    EXPECT_NE(run.errors.find(diagnostic), std::string::npos) << run.errors;
    EXPECT_EQ(run.errors.empty(), diagnostic.empty()) << run.errors;
  }
}

std::string onRules(const std::string& rules, const std::string& command) {
  return "file a.m '" + rules + "'\n" + command;
}

TEST(RulecDialect, SkipsFaultyRulesAndGoesOn) {
  const std::string tryIt =
      "file a.m 'Int[x_, x_] := x^2/2'; rulec try --dialect rubi x a.m && rulec check --dialect rubi a.m";
  const std::string skipped = "x^2/2\n2 rules in 1 file: 1 compiled, 1 skipped; 0 errors";
  expectOutcomes({
      {onRules("Int[x_^5., x_] := x^6/6", tryIt), 0, skipped, "a.m:1:8: warning: a decimal is not exact"},
      {onRules("Int[x_^n_, x_] := x /; NeQ[n]", tryIt), 0, skipped, "takes 2 arguments, not 1; the rule is skipped"},
      {onRules("Int[x_^n_, x_] := x /; NegQ[n, 0]", tryIt), 0, skipped, "takes 1 argument, not 2; the rule is skipped"},
      {onRules("Int[Log[x_], x_] := w*x", tryIt), 0, skipped, "warning: unbound variable 'w'; the rule is skipped"},
      {onRules("Int[Log[x_], x_] := (x", tryIt), 0, skipped, "is never closed; the rule is skipped"},
      {onRules("SetOptions[a, b]", tryIt), 0, "1 compiled, 0 skipped", "the statement is skipped"},
      {onRules("Int[x_, x_] := 7*x /; FreeQ[w, x] && NeQ[C, 0]", "rulec try --dialect rubi x a.m"), 0, "7*x\n",
       "nothing binds 'w', so it is a plain symbol"},
      {onRules("Int[Log[x_], x_] := w*x", "rulec emit --dialect rubi a.m -o out && ls out"), 0, "rules_31.cpp",
       "the rule is skipped"},
  });
}

TEST(RulecDialect, ReplacesAndShadowsAsTheWolframLanguageDoes) {
  const std::string run = "rulec try --dialect rubi --no-tidy 'x^2' a.m && rulec check --dialect rubi a.m";
  expectOutcomes({
      {onRules("Int[x_^m_, x_] := 1 /; m > 1\nInt[u_, x_] := 2\nInt[x_^n_, x_] := 3 /; n > 1", run), 0,
       "3\n3 rules in 1 file: 3 compiled (1 replaced, 0 shadowed)",
       "a.m:3:1: warning: this replaces the rule at a.m:1"},
      {onRules("Int[x_^m_, x_] := 1\nInt[x_^m_, x_] := 2 /; m > 1", run), 0,
       "1\n2 rules in 1 file: 2 compiled (0 replaced, 1 shadowed)", "warning: shadowed by the rule at a.m:1"},
      // Inner conditions tell two rules apart.
      {onRules("Int[x_^m_, x_] := With[{k = m}, 1 /; k > 1]\nInt[x_^m_, x_] := With[{k = m}, 2 /; k > 0]", run), 0,
       "1\n2 rules in 1 file: 2 compiled, 0 skipped", ""},
      {"file r/a.m 'Int[x_, x_] := 1'; file r/b.m '\nInt[x_, x_] := 2'; rulec list --dialect rubi r", 0, "r/b.m:2",
       "replaces the rule at r/a.m:1"},
  });
}

TEST(RulecDialect, FollowsALoader) {
  const std::string loader =
      R"(file Main.m 'LoadRules[FileNameJoin[{"b", "2 x"}]]; If[$All, LoadRules[FileNameJoin[{"a"}]]];'
file 'IntegrationRules/b/2 x.m' 'Int[x_, x_] := Half[x^2]'
file IntegrationRules/a.m 'Half[u_] := u/2
Int[u_, x_] := 0'
file IntegrationRules/unlisted.m 'Half[u_] := u'
)";
  expectOutcomes({
      {loader + "rulec try --dialect rubi x Main.m", 0, "x^2/2\n", ""},
      {loader + "rulec list --dialect rubi . | cut -f2", 0, "IntegrationRules/b/2 x.m:1\nIntegrationRules/a.m:2\n", ""},
      {loader + "rulec check --dialect rubi IntegrationRules/", 0, "2 rules in 2 files", ""},
      {loader + "rulec verify --dialect rubi IntegrationRules/b", 0, "1 rule in 1 file: 1 compiled, 1 verified", ""},
      {loader + "cd IntegrationRules/b; rulec try --dialect rubi x '2 x.m'", 0, "x^2/2\n", ""},
      {loader + "rm Main.m IntegrationRules/u*; rulec try --dialect rubi x IntegrationRules/b/*", 0, "x^2/2\n", ""},
      {loader + "rm IntegrationRules/a.m; rulec check --dialect rubi Main.m", 1, "1 error",
       "there is no rule file 'IntegrationRules/a.m'"},
      {"rulec try --dialect rubi 'cosh(x)^2' \"$PACKAGE/Loader.m\"", 0, "Sinh[", ""},
  });
}

TEST(RulecDialect, IsSuggestedButNotAssumed) {
  const std::string hint = "; --dialect rubi accepts this";
  expectOutcomes({
      {onRules("Int[sin[x_], x_] := 1", "rulec check a.m"), 1, "", hint},
      {onRules("Int[u_, x_] := IntHide[u, x]", "rulec check a.m"), 1, "", "unknown function 'IntHide'" + hint},
      {onRules("Int[u_, x_] := Simp[u]", "rulec check a.m"), 1, "", "takes 2 arguments, not 1" + hint},
      {onRules("Int[F_[x_], x_] := 1 /; F === csc", "rulec check a.m"), 1, "", hint},
      {onRules("Int[u_, x_] := Block[{$A = 1}, u]", "rulec check a.m"), 1, "", hint},
      {onRules("Int[Complex[0, k_]*x_, x_] := k", "rulec check a.m"), 1, "", hint},
      {onRules("Int[u_, x_] := Qwertzuiop[u]", "rulec check a.m"), 1, "", "unknown function 'Qwertzuiop'\n"},
      {"rulec check \"$PACKAGE/Loader.m\"", 1, "", "try --dialect rubi"},
      {onRules("(* $LoadShowSteps *)\nInt[x_, x_] := x^2/2", "rulec check a.m"), 0, "0 warnings", ""},
      {onRules("", "rulec check --dialect maple a.m"), 2, "", "--dialect"},
  });
}

TEST(RulecReports, CountEachOutcomeAndFailOnlyOnNewFaults) {
  const std::string rules = R"(file a.m '(* name: right *)
Int[x_, x_] := x^2/2
(* name: wrong<&> *)
Int[x_^2, x_] := x^3
(* name: empty *)
Int[x_^n_, x_] := x /; n > 1 && n < 0
(* name: faulty *)
Int[Log[x_], x_] := w'
verify() { rulec verify --dialect rubi --effort 0.05 a.m "$@"; }
)";
  const std::string recorded = rules + "verify --json known.json >/dev/null 2>&1\n";
  expectOutcomes({
      {rules + "verify", 1, "4 rules in 1 file: 3 compiled, 1 verified, 1 wrong, 1 with no instance, 1 skipped\n",
       "wrong result"},
      {rules + "verify --json - | tr -d ' \\n'", 0,
       R"({"command":"verify","summary":{"rules":4,"files":1,"compiled":3,"replaced":0,"shadowed":0,"verified":1,"wrong":1,)"
       R"("no_instance":1,"skipped":1},"faults":[{"name":"faulty","file":"a.m","line":8,"status":"skipped","message":)",
       "1 verified"},
      {rules + "verify --junit r.xml; cat r.xml", 0,
       R"(<testsuite name="rulec verify" tests="4" failures="2" errors="0" skipped="1">)", "wrong"},
      {rules + "verify --junit -", 1, R"(<testcase name="wrong&#60;&#38;&#62;" classname="a.m" file="a.m" line="4")",
       "wrong"},
      {recorded + "sed -i '1i Int[1/x_, x_] := Log[x]' a.m; verify --baseline known.json", 0,
       "0 new faults, 3 in the baseline", "wrong"},
      {recorded + "file a.m 'Int[1/x_, x_] := x'; verify --baseline known.json", 1, "1 new fault, 3 in",
       "a.m:9: error: not in the baseline"},
      {recorded + "sed -i 's/ && n < 0//' a.m; verify --baseline known.json", 1, "1 new fault",
       "not in the baseline: empty (wrong)"},
      {rules + "file known 'wrong<&> # why\n empty'; verify --baseline known", 1, "1 new fault, 2 in",
       "not in the baseline: faulty (skipped)"},
      {rules + "file known faulty; rulec check --dialect rubi a.m --baseline known", 0, "0 new faults, 1 in",
       "skipped"},
      {rules + "rulec check a.m --json known.json; rulec check a.m --baseline known.json", 0, "0 new faults, 1 in",
       "error: unbound"},
      {rules + "file known '{\"faults\": 1'; verify --baseline known", 2, "",
       "neither a report from --json nor a list of names"},
      {rules + "verify --baseline absent", 2, "", "absent: cannot open the file"},
      {rules + "rulec check --json a.m a.m", 2, "", "--json needs the file to write"},
      {rules + "rulec check a.m --junit no/r.xml", 2, "", "cannot write no/r.xml"},
  });
}

}  // namespace
}  // namespace integrum::rulec
