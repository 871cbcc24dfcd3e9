// The helpers of rules, and the check of an answer, under assumptions.
#include <gtest/gtest.h>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/check/assumed_check.h"
#include "tests/support/arena.h"
#include "tests/support/call_helper.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

TEST(RuleConditions, ObeyAssumptionsOnParameters) {
  const TestArena arena;
  const AssumptionScope scope(read("a > b > 0 && c < 0 && d >= 0 && Element[n, Integers] && n > 0 && x > 0"));
  for (const char* text : {"GtQ[a^2, b^2]", "LtQ[a*c, 0]", "GeQ[d, 0]", "LeQ[1, n]", "NegQ[c]", "PosQ[-c]",
                           "NegQ[b - a]", "EqQ[Sqrt[c^2], -c]", "EqQ[Sin[n*Pi], 0]"}) {
    EXPECT_EQ(callHelper(text), Builtin::True) << text;
  }
  for (const char* text : {"GtQ[d, 0]", "GtQ[e, 0]", "GtQ[x, 0]", "EqQ[Sqrt[x^2], x]", "IntegerQ[n]", "IGtQ[n, 0]"}) {
    EXPECT_EQ(callHelper(text), Builtin::False) << text;
  }
  EXPECT_EQ(callHelper("Rt[-a^2*c, 2]"), read("a*Sqrt[-c]"));
  EXPECT_EQ(callHelper("Simplify[Sqrt[a^2]/a]"), 1);
}

TEST(RuleConditions, ForgetAssumptionsWithTheirScope) {
  const TestArena arena;
  {
    const AssumptionScope scope(read("a > 0"));
    EXPECT_EQ(callHelper("EqQ[Sqrt[a^2], a]"), Builtin::True);
    EXPECT_EQ(callHelper("Simplify[Sqrt[a^2] - a]"), 0);
  }
  EXPECT_EQ(callHelper("EqQ[Sqrt[a^2], a]"), Builtin::False);
  EXPECT_EQ(callHelper("Simplify[Sqrt[a^2] - a]"), read("Sqrt[a^2] - a"));
}

TEST(AssumedCheck, SamplesOnlyWhatIsAssumed) {
  const TestArena arena;
  const auto verdictOf = [](const char* condition, const char* integrand, const char* answer) {
    const AssumptionScope scope(read(condition));
    return checkUnderAssumptions(read(integrand), read(answer)).verdict;
  };
  EXPECT_EQ(verdictOf("a > 0", "1/Sqrt[a^2 - x^2]", "ArcSin[x/a]"), Verdict::Right);
  EXPECT_EQ(verdictOf("a > -1", "1/Sqrt[a^2 - x^2]", "ArcSin[x/a]"), Verdict::Wrong);
  EXPECT_EQ(verdictOf("x > 5", "Sqrt[(x - 5)^2]", "(x - 5)^2/2"), Verdict::Right);
  EXPECT_EQ(verdictOf("x > 0", "Sqrt[(x - 5)^2]", "(x - 5)^2/2"), Verdict::Wrong);
  EXPECT_EQ(verdictOf("Element[n, Integers]", "Cos[n*Pi]", "(-1)^n*x"), Verdict::Right);
  EXPECT_EQ(verdictOf("True", "x^n", "Piecewise[{{Log[x], n == -1}}, x^(n + 1)/(n + 1)]"), Verdict::Right);
  EXPECT_EQ(verdictOf("True", "x^n", "Piecewise[{{x, n == -1}}, x^(n + 1)/(n + 1)]"), Verdict::Wrong);
}

}  // namespace
}  // namespace integrum::core
