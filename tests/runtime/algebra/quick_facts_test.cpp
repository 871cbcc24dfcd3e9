// The facts that the algebra reads off nodes or fingerprints, in place of working them out.
#include <gtest/gtest.h>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/nonsquare.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

TEST(QuickFacts, TraitsTellPolynomialsAndAlgebraicFunctions) {
  const ScopedArena arena;
  for (const char* text : {"x", "Sqrt[a]*x^2 + Log[b]/c", "(1 + x)^3*(a^n + x)"}) {
    EXPECT_TRUE(isPolynomial(read(text))) << text;
    EXPECT_FALSE(read(text).has(kNotAlgebraic)) << text;
  }
  for (const char* text : {"1/x", "(1 + Sqrt[x])^2", "x^n", "{x, 1}"}) {
    EXPECT_FALSE(isPolynomial(read(text))) << text;
    EXPECT_FALSE(read(text).has(kNotAlgebraic)) << text;
  }
  for (const char* text : {"2^x", "(1 + Sin[x])^2", "x^x", "{Log[x]}", "f[x]"}) {
    EXPECT_FALSE(isPolynomial(read(text))) << text;
    EXPECT_TRUE(read(text).has(kNotAlgebraic)) << text;
  }
}

TEST(QuickFacts, ADegreeIsTheSameWhenAskedAgain) {
  const ScopedArena arena;
  for (const auto& [text, degree] :
       {std::pair("(1 + x)^255", 255), std::pair("(1 + x)^256", 256), std::pair("(1 + x^2)^300", 600),
        std::pair("(1 + x)^2 - x^2", 1), std::pair("(1 + x)^2 - x^2 - 2*x", 0), std::pair("x*(1 + x) - x^2 - x", -1)}) {
    EXPECT_EQ(polynomialDegree(read(text)), degree) << text;
    EXPECT_EQ(polynomialDegree(read(text)), degree) << text;
  }
}

TEST(QuickFacts, AZeroIsTheSameWhenAskedAgain) {
  const ScopedArena arena;
  const Expr zero = read("(a + b)^2 - a^2 - 2*a*b - b^2");
  const Expr multipleOfThePrime = read("(2^61 - 1)*a + (2^61 - 1)*b");
  for (int round = 0; round < 2; ++round) {
    EXPECT_TRUE(isZero(zero));
    EXPECT_FALSE(isZero(multipleOfThePrime));
    EXPECT_EQ(simplify(zero), Expr(0));
    EXPECT_NE(simplify(multipleOfThePrime), Expr(0));
  }
}

TEST(QuickFacts, NoSquareIsCalledANonsquare) {
  for (int seed = 0; seed < test::thinned(300); ++seed) {
    const ScopedArena arena;
    const Expr root = RandomExpr(seed, RandomExpr::Level::Polynomial).next(2);
    const Expr square = expand(root * root);
    EXPECT_FALSE(isProvablyNonsquare(square)) << write(square);
    EXPECT_FALSE(isProvablyNonsquare(square / read("d^2 + 2*d + 1"))) << write(square);
  }
}

TEST(QuickFacts, FindsNonsquaresButJudgesNoRadical) {
  const ScopedArena arena;
  for (const char* text : {"-1", "a", "b^2 - 4*a*c", "(c*d - a*f)^2 - (b*d - a*e)*(c*e - b*f)", "-a^2 - 2*a - 1"}) {
    EXPECT_TRUE(isProvablyNonsquare(read(text))) << text;
  }
  EXPECT_FALSE(isProvablyNonsquare(read("3 + 2*Sqrt[2]")));
}

}  // namespace
}  // namespace integrum::core
