// What the Risch algorithm finds, proves, and declines to claim.
#include "runtime/risch/risch.h"

#include <gtest/gtest.h>

#include "runtime/check/antiderivative_check.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"

namespace integrum::core::risch {
namespace {

void expectRight(const char* text, Expr integral) {
  ASSERT_TRUE(integral) << text;
  EXPECT_EQ(checkAntiderivative(read(text), integral, variable()).verdict, Verdict::Right)
      << text << ": " << write(integral);
}

TEST(Risch, FindsElementaryIntegrals) {
  const TestArena arena;
  for (const char* text : {
           "x*E^x/(1 + x)^2",
           "(2^x*Log[6] + 6^x*Log[3])/3^x",              // Related bases.
           "E^(x/2)/(1 + E^(x/3))",                      // A generator that is refined twice.
           "x*Log[x^2] + Log[2*x]*Log[x]",               // Logarithms that differ by piecewise constants.
           "(1 - Log[x])/(x^2 + 3*Log[x]^2)",            // Two conjugate residues.
           "E^x*(x - 1)*x^3/(x^5 + x^4*E^x + E^(5*x))",  // Five.
           "x^2*E^(a*x)*Sin[b*x]^3",
           "Cos[Log[x]]*Log[x]",
           "ArcTan[x]*x/(1 + x^2)^2",
           "E^Sqrt[x]*(1 + Sqrt[x])",  // The radical is in the exponent.
           "x*Erf[x]",
       }) {
    expectRight(text, elementaryIntegral(read(text)));
    EXPECT_FALSE(isProvedNonelementary(read(text))) << text;
  }
}

TEST(Risch, FindsSpecialTerms) {
  const TestArena arena;
  for (const char* text :
       {"E^(x^2)", "x^2/(1 + Log[x])^2", "E^(1/x)", "x*E^(Log[x]^2)", "E^(x + E^x)/(3 + E^x)", "x*E^(x^3)"}) {
    EXPECT_FALSE(elementaryIntegral(read(text))) << text;
    expectRight(text, liouvillianIntegral(read(text)));
  }
}

TEST(Risch, ProvesThatNoIntegralIsElementary) {
  const TestArena arena;
  for (const char* text : {"x^x", "E^(x^2)", "Sin[x]/x", "Sin[Sin[x]]", "1/(x + E^x)", "Log[Log[x]]", "x*Tan[x]",
                           "x^n*E^(E^x)", "ArcTan[x]/x", "1/(x^2 + Log[x]^2)", "2^x/x", "E^(I*x)/x"}) {
    EXPECT_TRUE(isProvedNonelementary(read(text))) << text;
  }
}

// Each has an elementary integral through a relation that a tower may not see.
TEST(Risch, ClaimsNothingOnTrust) {
  const TestArena arena;
  for (const char* text :
       {"E^((Sin[1]^2 + Cos[1]^2 - 1)*x^2)", "E^(x^2)*(E^(I*x) - Cos[x] - I*Sin[x])", "E^(I*ArcTan[x])",
        "Sin[ArcTan[x]/3]", "E^((Log[1018081] - 2*Log[1009])*x^2)",
        "E^(x^2*(Sqrt[6] - Sqrt[2]*Sqrt[3] + Log[-1] - I*Pi))", "E^(x^2*(Log[2*x] - Log[x] - Log[2]))", "Sqrt[Tan[x]]",
        "E^x/(1 + E^(100*x))", "E^(x^2*(Log[a^2]^2 - Log[a^4]^2/4))"}) {
    EXPECT_FALSE(isProvedNonelementary(read(text))) << text;
  }
}

TEST(Risch, DividesByNoZeroInDisguise) {
  const TestArena arena;
  EXPECT_FALSE(elementaryIntegral(read("E^((Sin[1]^2 + Cos[1]^2 - 1)*x)")));
  EXPECT_FALSE(elementaryIntegral(read("E^(x*(Log[x^2] - 2*Log[x]))")));
}

}  // namespace
}  // namespace integrum::core::risch
