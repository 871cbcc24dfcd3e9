// The grader's measures, grades, lists, scores and cache.
#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <fstream>

#include "compiler/front/load.h"
#include "compiler/interpreter/interpreter.h"
#include "compiler/support/crash_note.h"
#include "compiler/support/parallel.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "tests/support/shell.h"
#include "tools/grader/command.h"
#include "tools/grader/definite.h"
#include "tools/grader/intervals.h"
#include "tools/grader/measure.h"
#include "tools/grader/shape.h"

namespace integrum::grader {
namespace {

#define GRADER_TEST_DIR INTEGRUM_SOURCE_DIR "/tests/tools/grader"

class Grader : public testing::Test {
 protected:
  ~Grader() override { std::remove(scratch.c_str()); }

  GraderOutput run(const std::string& lines) {
    options.sources = {GRADER_TEST_DIR "/problems.m" + lines};
    return runGrader(options, interpreter);
  }

  compiler::LoadResult loaded = compiler::loadProgram({GRADER_TEST_DIR "/rules.m"});
  compiler::Interpreter interpreter{loaded.program};
  GraderOptions options;
  std::string scratch = testing::TempDir() + "grader_test_" + std::to_string(getpid());
};

TEST(Measure, CountsTheTextAsWritten) {
  const core::ScopedArena arena;
  const struct {
    const char* text;
    std::size_t size;
    Level level;
  } kCases[] = {
      {"x^3/3", 7, Level::Rational},
      {"x + x", 3, Level::Rational},
      {"-(2*(3 x))", 3, Level::Rational},
      {"1/(a*b^2)", 7, Level::Rational},
      {"Sqrt[2]*I", 9, Level::Rational},
      {"1/Sqrt[a - x]", 9, Level::Algebraic},
      {"Exp[x]", 3, Level::Elementary},
      {"x^0.5", 5, Level::Algebraic},
      {"If[$VersionNumber<9, Erf[x], ArcCsch[x]]", 2, Level::Elementary},
      {"f'[x]", 2, Level::Special},
      {"Hypergeometric2F1[1, m, 2, x]", 5, Level::Hypergeometric},
      {"RootSum[#1^3 + 2 &, Log[x - #1] &]", 16, Level::RootSum},
      {"a*Unintegrable[x^x, x]", 7, Level::Integral},
  };
  for (const auto& [text, size, level] : kCases) {
    EXPECT_EQ(measure(text).size, size) << text;
    EXPECT_EQ(measure(text).level, level) << text;
  }
  EXPECT_TRUE(measure("Log[x + I]").hasI);
  EXPECT_FALSE(measure("Sqrt[-1]").hasI);
  for (const char* text : {"", "(a", "f[a,", "a)", "a^"}) EXPECT_THROW(measure(text), std::runtime_error) << text;
}

TEST(Shape, AbstractsConstantsAndExponents) {
  const core::ScopedArena arena;
  const std::pair<const char*, const char*> kCases[] = {
      {"3*x^5*Sqrt[2 + a + b*x^2]", "(a+x^2)^(k/2)*x^k"},
      {"(1 + x)^m/(c - x^7)^2", "(a+x)^m*(a+x^k)^-k"},
      {"(1 + x + x^2 + x^5)^(1/3)", "Poly^r"},
      {"E^(2*x)/Sin[1 + x]", "E^(x)*Sin[(a+x)]^-1"},
  };
  for (const auto& [text, shape] : kCases) EXPECT_EQ(shapeOf(core::read(text)), shape);
}

TEST(Problems, AreSelectedAndTheirFaultsNamed) {
  std::vector<Problem> problems = readProblems({GRADER_TEST_DIR "/problems.m:4-10"});
  ASSERT_EQ(problems.size(), 7U);
  keepEvery(problems, 2);
  EXPECT_EQ(problems.at(1).place(), "problems.m:6");
  EXPECT_EQ(problems.at(1).best, "ArcTan[x]");
  keepSample(problems, 3);
  EXPECT_EQ(problems.size(), 3U);
  EXPECT_EQ(parseProblems("\xEF\xBB\xBF{x, x, 1, x^2/2}\r\n", "crlf.m").at(0).best, "x^2/2");
  EXPECT_THROW(parseProblems("{x, x, 1\n{1, x, 1, x}", "open.m"), std::runtime_error);
  for (const char* source : {"/absent.m", "/problems.m:2", "/problems.m:3x"}) {
    EXPECT_THROW(readProblems({GRADER_TEST_DIR + std::string(source)}), std::runtime_error) << source;
  }
}

TEST(Problems, AFileWithNoneIsPassedOver) {
  const test::ScratchFile empty;
  const test::ScratchFile commented("(* {x, x, 1, x^2/2} *)\n");
  const test::ScratchFile otherLists("table =\n  {1, 2}\n");
  const test::ScratchFile one("{x, x, 1, x^2/2}\n");
  std::vector<std::string> skipped;
  EXPECT_EQ(readProblems({empty.path(), commented.path(), one.path(), otherLists.path()}, &skipped).size(), 1U);
  ASSERT_EQ(skipped.size(), 3U);
  EXPECT_EQ(skipped[2], otherLists.path() + " holds no problem");
  EXPECT_THROW(readProblems({empty.path(), otherLists.path()}), std::runtime_error);
  EXPECT_THROW(readProblems({one.path(), one.path() + ":2"}), std::runtime_error);

  skipped.clear();
  EXPECT_EQ(readProblems({GRADER_TEST_DIR}, &skipped).size(), 9U);
  EXPECT_EQ(skipped, std::vector<std::string>{GRADER_TEST_DIR "/rules.m holds no problem"});
}

TEST(Intervals, AreReadFromLinesOfJson) {
  const std::vector<Problem> problems = parseIntervalProblems(
      R"({"integrand": "a", "lower": "0", "upper": "1", "cases": [{"at": {"a": "2"}, "value": ["2", "0"]}]}

{"source": "a \"b\"", "integrand": "1/x", "lower": "-2", "upper": "-1", "cases": [{"at": {}, "value": ["-0.69", "0"]}]})",
      "f.jsonl");
  ASSERT_EQ(problems.size(), 2U);
  EXPECT_EQ(problems[1].place() + " " + problems[1].integrand, "f.jsonl:3 1/x");
  EXPECT_EQ(problems[1].interval.value_or(Interval()).cases.at(0).integral, -0.69);
  EXPECT_FALSE(problems[0].interval.value_or(Interval()).hasOneValue());
  for (const char* line : {R"({"integrand": "x")", R"({"integrand": "x"})", "[1, 2"}) {
    EXPECT_THROW(parseIntervalProblems(line, "f.jsonl"), std::runtime_error) << line;
  }
}

TEST(Intervals, AreGradedAsDefiniteIntegrals) {
  const compiler::LoadResult loaded = compiler::loadProgram({INTEGRUM_SOURCE_DIR "/rules"});
  const compiler::Interpreter rules(loaded.program);
  const core::ScopedArena arena;
  core::useDeclarationsOf(rules);
  const auto gradeOf = [&](const std::string& integrand, const std::string& cases) {
    const std::string line =
        R"({"lower": "0", "upper": "1", "integrand": ")" + integrand + R"(", "cases": [)" + cases + "]}";
    return gradeDefinite(parseIntervalProblems(line, "f.jsonl").at(0), rules).grade;
  };
  const std::string half = R"({"at": {"n": "1"}, "value": ["0.5", "0"]})";
  EXPECT_EQ(gradeOf("x^n", half), Grade::A);
  EXPECT_EQ(gradeOf("x^n", half + R"(, {"at": {"n": "-2"}, "value": ["1", "0"]})"), Grade::B);
  EXPECT_EQ(gradeOf("x^x", R"({"at": {}, "value": ["0.7834305107121", "0"]})"), Grade::C);
  EXPECT_EQ(gradeOf("x^(n*x)", half), Grade::Failed);
  EXPECT_EQ(gradeOf("x^(2*n)", half), Grade::Wrong);
  EXPECT_EQ(gradeOf("1/x", ""), Grade::A);
  EXPECT_EQ(gradeOf("1/x", half), Grade::Wrong);
  EXPECT_EQ(gradeOf("x", ""), Grade::Wrong);
}

TEST(Intervals, NeedARealAnswerWithNoJump) {
  const core::ScopedArena arena;
  const Interval logarithm{"-2", "-1", "", {{{}, -std::log(2.0)}}};
  EXPECT_EQ(checkOnInterval(core::read("Log[Abs[x]]"), logarithm).verdict, core::Verdict::Right);
  EXPECT_EQ(checkOnInterval(core::read("Log[x]"), logarithm).reason, "it is not real at a bound");
  EXPECT_EQ(checkOnInterval(core::read("ArcTan[Tan[x]]"), {"0", "3", "", {{{}, 3}}}).verdict, core::Verdict::Wrong);
}

TEST(Measure, ReadsConditions) {
  const core::ScopedArena arena;
  const Measure found = measure("Piecewise[{{Max[x, 1], 0 < x <= 1 || a != 2 && !b > 0}}, 0]");
  EXPECT_EQ(found.size, 23U);
  EXPECT_EQ(found.level, Level::Elementary);
}

TEST_F(Grader, GivesEachGrade) {
  VerdictCache cache("");
  std::string grades;
  for (const Graded& graded : gradeProblems(readProblems({GRADER_TEST_DIR}), interpreter, cache, {}).results) {
    grades += static_cast<char>(graded.grade);
  }
  EXPECT_EQ(grades, "AABCFF-FW");
}

TEST_F(Grader, ListsWhatIsAskedForAndFailsOnAWrongAnswer) {
  options.report = {.show = "WLF", .most = 1, .answers = true, .worst = 1, .stuck = 1, .unfired = true};
  const GraderOutput output = run("");
  for (const char* part : {"W problems.m:11 Sin[x]", "ours: Cos[x]\n    best: -Cos[x]", "L problems.m:10 Tan[x]",
                           "... and 2 more F", "slowest:\n", "2  (a+x)^(k/2)\n", "never fired: 1\n", " idle\n",
                           "problems.m: solved 50.0%, A 25.0% (A 2 B 1 C 1 F 3 W 1 unchecked 0 limit 1)"}) {
    EXPECT_NE(output.report.find(part), std::string::npos) << part << " in\n" << output.report;
  }
  EXPECT_EQ(output.faults, std::vector<std::string>{"wrong answers: 1"});
}

TEST_F(Grader, FailsBelowTheScores) {
  options.newScoresPath = scratch;
  run(":3-8");
  std::swap(options.scoresPath, options.newScoresPath);
  EXPECT_TRUE(run(":3-8").faults.empty());
  for (const char* higher : {"problems.m 6 5 2", "problems.m 6 4 3", "problems.m 7 4 2", "other.m 6 4 2"}) {
    std::ofstream(scratch) << higher;
    EXPECT_EQ(run(":3-8").faults.size(), 1U) << higher;
  }
}

TEST_F(Grader, RemembersRightAnswersByTheirText) {
  options.cachePath = scratch;
  run("");
  const std::vector<Problem> problems = readProblems(options.sources);
  const VerdictCache cache(scratch);
  EXPECT_EQ(cache.find(problems.front(), "x^3/3"), core::Verdict::Right);
  EXPECT_FALSE(cache.find(problems.front(), "x^3/4"));
  EXPECT_FALSE(cache.find(problems.back(), "Cos[x]"));
}

TEST(GraderDeathTest, ACrashNamesTheWork) {
  const auto crash = [] {
    compiler::reportCrashes();
    compiler::forEachInParallel(1, 1, [](std::size_t) {
      const compiler::CrashNote note("grading a.m:7");
      std::abort();
    });
  };
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_DEATH(crash(), "crashed while grading a.m:7");
}

}  // namespace
}  // namespace integrum::grader
