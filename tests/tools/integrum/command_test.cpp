// The integrum command, run as a process.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "tests/support/sanitizers.h"
#include "tests/support/shell.h"

namespace integrum::command {
namespace {

using namespace std::string_literals;
using Json = nlohmann::json;

test::ShellRun runIntegrum(const std::string& arguments, std::string_view input = "") {
  return test::runShell("'" INTEGRUM_COMMAND "' " + arguments, input);
}

// Without their times.
std::vector<Json> batchObjects(const std::string& input, const std::string& options = "") {
  const test::ShellRun run = runIntegrum("batch " + options + " -", input);
  EXPECT_EQ(run.exitCode, 0);
  EXPECT_EQ(run.errors, "");
  std::vector<Json> objects;
  std::istringstream lines(run.output);
  for (std::string line; std::getline(lines, line);) {
    EXPECT_EQ(objects.emplace_back(Json::parse(line)).erase("micros"), 1U);
  }
  return objects;
}

TEST(Command, TakesBounds) {
  EXPECT_EQ(runIntegrum("--from -inf --to inf 'exp(-x^2)'").output, "Sqrt[Pi]\n");
  EXPECT_EQ(runIntegrum("--from 0 --to 1 --digits 5 --var t t^2").output, "1/3\n0.33333\n");
  EXPECT_EQ(runIntegrum("--from -1 --to 2 --principal-value 1/x").output, "Log[2]\n");
  const test::ShellRun numeric = runIntegrum("--from 0 --to 1 --digits 30 x^x");
  EXPECT_EQ(numeric.output, "0.783430510712134407059264386527\n");
  EXPECT_EQ(numeric.exitCode, 0);
  EXPECT_NE(numeric.errors.find("no closed form"), std::string::npos);
  const test::ShellRun divergent = runIntegrum("--from -2 --to 1 1/x^2");
  EXPECT_EQ(divergent.exitCode, 4);
  EXPECT_NE(divergent.errors.find("a pole of order 2 at x = 0"), std::string::npos);
  for (const char* usage : {"--from 0 x", "--to 0 x", "--from 0 --to '1 +' x", "--digits 0 x", "--digits 1001 x"})
    EXPECT_EQ(runIntegrum(usage).exitCode, 2) << usage;
}

TEST(Command, MarksOnlyProvedIntegralsAsNonelementary) {
  const std::vector<Json> lines = batchObjects("x^x\nf[x]\nx\n", "");
  ASSERT_EQ(lines.size(), 3U);
  EXPECT_EQ(lines[0]["nonelementary"], true);
  EXPECT_FALSE(lines[1].contains("nonelementary") || lines[2].contains("nonelementary"));
}

TEST(Command, ExplainsAsATeacherWould) {
  const auto expectIn = [](const std::string& arguments, const char* words) {
    const std::string output = runIntegrum("--explain " + arguments).output;
    EXPECT_NE(output.find(words), std::string::npos) << output;
  };
  expectIn("'tan(x)'", "Substitute u = Cos[x], so that du = -Sin[x] dx.");
  expectIn("'tan(x)'", "Put back u = Cos[x].");
  expectIn("'x^2 exp(x)'", "with u = x and dv = E^x dx");
  expectIn("'1/(x^2-1)'", "partial fractions");
  expectIn("--var u 'u cos(u^2)'", "Substitute v = u^2, so that dv = 2*u du.");
  expectIn("--var t 'x t exp(t)'", "dv = E^t dt");
  expectIn("--from 0 --to inf 'exp(-x)'", "LimitFromBelow[-E^(-x), x -> Infinity] = 0");
  expectIn("--from 0 --to 1 1/x", "LimitFromAbove[Log[x], x -> 0] = -Infinity");
  expectIn("--principal-value --from -1 --to 2 1/x", "as a Cauchy principal value");
  expectIn("--format latex 'tan(x)'", R"(Substitute $u = \cos)");
  const std::vector<Json> lines = batchObjects("3*x^2 + 1\nx^x\n", "--explain");
  ASSERT_EQ(lines[0]["explanation"].size(), 1U);
  EXPECT_EQ(lines[0]["explanation"][0]["equation"], "Int[1 + 3*x^2, x] = x + x^3");
  EXPECT_TRUE(lines[1]["explanation"].empty());
}

TEST(Command, GivesValuesInABatch) {
  const std::vector<Json> lines =
      batchObjects("Int[I*x, {x, 0, 1}]\nInt[x^x, {x, 0, 1}]\nInt[1/x, {x, 0, 1}]\nInt[a, {x, 0, 1}]\n", "--digits 3");
  ASSERT_EQ(lines.size(), 4U);
  EXPECT_EQ(lines[0]["value"], Json({{"re", "0"}, {"im", "0.500"}}));
  EXPECT_EQ(lines[1]["status"], "numeric");
  EXPECT_EQ(lines[1]["result"], "0.783");
  EXPECT_EQ(lines[2]["status"], "divergent");
  EXPECT_FALSE(lines[2].contains("value") || lines[3].contains("value"));
}

TEST(Command, TakesAssumptionsAndCases) {
  EXPECT_EQ(runIntegrum("--assume 'a>0' --assume '-b>0' 'Sqrt[a^2 b^2]'").output, "-a*b*x\n");
  EXPECT_EQ(runIntegrum("--cases 'x^n'").output, "Piecewise[{{Log[x], n == -1}}, x^(1 + n)/(1 + n)]\n");
  const test::ShellRun contradictory = runIntegrum("--assume 'a>0' --assume 'a<0' x");
  EXPECT_EQ(contradictory.exitCode, 2);
  EXPECT_NE(contradictory.errors.find("--assume 'a<0': the assumptions contradict each other"), std::string::npos);
  const std::vector<Json> lines = batchObjects("Assuming[n == -1, Sqrt[a^2] x^n]\nx^n\n", "--assume 'a>0'");
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_EQ(lines[0]["result"], "a*Log[x]");
  EXPECT_EQ(lines[1]["result"], "x^(1 + n)/(1 + n)");
}

TEST(Command, WritesAnswersAsATextbookDoes) {
  const std::pair<std::string, std::string> cases[] = {
      {"1/(x-1)", "Log[x - 1]"},
      {"1/(1-x)", "-Log[1 - x]"},
      {"1/(x^2-5x+6)", "Log[x - 3] - Log[x - 2]"},
      {"1/(exp(x)-1)", "Log[E^x - 1] - x"},
      {"x^2/(x+1)", "x^2/2 - x + Log[1 + x]"},
      {"1/sqrt(x^2-1)", "Log[x + Sqrt[x^2 - 1]]"},
      {"1/sqrt(x^2+2x-3)", "Log[1 + x + Sqrt[x^2 + 2*x - 3]]"},
      {"sqrt(3-2x-x^2)", "(1 + x)*Sqrt[3 - 2*x - x^2]/2 + 2*ArcSin[(1 + x)/2]"},
  };
  for (const auto& [integrand, answer] : cases) EXPECT_EQ(runIntegrum("'" + integrand + "'").output, answer + "\n");
  EXPECT_NE(runIntegrum("--steps 'sin(x)^3'").output.find("-Subst[Int[1 - x^2, x], x, Cos[x]]"), std::string::npos);
  EXPECT_EQ(runIntegrum("--steps 'x cos(x^2)'").output.find("Int[0"), std::string::npos);
}

TEST(Command, KeepsItsContract) {
  const struct {
    const char* arguments;
    int exitCode;
    const char* output;
    const char* diagnostic;
  } cases[] = {
      {"'x^2'", 0, "x^3/3\n", ""},
      {"-x^2", 0, "-x^3/3\n", ""},
      {"--format sympy '-3t²' --var t", 0, "-t**3\n", ""},
      {"--format=maxima -- 1/x", 0, "log(x)\n", ""},
      {"'Int[t^2, t]' --format latex", 0, "\\frac{t^{3}}{3}\n", ""},
      {"--verify 1/x", 0, "Log[x]\n", "verified"},
      {"ax", 0, "ax*x\n", "warning: column 1: 'ax' is read as one symbol"},
      {R"('\int_0^1 t e^t \, dt')", 0, "1\n", ""},
      {"e^x", 0, "e^x/Log[e]\n", "--euler"},
      {"--euler e^x", 0, "E^x\n", ""},
      {"--format latex 'v_0 t dt'", 0, "\\frac{t^{2} v_{0}}{2}\n", ""},
      {"--column 1 x", 2, "", "--column is for a table"},
      {"x^x", 1, "Int[x^x, x]\n", "do not solve"},
      {"'x+*2'", 2, "", "error: column 3: expected an expression, but found '*'\n  x+*2\n    ^\n"},
      {"''", 2, "", "column 1"},
      {"x + 1", 2, "", "in quotes"},
      {"--format tex x", 2, "", "--format"},
      {"--var 2 x", 2, "", "--var"},
      {"--timeout -1 x", 2, "", "--timeout"},
      {"--stepz x", 2, "", "--stepz"},
      {"batch", 2, "", "one file"},
      {"batch no/such/file", 2, "", "cannot read no/such/file"},
      {"batch .", 2, "", "cannot read ."},
      {"x >/dev/full", 2, "", "cannot write"},
      {"9^9^9^9", 3, "", "limit: "},
  };
  for (const auto& entry : cases) {
    SCOPED_TRACE(entry.arguments);
    const test::ShellRun run = runIntegrum(entry.arguments);
    EXPECT_EQ(run.exitCode, entry.exitCode);
    EXPECT_EQ(run.output, entry.output);
    EXPECT_EQ(run.errors.empty(), *entry.diagnostic == '\0') << run.errors;
    EXPECT_NE(run.errors.find(entry.diagnostic), std::string::npos) << run.errors;
  }
}

TEST(Command, GivesHelpAndVersion) {
  const test::ShellRun help = runIntegrum("--help");
  EXPECT_EQ(help.exitCode, 0);
  for (const char* part : {"Examples:", "--timeout", "batch"}) EXPECT_NE(help.output.find(part), std::string::npos);
  EXPECT_TRUE(runIntegrum("--version").output.starts_with("integrum "));
}

TEST(Command, ShowsStepsInEachFormat) {
  const Json step = Json::parse(runIntegrum("--steps --format json 1/x").output).at("steps").at(0);
  EXPECT_EQ(step["integrand"], "1/x");
  EXPECT_EQ(step["result"], "Log[x]");
  const std::string text = runIntegrum("--steps 1/x").output;
  EXPECT_TRUE(text.starts_with("1. " + step["rule"].get<std::string>() + ": " + step["method"].get<std::string>()));
  EXPECT_TRUE(text.ends_with("\n   Int[1/x, x] = Log[x]\n\nLog[x]\n")) << text;
  const std::string latex = runIntegrum("--steps --format latex 1/x").output;
  EXPECT_TRUE(latex.starts_with("\\begin{align*}") && latex.ends_with("\\end{align*}\n")) << latex;
  EXPECT_NE(latex.find(R"(\int \frac{1}{x} \, \mathrm{d}x = \ln\left(x\right))"), std::string::npos) << latex;
}

TEST(Command, AnswersEachLineOfAPipeAndExitsWithTheWorstCode) {
  const test::ShellRun run = runIntegrum("", "2x\n(\n1/x\n");
  EXPECT_EQ(run.output, "x^2\nLog[x]\n");
  EXPECT_TRUE(run.errors.starts_with("integrum: line 2: error"));
  EXPECT_EQ(run.exitCode, 2);
}

TEST(Batch, GivesTheObjectsOfTheContract) {
  EXPECT_EQ(Json(batchObjects("Int[null, null]\n\nx/0\n", "--verify")), Json::parse(R"([
    {"line": 1, "input": "Int[null, null]", "status": "solved", "result": "null^2/2", "verification": "passed"},
    {"line": 3, "input": "x/0", "status": "error", "result": null, "message": "column 3: division by zero",
     "column": 3}])"));
}

TEST(Batch, ReadsFilesHoweverTheyAreSaved) {
  for (const std::string& file :
       {"2x\n1/x"s, "\xEF\xBB\xBF"s + "2x\r\n1/x\r\n", "\xFF\xFE"s + "2\0x\0\r\0\n\0"s + "1\0/\0x\0"s,
        "# title\n\n \t\u00A0\n2x # twice\n(* one\n(* two *)\nx^5 *) 1/x\n(* end *)\n"s}) {
    const std::vector<Json> objects = batchObjects(file);
    ASSERT_EQ(objects.size(), 2U) << file;
    EXPECT_EQ(objects[0]["result"], "x^2");
    EXPECT_EQ(objects[1]["result"], "Log[x]");
  }
}

TEST(Batch, ReadsAColumnHoweverTheTableIsSaved) {
  const std::pair<std::string, const char*> tables[] = {
      {"id,Integrand\r\n1,3x²\r\n2,\"Int[1/x, x]\"\r\n", "integrand"},
      {"\xEF\xBB\xBFsep=;\nHomework;;\n;;\n integrand ;note;\n3x\xB2;a, b;\n;;\n1/x;5\" long;\n", "Integrand"},
      {"note\tf\n\"two\nlines, \"\"quoted\"\"\"\t3x^2\nnote\tf\n\t=\"1/x\"\n", "f"},
      {"f\n3x^2\nInt[1/x, x]\n", "f"},
      {"```text\n| id | f |\n|---|:---|\n| 1 | 3x^2 |\n| 2 | 1/x |\n```\n", "f"},
      {"1;3x^2\n2;Int[1/x, x]\n", "2"},
  };
  for (const auto& [table, column] : tables) {
    const std::vector<Json> objects = batchObjects(table, "--column "s + column);
    ASSERT_EQ(objects.size(), 2U) << table;
    EXPECT_EQ(objects[0]["result"], "x^3") << table;
    EXPECT_EQ(objects[1]["result"], "Log[x]") << table;
  }
  const test::ShellRun numbered = runIntegrum("--column 2", "id,integrand\n7,2x\n");
  EXPECT_EQ(numbered.output, "x^2\n");
  EXPECT_NE(numbered.errors.find("line 1: taken for a title or a header"), std::string::npos);
}

TEST(Batch, NamesWhatIsWrongWithATable) {
  const std::vector<Json> rows = batchObjects("f,id\n1,5*x,1\n,2\n#NAME?,3\n\"x,4\n2x,5\n", "--column f");
  const char* causes[] = {"this row has 3 cells", "no cell in the column", "a spreadsheet's error", "never closed"};
  ASSERT_EQ(rows.size(), 5U);
  for (std::size_t i = 0; i < std::size(causes); ++i) {
    EXPECT_EQ(rows[i]["status"], "error");
    EXPECT_EQ(rows[i]["line"], i + 2);
    EXPECT_NE(rows[i]["message"].get<std::string>().find(causes[i]), std::string::npos) << rows[i];
  }
  EXPECT_EQ(rows[4]["result"], "x^2");
  EXPECT_EQ(batchObjects("f\n\"x\nx^2\"\n", "--column f").at(0)["status"], "error");

  const std::pair<const char*, const char*> columns[] = {
      {"g", "no column is named 'g'"}, {"f", "two columns"}, {"3", "no column 3"}, {"0", "numbered from 1"}};
  for (const auto& [column, cause] : columns) {
    const test::ShellRun run = runIntegrum("batch - --column "s + column, "f,F\nx,x\n");
    EXPECT_EQ(run.exitCode, 2);
    EXPECT_NE(run.errors.find(cause), std::string::npos) << run.errors;
  }
  for (const char* line : {"integrand", "id,integrand", "\"x^2\"", "1,x^2", "1;x^2", "x^2\tx", "x\t0\t1"}) {
    EXPECT_NE(batchObjects(line).at(0).value("message", "").find("--column"), std::string::npos) << line;
  }
  EXPECT_FALSE(batchObjects("integral of sin x dx").at(0).contains("message"));
}

TEST(Batch, ABadLineCostsOnlyThatLine) {
  const std::pair<std::string, const char*> cases[] = {{"x\xB2\"\\", "error"},
                                                       {"(* never closed", "error"},
                                                       {std::string(100000, '('), "limit"},
                                                       {std::string(5 << 20, ' ') + "x", "limit"}};
  for (const auto& [line, status] : cases) {
    const std::vector<Json> objects = batchObjects(line + "\n2x\n");
    ASSERT_EQ(objects.size(), 2U);
    EXPECT_EQ(objects[0]["status"], status);
    EXPECT_EQ(objects[1]["result"], "x^2");
  }
}

TEST(Batch, GoesOnWithFewerJobsWhenMemoryIsShort) {
  if (test::kSanitized) GTEST_SKIP() << "A sanitizer maps terabytes.";
  std::string input;
  for (int n = 0; n < 200; ++n) input += "x^" + std::to_string(n % 9) + "/(a+b*x^2)\n";
  for (const char* limit : {"-v 1048576", "-v 262144", "-d 524288"}) {
    SCOPED_TRACE(limit);
    const test::ShellRun run = test::runShell("ulimit "s + limit + "; '" INTEGRUM_COMMAND "' batch --jobs 32 -", input);
    EXPECT_EQ(run.exitCode, 0);
    EXPECT_NE(run.errors.find(" of 32 jobs"), std::string::npos) << run.errors;
    int solved = 0;
    std::istringstream lines(run.output);
    for (std::string line; std::getline(lines, line);) solved += Json::parse(line)["status"] == "solved" ? 1 : 0;
    EXPECT_EQ(solved, 200);
  }
}

TEST(BatchThreads, OutputDoesNotDependOnJobs) {
  std::string input;
  for (int n = 0; n < 300; ++n) input += "(a+b*x)^" + std::to_string(n % 7) + "/x^" + std::to_string(n % 11) + "\n";
  const std::vector<Json> alone = batchObjects(input);
  EXPECT_EQ(alone.size(), 300U);
  EXPECT_EQ(batchObjects(input, "--jobs 4"), alone);
}

}  // namespace
}  // namespace integrum::command
