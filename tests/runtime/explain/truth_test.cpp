// Every equation of an explanation is true, those inside its sentences too.
// INTEGRUM_EXPLAIN_FILE names a further file of problems, one a line. INTEGRUM_RANDOM_CASES asks for more random ones.
#include <gtest/gtest.h>

#include <fstream>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/check/operator_check.h"
#include "runtime/explain/explanation.h"
#include "runtime/numerics/estimates.h"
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

// By Simpson's rule in each outer range, which must be finite. There is no parameter.
std::optional<Complex> valueOf(Expr e, int strips = 24) {
  if (!isDefiniteIntegral(e)) return evaluate(e, {});
  const Expr name = e[1][0];
  const auto [lower, upper] = intervalOf(e);
  if (!isDefiniteIntegral(e[0])) {
    const std::optional<Estimate> estimate = estimateIntegral(swapWithVariable(e[0], name), lower, upper, {});
    return estimate ? std::optional(estimate->value) : std::nullopt;
  }
  if (!intervalOf(e).isFinite()) return std::nullopt;
  const Expr width = (upper - lower) / strips;
  Complex total = 0;
  for (int i = 0; i <= strips; ++i) {
    const std::optional<Complex> inner = valueOf(substitute(e[0], name, lower + i * width), strips);
    if (!inner) return std::nullopt;
    total += *inner * (i == 0 || i == strips ? 1.0 : i % 2 == 0 ? 2.0 : 4.0);
  }
  return total * evaluate(width / 3, {}).value_or(NAN);
}

CheckResult checkIterated(Expr integral, Expr result) {
  if (isDefiniteIntegral(result) && result[1] == integral[1]) {  // Both may diverge, so their integrands are compared.
    const Expr point = intervalOf(integral).innerPoint();
    integral = substitute(integral[0], variable(), point);
    result = substitute(result[0], variable(), point);
  }
  const std::optional<Complex> wanted = valueOf(integral);
  const std::optional<Complex> found = valueOf(result);
  const std::optional<Complex> rough = valueOf(integral, 12);
  if (!wanted || !found || !rough || std::abs(*rough - *wanted) > 1e-3 * std::abs(*wanted))
    return {.reason = "quadrature does not settle"};
  if (std::abs(*wanted - *found) <= 1e-3 * std::abs(*wanted)) return {Verdict::Right};
  return {.verdict = Verdict::Wrong, .reason = "the iterated integral has another value"};
}

// On the way to the point, the later values both rise and fall, by about as much as the earlier ones or by more.
bool keepsSwinging(Expr e, Expr point, int side, Assignment assignment) {
  const int endless = directionOfInfinity(point);
  std::vector<double> values;
  for (int k = 1; k <= 80; ++k) {
    const double far = std::pow(1.37, k);
    assignment.set(variable(), endless != 0 ? endless * far : evaluate(point, assignment).value_or(NAN) + side / far);
    const std::optional<Complex> value = evaluate(e, assignment);
    if (value && std::isfinite(value->real())) values.push_back(value->real());
  }
  const auto swing = [](std::span<const double> part) { return std::ranges::max(part) - std::ranges::min(part); };
  const std::span<const double> earlier = std::span(values).first(values.size() / 2);
  const std::span<const double> later = std::span(values).subspan(values.size() / 2);
  return !std::ranges::is_sorted(later) && !std::ranges::is_sorted(later, std::greater()) &&
         swing(later) > swing(earlier) / 4;
}

// Follows an explanation, with each letter as a function of x.
class Reader {
 public:
  // If strict, a value or a limit that cannot be confirmed is a fault.
  explicit Reader(bool isStrict = false) : isStrict_(isStrict) {}

  // What is false in the line; empty if nothing is.
  std::string faultOf(const ExplanationLine& line) {
    for (const auto& [letter, value] : line.substitutions) define(letter, value);
    if (!line.left) return faultOfLimit(line.sentence);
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
    CheckOptions options;
    options.real = line.sentence.words().starts_with("For a real variable");
    const CheckResult check = checkAntiderivative(line.left[0], right, letter, options);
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
  std::string faultOfValue(const ExplanationLine& line) const {
    const bool isIterated = isDefiniteIntegral(line.left) && isDefiniteIntegral(line.left[0]);
    const CheckResult check = isIterated ? checkIterated(line.left, line.right) : checkOperator(line.left, line.right);
    return check.verdict == Verdict::Wrong || (isStrict_ && check.verdict != Verdict::Right) ? describe(check) : "";
  }

  // A sentence may say that a limit is infinite, or that there is none.
  static std::string faultOfLimit(const Sentence& sentence) {
    if (!sentence.words().starts_with("The limit $#$")) return "";
    const Expr limit = sentence.values()[0];
    ExprVector parameters;
    collectParameters(list({limit[0], limit[1][1]}), parameters);
    Assignment point;
    for (const Expr parameter : parameters) point.set(parameter, 0.7);
    const int side = limit.head().name() == "LimitFromAbove" ? 1 : -1;
    const bool holds = sentence.words().ends_with("is infinite.")
                           ? estimateLimit(limit[0], limit[1][1], side, point).value_or(Estimate{}).infinite
                           : keepsSwinging(limit[0], limit[1][1], side, point);
    return holds ? "" : "in the sentence: " + sentence.write(Format::Wolfram);
  }

  bool isStrict_;
  std::vector<Expr> letters_;
  std::vector<Expr> values_;
};

// Rewrites the lines of a definite integral in x, with each variable further out at a point inside its range.
// If the answer has a condition, the parameters get values that meet it.
class Ranges {
 public:
  Ranges(Expr problem, Expr answer) {
    if (answer && answer.isCall(Builtin::ConditionalExpression)) meet(answer[1]);
    for (Expr integral = problem; isDefiniteIntegral(integral); integral = integral[0]) {
      const Expr range = substitute(integral[1], names_, points_);
      points_.push_back(Interval{range[1], range[2]}.innerPoint());
      names_.push_back(integral[1][0]);
    }
  }

  ExplanationLine inX(ExplanationLine line) {
    if (level_ == names_.size()) return line;
    if (line.left) {
      const Expr own = line.left[1].isSymbol() ? line.left[1] : line.left[1][0];
      if (const auto known = std::ranges::find(names_, own); known != names_.end()) level_ = known - names_.begin();
      line.left = renamed(line.left);
      line.right = renamed(line.right);
    }
    std::vector<Expr> values = line.sentence.values();
    for (Expr& value : values) value = renamed(value);
    line.sentence = Sentence(line.sentence.words(), values);
    for (auto& substitution : line.substitutions) substitution.value = renamed(substitution.value);
    return line;
  }

 private:
  void meet(Expr condition) {
    ExprVector parameters;
    collectParameters(condition, parameters);
    const AssumptionScope scope(condition, true);
    for (const ExprVector& row : sampleValues(parameters, 16)) {
      if (decide(substitute(condition, parameters, row)) != true) continue;
      names_.assign(parameters.begin(), parameters.end());
      points_.assign(row.begin(), row.end());
      level_ = names_.size();
      return;
    }
  }

  Expr renamed(Expr e) const {
    return swapWithVariable(substitute(e, {names_.data(), level_}, {points_.data(), level_}), names_[level_]);
  }

  std::vector<Expr> names_;
  std::vector<Expr> points_;
  std::size_t level_ = 0;
};

// None if it is neither solved nor divergent.
std::vector<ExplanationLine> expectTrueExplanation(Expr problem, bool isStrict = false) {
  const Outcome outcome = integrate(problem, variable(), kRuleSets);
  if (outcome.status != Status::Solved && outcome.status != Status::Divergent) return {};
  const Expr answer = outcome.status == Status::Solved ? outcome.result : Expr();
  std::vector<ExplanationLine> lines = explain(problem, variable(), answer, kRuleSets, {});
  Reader reader(isStrict);
  Ranges ranges(problem, answer);
  for (const ExplanationLine& line : lines) {
    EXPECT_EQ(reader.faultOf(ranges.inX(line)), "")
        << write(problem) << ": " << (line.left ? write(line.left) + " = " + write(line.right) : "");
  }
  if (answer) {
    EXPECT_EQ(lines.back().right, answer.isCall(Builtin::ConditionalExpression) ? answer[0] : answer) << write(problem);
  }
  return lines;
}

std::string textOf(const std::vector<ExplanationLine>& lines) {
  std::string text;
  for (const ExplanationLine& line : lines) {
    text += line.sentence.write(Format::Wolfram) + "\n";
    if (line.left) text += write(line.left) + " = " + write(line.right) + "\n";
  }
  return text;
}

void expectTrueExplanationWith(const char* problem, const char* words) {
  const TestArena arena;
  const std::string text = textOf(expectTrueExplanation(read(problem), true));
  EXPECT_NE(text.find(words), std::string::npos) << problem << " lacks " << words << ":\n" << text;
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
                           "Int[E^(-a*x), {x, 0, Infinity}]",
                           "Int[1/Sqrt[Abs[x]], {x, -1, 4}]"}) {
    EXPECT_FALSE(expectTrueExplanation(read(text)).empty()) << text;
  }
}

TEST(Explanations, ShowTheLimitThatMakesAnIntegralDiverge) {
  expectTrueExplanationWith("Int[1/x^2, {x, -1, 1}]", "near x = 0, inside the range");
  expectTrueExplanationWith("Int[1/x^2, {x, -1, 1}]", "LimitFromBelow[-1/x, x -> 0] = Infinity");
  expectTrueExplanationWith("Int[1/(t - 1), {t, 0, 1}]", "LimitFromBelow[Log[Abs[t - 1]], t -> 1] = -Infinity");
  expectTrueExplanationWith("Int[1/Sqrt[x], {x, Infinity, 1}]", "LimitFromBelow[2*Sqrt[x], x -> Infinity] = Infinity");
  expectTrueExplanationWith("Int[x*E^(-x), {x, -Infinity, 0}]", "x -> -Infinity] = Infinity");
  expectTrueExplanationWith("Int[1/(2 + Cos[x]), {x, 0, Infinity}]", "x -> Infinity] = Infinity");
  expectTrueExplanationWith("Int[Sin[x], {x, 0, Infinity}]", "LimitFromBelow[-Cos[x], x -> Infinity] does not exist");
  expectTrueExplanationWith("Int[Cos[1/x]/x^2, {x, 0, 1}]", "x -> 0] does not exist");
  expectTrueExplanationWith("Int[a/x^3, {x, 0, 1}]", "x -> 0] is infinite");
}

TEST(Explanations, UseNoRealAntiderivativeWhereTheIntegrandIsComplex) {
  const TestArena arena;
  const auto holdsAbs = [](const char* problem) {
    return textOf(expectTrueExplanation(read(problem))).find("Abs") != std::string::npos;
  };
  EXPECT_TRUE(holdsAbs("Int[1/(x*Log[x]), {x, 0, 1/2}]"));
  EXPECT_FALSE(holdsAbs("Int[1/(x*Log[x]), {x, -1/2, 0}]"));
}

TEST(Explanations, CompareWithAPowerWhereThereIsNoAntiderivative) {
  expectTrueExplanationWith("Int[x^(x - 1), {x, 0, 1}]", "LimitFromAbove[x^x, x -> 0] = 1");
  expectTrueExplanationWith("Int[x^x/(x - 1)^3, {x, 1/2, 1}]", "the exponent -3 is at most -1");
  expectTrueExplanationWith("Int[E^Sin[1/x]/Sqrt[x], {x, 1, Infinity}]", "the exponent -1/2 is at least -1");
}

TEST(Explanations, TakeTheInnerIntegralFirst) {
  expectTrueExplanationWith("Int[Int[x*y, {y, 0, x}], {x, 0, 1}]", "{x, 0, 1}] = Int[x^3/2, {x, 0, 1}]");
  expectTrueExplanationWith("Int[Int[Abs[x - y], {x, 0, 1}], {y, 0, 1}]", "with y held constant");
  expectTrueExplanationWith("Int[Int[u*t*Cos[t^2], {t, 0, u}], {u, 0, 1}]", "Substitute v = t^2, so that dv = 2*t dt");
  expectTrueExplanationWith("Int[Int[Int[x + z, {x, 0, y}], {y, 0, z}], {z, 1, 2}]", "with y held constant");
  expectTrueExplanationWith("Int[Int[x/y^2, {y, 0, x}], {x, 1, 2}]", "The inner integral diverges");
  expectTrueExplanationWith("Int[Int[y/(t - 1)^2, {y, 0, t}], {t, 1, 2}]", "near t = 1");
}

TEST(Explanations, AreTrueForRandomFunctions) {
  const long cases = test::numberFromEnvironment("INTEGRUM_RANDOM_CASES", test::thinned(60));
  long explained = 0;
  for (long seed = 0; seed < cases; ++seed) {
    for (const FunctionFamily family : {FunctionFamily(kExponentialsAndLogarithms), FunctionFamily(kTrigonometric),
                                        FunctionFamily(kInversesAndRoots)}) {
      const TestArena arena;
      explained +=
          expectTrueExplanation(RandomFunction(seed, family).next(1 + static_cast<int>(seed % 4))).empty() ? 0 : 1;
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
    lines += expectTrueExplanation(read(text)).size();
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
  EXPECT_NE(Reader().faultOf({0, {}, read("Int[Int[y, {y, 0, x}], {x, 0, 1}]"), read("Int[x^2, {x, 0, 1}]")}), "");
  const Expr limit = read("LimitFromAbove[Log[x], x -> 0]");
  EXPECT_NE(Reader().faultOf({0, {}, limit, Builtin::Infinity}), "");
  EXPECT_NE(Reader().faultOf({0, {"The limit $#$ does not exist.", {limit}}}), "");
  EXPECT_NE(Reader().faultOf({0, {"The limit $#$ is infinite.", {read("LimitFromAbove[x, x -> 0]")}}}), "");
}

}  // namespace
}  // namespace integrum::core
