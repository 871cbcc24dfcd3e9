// Every equation of an explanation is true, those inside its sentences too.
// INTEGRUM_EXPLAIN_FILE names a further file of problems, one a line. INTEGRUM_RANDOM_CASES asks for more random ones.
#include <gtest/gtest.h>

#include <fstream>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/check/operator_check.h"
#include "runtime/explain/explanation.h"
#include "tests/rules/family_case.h"
#include "tests/support/arena.h"
#include "tests/support/long_runs.h"
#include "tests/support/random_function.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

const RuleSet* const kRuleSets[] = {&generated::builtinRules()};

// The maths between one pair of dollar signs.
struct Span {
  std::string form;
  std::vector<Expr> values;
};

std::vector<Span> spansOf(const Sentence& sentence) {
  std::vector<Span> spans;
  auto value = sentence.values().begin();
  bool isInMaths = false;
  for (const char character : sentence.words()) {
    if (character == '$') {
      isInMaths = !isInMaths;
      if (isInMaths) spans.emplace_back();
    } else if (isInMaths) {
      spans.back().form += character;
      if (character == '#') spans.back().values.push_back(*value++);
    }
  }
  return spans;
}

// Follows an explanation, with each letter as a function of x.
class Reader {
 public:
  // What is false in the line; empty if nothing is.
  std::string faultOf(const ExplanationLine& line) {
    for (const auto& [letter, value] : line.substitutions) define(letter, value);
    if (!line.left) return "";
    if (isOperatorCall(line.left)) return faultOfValue(line);
    const std::vector<Span> spans = spansOf(line.sentence);
    for (const Span& span : spans) {
      if (line.sentence.words().starts_with("Integrate by parts") && span.form == "# = #")
        define(span.values[0], span.values[1]);
    }
    for (const Span& span : spans) {
      if (!holds(span)) return "in the sentence: " + line.sentence.write(Format::Wolfram);
    }
    Expr right = line.right;
    for (const auto& [letter, value] : line.substitutions) right = call(Builtin::Subst, {right, letter, value});
    const Expr letter = line.left[1];
    const CheckResult check = checkAntiderivative(line.left[0], right, letter);
    return check.verdict == Verdict::Wrong ? describe(check) : "";
  }

 private:
  void define(Expr letter, Expr value) {
    const Expr inX = resolved(value);
    const auto known = std::ranges::find(letters_, letter);
    if (known != letters_.end()) {
      values_[known - letters_.begin()] = inX;
    } else {
      letters_.push_back(letter);
      values_.push_back(inX);
    }
  }

  Expr resolved(Expr e) const { return substitute(e, letters_, values_); }
  Expr slope(Expr e) const { return derivative(resolved(e), variable()); }

  bool holds(const Span& span) const {
    const std::vector<Expr>& v = span.values;
    if (span.form == "# = #") return isZero(resolved(v[0] - v[1]));
    if (span.form == "# = # / #") return isZero(resolved(v[0] - v[1] / v[2]));
    if (span.form == "d# = # d#") return isZero(slope(v[0]) - resolved(v[1]) * slope(v[2]));
    if (span.form == "# d# = # d#") return isZero(resolved(v[0]) * slope(v[1]) - resolved(v[2]) * slope(v[3]));
    return span.form == "#";
  }

  // By quadrature and numerical limits, as the rules of definite integrals are verified.
  static std::string faultOfValue(const ExplanationLine& line) {
    const CheckResult check = checkOperator(line.left, line.right);
    return check.verdict == Verdict::Wrong ? describe(check) : "";
  }

  std::vector<Expr> letters_;
  std::vector<Expr> values_;
};

// The number of lines, or 0 if it is not solved.
std::size_t expectTrueExplanation(Expr problem) {
  const Outcome outcome = integrate(problem, variable(), kRuleSets);
  if (outcome.status != Status::Solved) return 0;
  const std::vector<ExplanationLine> lines = explain(problem, variable(), outcome.result, kRuleSets, {});
  Reader reader;
  for (const ExplanationLine& line : lines) {
    EXPECT_EQ(reader.faultOf(line), "") << write(problem) << ": " << write(line.left) << " = " << write(line.right);
  }
  const bool hasCondition = outcome.result.isCall(Builtin::ConditionalExpression);
  EXPECT_EQ(lines.back().right, hasCondition ? outcome.result[0] : outcome.result) << write(problem);
  return lines.size();
}

TEST(Explanations, AreTrueForEachKindOfLesson) {
  const TestArena arena;
  for (const char* text : {"5*x^4 - 2/x + 3",
                           "x^2*E^(3*x)",
                           "E^(2*x)*Sin[5*x]",
                           "x^2*Log[x]^2",
                           "x*ArcSin[x]",
                           "Sin[x]^5",
                           "Tan[2*x]^4",
                           "Sec[x]^4*Tan[x]^2",
                           "Cot[x]^2*Csc[x]",
                           "Sin[x]^2*Cos[x]^4",
                           "Sin[2*x]*Sin[7*x]",
                           "1/(5 + 4*Cos[x])",
                           "1/(1 + Sin[x])",
                           "(x^4 + 1)/(x^3 - x)",
                           "(x + 4)/(x^2 + 6*x + 13)",
                           "1/(x^2 + 9)^2",
                           "x^2/Sqrt[5 - 2*x^2]",
                           "Sqrt[x^2 - 7]",
                           "1/(x^2*Sqrt[x^2 + 3])",
                           "x^3*Sqrt[x^2 + a]",
                           "x/Sqrt[2*x + 7]",
                           "E^Sqrt[x + 2]",
                           "1/(3 + E^(2*x))",
                           "Cos[Log[x]]",
                           "1/(x^4 + 4)",
                           "Sqrt[Tan[x]]",
                           "u*v*x*Cos[w*x]",
                           "Int[x*Cos[x], {x, 0, Pi}]",
                           "Int[x^2*E^(-2*x), {x, 1, Infinity}]",
                           "Int[Abs[x - 2], {x, 0, 5}]",
                           "Int[1/(3 + Sin[x]), {x, 0, 4*Pi}]",
                           "Int[1/Sqrt[Abs[x]], {x, -1, 4}]"}) {
    EXPECT_GT(expectTrueExplanation(read(text)), 0U) << text;
  }
}

TEST(Explanations, AreTrueForRandomFunctions) {
  const long cases = test::numberFromEnvironment("INTEGRUM_RANDOM_CASES", test::thinned(60));
  long explained = 0;
  for (long seed = 0; seed < cases; ++seed) {
    for (const FunctionFamily family : {FunctionFamily(kExponentialsAndLogarithms), FunctionFamily(kTrigonometric),
                                        FunctionFamily(kInversesAndRoots)}) {
      const TestArena arena;
      explained += expectTrueExplanation(RandomFunction(seed, family).next(1 + static_cast<int>(seed % 4))) > 0 ? 1 : 0;
    }
  }
  EXPECT_GT(explained, cases);
}

TEST(Explanations, AreTrueForAFileOfProblems) {
  const char* path = std::getenv("INTEGRUM_EXPLAIN_FILE");
  if (path == nullptr) GTEST_SKIP() << "INTEGRUM_EXPLAIN_FILE is not set";
  std::ifstream file(path);
  std::size_t lines = 0;
  for (std::string text; std::getline(file, text);) {
    const TestArena arena;
    lines += expectTrueExplanation(read(text));
  }
  EXPECT_GT(lines, 0U);
}

TEST(Explanations, AreFoundFalseWhenTheyAre) {
  const TestArena arena;
  const Expr x = variable();
  const Expr u = symbol("u");
  const Expr left = read("Int[x*Cos[x^2], x]");
  const Expr right = call(Builtin::Int, {read("Cos[u]/2"), u});
  EXPECT_EQ(Reader().faultOf({0, {"$d# = # d#$", {u, 2 * x, x}}, left, right, {{u, x * x}}}), "");
  EXPECT_NE(Reader().faultOf({0, {"$d# = # d#$", {u, x, x}}, left, right, {{u, x * x}}}), "");
  EXPECT_NE(Reader().faultOf({0, {}, left, 2 * right, {{u, x * x}}}), "");
  EXPECT_NE(Reader().faultOf({0, {}, read("Int[x, {x, 0, 1}]"), 1}), "");
}

}  // namespace
}  // namespace integrum::core
