// The basic helpers, called by name as rule text calls them.
#include <gtest/gtest.h>

#include <vector>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/helpers/roots.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/call_helper.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

TEST(BasicHelpers, GiveTheirDocumentedValues) {
  TestArena arena;
  const std::vector<std::pair<const char*, const char*>> cases = {{"EqQ[(a+b)^2, a^2+2*a*b+b^2]", "True"},
                                                                  {"EqQ[Sqrt[a^2], a]", "False"},
                                                                  {"NeQ[b^2, 4*a*c]", "True"},
                                                                  {"GtQ[Sqrt[33], 5]", "True"},
                                                                  {"GtQ[a^2, 0]", "False"},
                                                                  {"LeQ[a, 0]", "False"},
                                                                  {"GtQ[m+1, m]", "True"},
                                                                  {"ILtQ[-3/2, 0]", "False"},
                                                                  {"HalfIntegerQ[1/2, -3/2]", "True"},
                                                                  {"IntPart[m-7/2]", "-3"},
                                                                  {"FracPart[m-7/2]", "m-1/2"},
                                                                  {"Mod[-1, 3]", "2"},
                                                                  {"RationalTerm[m-3/2]", "-3/2"},
                                                                  {"SimplerQ[5, 1/2]", "True"},
                                                                  {"SimplerQ[-2, 2]", "False"},
                                                                  {"SimplerQ[1/2, a]", "True"},
                                                                  {"SimplerQ[a+b, a]", "False"},
                                                                  {"SimplerQ[a, a]", "False"},
                                                                  {"SimplerSqrtQ[4, 3]", "True"},
                                                                  {"SimplerSqrtQ[-1, 3]", "False"},
                                                                  {"SumSimplerQ[m-2, 1]", "True"},
                                                                  {"SumSimplerQ[m, 1]", "False"},
                                                                  {"SumSimplerQ[m+1, -1]", "True"},
                                                                  {"LinearPairQ[k*a+k*x, a+x, x]", "True"},
                                                                  {"LinearPairQ[1+x, 2+x, x]", "False"},
                                                                  {"Dist[a, x+b, x]", "a*x+a*b"},
                                                                  {"LCM[4, 6]", "12"},
                                                                  {"Binomial[1/2, 2]", "-1/8"},
                                                                  {"PosQ[b*c-a*d]", "True"},
                                                                  {"NegQ[4*a*c-b^2]", "True"},
                                                                  {"NegQ[1-Sqrt[2]]", "True"},
                                                                  {"Rt[4*a^2/b, 2]", "2*a/Sqrt[b]"},
                                                                  {"Rt[-a, 3]", "-a^(1/3)"},
                                                                  {"Rt[-a/b, 2]", "Sqrt[-a]/Sqrt[b]"},
                                                                  {"Rt[a^2+2*a*b+b^2, 2]", "a+b"},
                                                                  {"Rt[3+2*Sqrt[2], 2]", "1+Sqrt[2]"},
                                                                  {"PerfectSquareQ[9*a^2]", "True"},
                                                                  {"PerfectSquareQ[2*a^2]", "False"},
                                                                  {"NiceSqrtQ[2*a^2]", "True"},
                                                                  {"NiceSqrtQ[-4]", "False"},
                                                                  {"FreeQ[1+Log[x], Log]", "False"},
                                                                  {"Denominator[2*a/(3*b^2)]", "3*b^2"},
                                                                  {"Part[{a,b,c}, -1]", "c"},
                                                                  {"Range[1, 6, 2]", "{1,3,5}"},
                                                                  {"Union[{b,a},{a}]", "{a,b}"},
                                                                  {"Star[a, x+b]", "a*x+a*b"},
                                                                  {"FreshSymbol[k1+k2[x]]", "k3"},
                                                                  {"Subexpressions[a+Log[x], x]", "{a+Log[x], Log[x]}"},
                                                                  {"ReplaceAll[x^2+a, Rule[a, 1]]", "1+x^2"}};
  for (const auto& [text, value] : cases) EXPECT_EQ(callHelper(text), read(value)) << text;
}

TEST(BasicHelpers, RejectWhatIsOutsideTheirDomain) {
  TestArena arena;
  for (const char* text : {"Mod[m, 2]", "Part[{a}, 2]", "Rt[a, 1/2]", "Range[n]", "Abs[a]"}) {
    EXPECT_THROW(callHelper(text), Undefined) << text;
  }
}

TEST(BasicHelpers, RtIsARoot) {
  TestArena arena;
  RandomExpr random(5, RandomExpr::Level::Rational);
  for (int trial = 0; trial < 300; ++trial) {
    const Expr u = random.next(2);
    const int n = random.between(2, 4);
    EXPECT_TRUE(isZero(power(simplestRoot(u, n), n) - u)) << write(u) << ", " << n;
  }
}

}  // namespace
}  // namespace integrum::core
