// The rulec command, run as a process on lone files.
#include <gtest/gtest.h>

#include "tests/support/shell.h"

namespace integrum::rulec {
namespace {

constexpr const char* kRightRule = "Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]\n";
constexpr const char* kWrongRule = "\nInt[x_^m_., x_Symbol] := x^(m + 1)/(m - 1) /; FreeQ[m, x] && NeQ[m, -1]\n";

// In the arguments, $FILE is the path of a file with that text.
test::ShellRun runRulec(const std::string& arguments, std::string_view rules = "") {
  const test::ScratchFile file(rules);
  return test::runShell("FILE='" + file.path() + "'; '" INTEGRUM_RULEC "' " + arguments);
}

TEST(Rulec, KeepsItsContract) {
  const struct {
    const char* arguments;
    const char* rules;
    int exitCode;
    const char* output;
    const char* diagnostic;
  } cases[] = {
      {"check $FILE", kRightRule, 0, "1 rule in 1 file: 0 errors, 0 warnings", ""},
      {"check $FILE", "Int[x_, x_] := Lgo[x]", 1, "1 error", ":1:16: error: unknown function 'Lgo'"},
      {"check --syntax-only $FILE", "Int[x_, x_] := Lgo[x]", 0, "0 errors", ""},
      {"check $FILE", "(* nothing *)", 0, "1 warning", "warning: the file holds no rule"},
      {"check $FILE.absent", "", 2, "", "does not exist"},
      {"emit $FILE", kRightRule, 2, "", "--output"},
      {"verify $FILE", kRightRule, 0, "1 of 1 rules verified", ""},
      {"verify $FILE", kWrongRule, 1, "0 of 1 rules verified", ":2: error: rule"},
      {"verify $FILE", "", 1, "", "error: there is no rule to verify"},
      {"try 'sqrt(x)' $FILE", kRightRule, 0, "2*x^(3/2)/3", ""},
      {"try 'Int[t², t]' $FILE", kRightRule, 0, "t^3/3", ""},
      {"try 'f[x]' $FILE", kRightRule, 1, "Int[f[x], x]", "stuck: f[x]"},
      {"try 'foo(x)' $FILE", kRightRule, 2, "", "unknown function 'foo'"},
      {"try 1/x $FILE --explain $FILE:1", kRightRule, 0, "condition fails: NeQ[m, -1]", ""},
      {"try 1/x $FILE --explain $FILE:2", kRightRule, 2, "", "no rule is named"},
      // Records, private definitions, package lines, named characters and a Latin-1 byte.
      {"try x $FILE", R"(Record[Pair, {"a", "b"}]
Int[x_, x_] := With[{p = Pair["b" -> 2, "a" -> x]}, Pair[p, "b" -> 3]["b"]*p["a"]^p["b"]])",
       0, "3*x^2\n", ""},
      {"try x $FILE",
       "BeginPackage[\"P`\"]\nf::usage = \"Half.\"\nBegin[\"`Private`\"]\nClearAll[f]\nf[u_] := u/2\n"
       "Int[x_, x_] := With[{\\[Alpha] = 2}, f[x^\\[Alpha]] /; \\[Alpha] \\[NotEqual] 1] (* caf\xe9 "
       "*)\nEnd[]\nEndPackage[]",
       0, "x^2/2\n", ""},
      // A name that is built in later yields to the file's own use of it.
      {"try x $FILE", "Int[x_, x_] := With[{Infinity = 2}, Erf[x]/Infinity]\nErf[u_] := u^2", 0, "x^2/2\n",
       "hides the built-in 'Erf'"},
      {"try x $FILE", "Int[x_, x_] := Limit[x, x -> 2]\nLimit[u_, x_Symbol -> p_] := u^p/p", 0, "x^2/2\n", ""},
      // A helper, then a definition in its place.
      {"try x $FILE", "Int[x_, x_] := If[SimplerQ[1, 2], x, x^2]", 0, "x\n", ""},
      {"try x $FILE", "Int[x_, x_] := If[SimplerQ[1, 2], x, x^2]\nSimplerQ[u_, v_] := u > v", 0, "x^2\n", ""},
      {"try x $FILE", "Int[x_, x_] := If[LtQ[1, 2, 3], x, x^2]\nLtQ[u_, v_, w_] := False", 0, "x^2\n", ""},
      {"try x $FILE", "Int[x_, x_] := Unintegrable[x, x]\nInt[u_, x_] := u", 1, "Int[x, x]", "stuck: x"},
  };
  for (const auto& [arguments, rules, exitCode, output, diagnostic] : cases) {
    SCOPED_TRACE(std::string(arguments) + " on " + rules);
    const test::ShellRun run = runRulec(arguments, rules);
    EXPECT_EQ(run.exitCode, exitCode);
    EXPECT_NE(run.output.find(output), std::string::npos) << run.output;
    EXPECT_NE(run.errors.find(diagnostic), std::string::npos) << run.errors;
    EXPECT_EQ(run.errors.empty(), *diagnostic == '\0') << run.errors;
  }
}

TEST(Rulec, FailsWhenItsOutputIsLost) {
  for (const char* arguments : {"list $FILE", "try x $FILE", "try x $FILE --explain $FILE:1", "check $FILE",
                                "verify $FILE", "helpers", "--help", "list --help", "--version"}) {
    for (const char* redirection : {" >/dev/full", " >&-"}) {
      SCOPED_TRACE(std::string(arguments) + redirection);
      const test::ShellRun run = runRulec(std::string(arguments) + redirection, kRightRule);
      EXPECT_EQ(run.exitCode, 2);
      EXPECT_NE(run.errors.find("cannot write the output"), std::string::npos) << run.errors;
    }
  }
}

TEST(Rulec, ReportsInstancesThatItCannotEvaluate) {
  const test::ShellRun run = runRulec("verify --verbose $FILE",
                                      "(* instance: x*{1, 2} *)\n"
                                      "Int[u_, x_Symbol] := Int[2*u, x]/2");
  EXPECT_EQ(run.exitCode, 0);
  EXPECT_NE(run.output.find("  not evaluated: "), std::string::npos) << run.output;
  EXPECT_NE(run.output.find("instances that could not be evaluated: "), std::string::npos) << run.output;
}

TEST(Rulec, ListsEveryRuleThatTheCoveragePageNames) {
  const std::string listed = "\n" + runRulec("list '" INTEGRUM_SOURCE_DIR "/rules'").output;
  std::ifstream page(INTEGRUM_SOURCE_DIR "/docs/coverage.md");
  int named = 0;
  // Every other piece stands between backquotes.
  for (std::string prose, name; std::getline(page, prose, '`') && std::getline(page, name, '`');) {
    const bool words = name.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") == std::string::npos;
    if (!words || name.find('-') == std::string::npos) continue;
    EXPECT_NE(listed.find("\n" + name + "\t"), std::string::npos) << name;
    ++named;
  }
  EXPECT_GT(named, 30);
}

}  // namespace
}  // namespace integrum::rulec
