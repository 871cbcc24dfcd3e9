// What follows from assumptions, and what must not.
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/number.h"
#include "runtime/io/reader.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

// The signs that are left, of "-0+i".
std::string signsText(Expr e) {
  const PossibleSigns signs = possibleSigns(e);
  return std::string(signs.negative ? "-" : "") + (signs.zero ? "0" : "") + (signs.positive ? "+" : "") +
         (signs.nonreal ? "i" : "");
}

struct AssumedCase {
  const char* condition;
  const char* expression;
  const char* wanted;
};

TEST(PossibleSigns, OfRealExpressions) {
  const AssumedCase cases[] = {
      {"True", "a^2 + x^2", "0+"},
      {"True", "x^2 + x + 1", "+"},
      {"True", "x^2 - x - 1", "-0+"},
      {"True", "x^2 - 2*x + 1", "0+"},
      {"True", "x^4 - x + 1", "+"},
      {"True", "x^2 + a*x + a^2", "0+"},
      {"True", "E^(a*x)", "+"},
      {"True", "E^(2*x) - E^x + 1", "+"},
      {"True", "Cosh[x] - 1", "0+"},
      {"True", "Cosh[x] - Sinh[x]", "+"},
      {"True", "2 + Cos[x]", "+"},
      {"True", "1 + Cos[x]", "0+"},
      {"True", "3/2 + Cos[x] + Sin[x]", "+"},
      {"True", "4/3 + Cos[x] + Sin[x]", "-0+"},
      {"True", "1 - Sin[x]^2", "0+"},
      {"True", "1 - Tanh[x]^2", "+"},
      {"True", "Sec[x]^2 - 1", "0+"},
      {"True", "x + Sqrt[1 + x^2]", "+"},
      {"True", "x - Sqrt[1 + x^2]", "-"},
      {"True", "1 - x^2/(1 + x^2)", "+"},
      {"True", "Abs[x] - x", "0+"},
      {"True", "x - Floor[x]", "0+"},
      {"True", "Sqrt[x]", "0+i"},
      {"True", "Sqrt[-1 - x^2]", "i"},
      {"True", "Pi/2 - ArcTan[x]", "+"},
      {"True", "Log[2 + x^2]", "+"},
      {"True", "ArcTanh[1/Sqrt[2 + x^2]]", "+"},
      {"a > 1", "a + Cos[x]", "+"},
      {"a >= 1", "a + Cos[x]", "0+"},
      {"a > 1", "Sqrt[a - 1]/Sqrt[a + 1]", "+"},
      {"a > 1", "a - Sqrt[a^2 - 1]", "+"},
      {"3*a > 1", "1 - 3*a", "-"},
      {"{a > b, b > 0}", "a^2 - b^2", "+"},
      {"{a > b, b > 0}", "a^3 - b^3", "+"},
      {"{a > b, b > 0}", "a + b*Cos[x]", "+"},
      {"{a > b, b > 0}", "b + a*Cos[x]", "-0+"},
      {"{a > b, b > 0}", "Log[b/a]", "-"},
      {"{a > b, b > 0}", "Log[a] - Log[b]", "+"},
      {"{a > b, b > 0}", "ArcSin[b/a]", "+"},
      {"{a > b, b > 0}", "a - 2*b", "-0+"},
      {"{a > b, b > c}", "c - a", "-"},
      {"{a^2 > b^2, a > 0}", "a + b*Sin[x]", "+"},
      {"a > Abs[b]", "a^2 - b^2", "+"},
      {"b^2 - 4*a*c < 0", "8*a*c - 2*b^2", "+"},
      {"b^2 - 4*a*c < 0", "4*a^3*c - a^2*b^2", "+"},
      {"b^2 - 4*a*c < 0", "c/a", "+"},
      {"{b^2 < 4*a*c, a > 0}", "a*x^2 + b*x + c", "+"},
      {"a^2 < 1", "1 + a*Cos[x]", "+"},
      {"{x > 0, x < Pi}", "Sin[x]", "+"},
      {"{x > 0, x < Pi}", "Cos[x]", "-0+"},
      {"{x > 0, x < Pi/2}", "Tan[x]", "+"},
      {"{x > 1, x < 2}", "x^2 - 3*x + 2", "-"},
      {"{x > -a, x < a}", "a^2 - x^2", "+"},
      {"{Element[n, Integers], n > 0}", "n - 1", "0+"},
      {"Element[n, Integers]", "2*n + 1", "-+"},
      {"a != 1", "(a - 1)^2", "+"},
      {"{a == 2*b, b > 0}", "a - b", "+"},
  };
  const ScopedArena arena;
  for (const auto& [condition, expression, wanted] : cases) {
    const AssumptionScope scope(read(condition), true);
    EXPECT_EQ(signsText(read(expression)), wanted) << condition << ": " << expression;
  }
}

TEST(PossibleSigns, SymbolsAreComplexUnlessAssumed) {
  const ScopedArena arena;
  EXPECT_EQ(signsText(read("a^2 + 1")), "-0+i");
  EXPECT_EQ(signsText(read("E^a")), "-+i");
  EXPECT_EQ(signsText(read("Abs[a] + 1")), "+");
  EXPECT_EQ(signsText(read("Pi - 22/7")), "-");
  const AssumptionScope scope(read("a < 0"));
  EXPECT_EQ(signsText(read("a^2 + 1")), "+");
  EXPECT_EQ(signsText(read("b^2 + 1")), "-0+i");
  const AssumptionScope inner(read("Abs[b] < 1 && Re[c] > 0"));
  EXPECT_EQ(signsText(read("b")), "-0+i");
  EXPECT_TRUE(possibleSigns(read("c")).nonreal);
}

TEST(AssumptionScope, FactsEndWithTheirScope) {
  const ScopedArena arena;
  const Expr root = read("Sqrt[a^2]");
  const AssumptionScope outer(read("b > 0"));
  for (const int sign : {1, -1}) {
    const AssumptionScope inner(call(Builtin::Greater, {sign * symbol("a"), 0}));
    EXPECT_EQ(refine(root), sign * symbol("a"));
    EXPECT_EQ(signsText(read("a*b")), sign > 0 ? "+" : "-");
    simplify(root);
  }
  EXPECT_EQ(refine(root), root);
  EXPECT_EQ(simplify(root), root);
  EXPECT_EQ(assumedCondition(), read("b > 0"));
}

TEST(AssumptionScope, AReopenedOneKnowsOnlyWhatHoldsNow) {
  const ScopedArena arena;
  const auto signsWithin = [](const char* e, bool real) {
    const AssumptionScope scope(read("a > b"), real);
    return signsText(read(e));
  };
  const std::string unknown = signsWithin("a", false);
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(signsWithin("1 + c^2", true), "+");
    EXPECT_NE(signsWithin("1 + c^2", false), "+");
    EXPECT_EQ(signsWithin("a", false), unknown);
    EXPECT_NE(signsText(read("a - b")), "+");
    const AssumptionScope outer(read("b > 0"));
    EXPECT_EQ(signsWithin("a", false), "+");
    EXPECT_EQ(signsWithin("a", false), "+");
  }
  EXPECT_NE(unknown, "+");
}

TEST(AssumptionScope, RejectsContradictions) {
  const ScopedArena arena;
  for (const char* text : {"{a > 0, a < 0}", "{a > b, b > c, c > a}", "a^2 < 0", "{a == 1, a == 2}", "1 > 2",
                           "{Element[n, Integers], n > 0, n < 1}", "{a == b, a != b}", "Sin[a] > 1",
                           "{n == 1/2, Element[n, Integers]}", "{a*b > 0, a > 0, b < 0}", "{3*a > 1, 3*a <= 1}"}) {
    EXPECT_THROW(AssumptionScope{read(text)}, Undefined) << text;
    EXPECT_FALSE(hasAssumptions()) << text;
  }
}

TEST(Refine, UsesWhatIsAssumed) {
  const AssumedCase cases[] = {
      {"a > 0", "Sqrt[a^2]", "a"},
      {"a < 0", "Sqrt[a^2*b]", "-a*Sqrt[b]"},
      {"Element[a, Reals]", "Sqrt[a^2]", "Abs[a]"},
      {"b > 0", "Sqrt[a^2]", "Sqrt[a^2]"},
      {"a > 1", "Sqrt[a^2 - 2*a + 1]", "a - 1"},
      {"a < 0", "Abs[a*b] + Sign[a]", "-a*Abs[b] - 1"},
      {"a > 0", "Log[a^3]", "3*Log[a]"},
      {"a < 0", "Log[a^3]", "Log[a^3]"},
      {"Element[n, Integers]", "Sin[n*Pi]", "0"},
      {"Element[n, Integers]", "Cos[n*Pi]", "(-1)^n"},
      {"Element[n, Integers]", "Cos[(2*n + 1)*Pi]", "-1"},
      {"Element[n, Integers]", "Sin[x + 2*n*Pi]", "Sin[x]"},
      {"Element[n, Integers]", "Cos[n*Pi]^2", "1"},
      {"Element[n, Integers]", "Sin[n*Pi/2]", "Sin[n*Pi/2]"},
      {"Element[n, Integers]", "E^(2*I*Pi*n)", "1"},
      {"{x > 2, x < 3}", "Floor[x]", "2"},
      {"{x > 2, x <= 3}", "Floor[x]", "Floor[x]"},
      {"{x > 0, x < 1}", "ArcSin[Sin[x]]", "x"},
      {"x > 0", "ArcSin[Sin[x]]", "ArcSin[Sin[x]]"},
      {"x > 1", "Piecewise[{{1, x < 0}, {2, x > 0}}, 3]", "2"},
      {"n == -1", "x^n", "1/x"},
      {"-2 < n < 0 && Element[n, Integers]", "x^n", "1/x"},
      {"a >= b && b >= a", "Sin[a - b]", "0"},
      {"{a^2 == 4, a < 0}", "a*x", "-2*x"},
      {"a^2 == 4", "a*x + Sin[a^2 - 4]", "a*x"},
  };
  const ScopedArena arena;
  for (const auto& [condition, expression, wanted] : cases) {
    const AssumptionScope scope(read(condition));
    EXPECT_EQ(refine(read(expression)), read(wanted)) << condition << ": " << expression;
  }
}

TEST(SampleValues, CoverSignsAndMeetRelations) {
  const ScopedArena arena;
  const Expr symbols[] = {symbol("a"), symbol("b"), symbol("c")};
  std::set<int> patterns;
  for (const ExprVector& row : sampleValues(symbols, 8)) {
    patterns.insert(compareNumbers(row[0], 0) + 2 * compareNumbers(row[1], 0) + 4 * compareNumbers(row[2], 0));
  }
  EXPECT_EQ(patterns.size(), 8U);
  const AssumptionScope scope(read("{a > 1000, b > a, b < a + 1/100, Element[c, Integers], c < -3}"));
  const std::vector<ExprVector> rows = sampleValues(symbols, 6);
  EXPECT_EQ(rows.size(), 6U);
  for (const ExprVector& row : rows) {
    EXPECT_GT(toDouble(row[0]), 1000);
    EXPECT_NEAR(toDouble(row[1] - row[0]), 0.005, 0.005);
    EXPECT_TRUE(row[2].isInteger() && toDouble(row[2]) < -3);
  }
}

}  // namespace
}  // namespace integrum::core
