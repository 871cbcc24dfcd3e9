// Known results of the simplifiers and the polynomial helpers, called by their names in rule text.
#include <gtest/gtest.h>

#include <string>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/call_helper.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

void expectHelperResults(std::initializer_list<std::pair<const char*, const char*>> cases) {
  for (const auto& [text, expected] : cases) {
    const TestArena arena;
    EXPECT_EQ(callHelper(text), read(expected)) << text;
  }
}

TEST(Simplify, FindsSmallForms) {
  expectHelperResults({
      {"Simplify[b*(c - a*d/b)/(b*c - a*d)^2]", "1/(b*c - a*d)"},
      {"Simplify[a^2*d^2 - 2*a*b*c*d + b^2*c^2]", "(b*c - a*d)^2"},
      {"Simplify[a^3 + 3*a^2*b + 3*a*b^2 + b^3]", "(a + b)^3"},
      {"Simplify[a^3 + 4*a^2*b + 5*a*b^2 + 2*b^3]", "(a + b)^2*(a + 2*b)"},
      {"Simplify[a*c + a*d + b*c + b*d]", "(a + b)*(c + d)"},
      {"Simplify[(a^3 - b^3)/(a^2 - b^2)]", "(a^2 + a*b + b^2)/(a + b)"},
      {"Simplify[-1*(a - b)/c]", "(b - a)/c"},
      {R"(Simplify[("s"^2 - 1)/("s" - 1)])", R"(1 + "s")"},
      {"Simplify[Log[(a^2 - b^2)/(a - b)] + E^(x*(1 + a) - x)]", "Log[a + b] + E^(a*x)"},
      {"Simplify[(b - Sqrt[b^2 - 4*a*c])*(b + Sqrt[b^2 - 4*a*c])/(4*c)]", "a"},
      {"Simplify[Sqrt[b^2 - 4*a*c]/(4*a*c - b^2)]", "-1/Sqrt[b^2 - 4*a*c]"},
      {"Simplify[(a - b)/(Sqrt[a] - Sqrt[b])]", "Sqrt[a] + Sqrt[b]"},
      {"Simplify[1/(1 + Sqrt[2])]", "Sqrt[2] - 1"},
      {"Simplify[(Sqrt[6] + Sqrt[2])/(1 + Sqrt[3])]", "Sqrt[2]"},
      {"Simplify[(a + I*b)*(a - I*b)]", "a^2 + b^2"},
      {"Simplify[1 - (-1)^(1/3) + (-1)^(2/3)]", "0"},
      {"Simplify[(a + b*x)^(m + 2)/b - a*(a + b*x)^(m + 1)/b]", "x*(a + b*x)^(m + 1)"},
      {"Simplify[(E^(2*x) - 1)/(E^x + 1)]", "E^x - 1"},
      {"Together[1/a + 1/(b + x)]", "(a + b + x)/(a*(b + x))"},
      {"Expand[(a + 1/b)^2*Sqrt[1 + x]]", "a^2*Sqrt[1 + x] + 2*a*Sqrt[1 + x]/b + Sqrt[1 + x]/b^2"},
      {"Factor[a*d*e + (c*d^2 + a*e^2)*x + c*d*e*x^2]", "(a*e + c*d*x)*(d + e*x)"},
      {"Factor[4 + x^4]", "(2 - 2*x + x^2)*(2 + 2*x + x^2)"},
      {"FactorList[2*x^3 + 4*x^2 + 2*x]", "{{2, 1}, {x, 1}, {1 + x, 2}}"},
      {"FactorSquareFree[(x^2 - 1)*(x^3 - 1)]", "(x - 1)^2*(1 + x)*(1 + x + x^2)"},
  });
}

TEST(IsZero, RespectsBranches) {
  const TestArena arena;
  for (const char* text : {"(a + b)^2 - a^2 - 2*a*b - b^2", "1/(1 + Sqrt[2]) + 1 - Sqrt[2]", "Sin[a]^2 + Cos[a]^2 - 1",
                           "Sqrt[3 + 2*Sqrt[2]] - 1 - Sqrt[2]", "(a + b)^(m + 1) - a*(a + b)^m - b*(a + b)^m"}) {
    EXPECT_TRUE(isZero(read(text))) << text;
    EXPECT_EQ(simplify(read(text)), 0) << text;
  }
  for (const char* text : {"Sqrt[a^2] - a", "Sqrt[a*b] - Sqrt[a]*Sqrt[b]", "Sqrt[1/a] - 1/Sqrt[a]", "Log[E^a] - a",
                           "(a^2)^m - a^(2*m)", "(-8)^(1/3) + 2", "2305843009213693951*a"}) {
    EXPECT_FALSE(isZero(read(text))) << text;
    EXPECT_NE(simplify(read(text)), 0) << text;
  }
}

TEST(PolynomialHelpers, RecogniseShapes) {
  expectHelperResults({
      {"PolynomialQ[(1 + Log[a]*x)^1000000, x]", "True"},
      {"PolynomialQ[1 + 1/x, x]", "False"},
      {"PolyQ[(1 + x)*(1 - x), x^2]", "True"},
      {"PolyQ[1 + x + x^2, x^2]", "False"},
      {"PolyQ[a + b*x^n + x^(3*n), x^n]", "True"},
      {"PolyQ[(1 + x)^2 - x^2, x, 1]", "True"},
      {"RationalFunctionQ[1/(1 + 1/x), x]", "True"},
      {"RationalFunctionQ[1/(1 + Sqrt[x]), x]", "False"},
      {"LinearQ[{x, a*(b + x)}, x]", "True"},
      {"LinearQ[{x, a}, x]", "False"},
      {"LinearMatchQ[a*(b + x), x]", "False"},
      {"LinearMatchQ[a + b + (c + d)*x, x]", "True"},
      {"QuadraticQ[x*(1 + x), x]", "True"},
      {"QuadraticMatchQ[a*x + b*x + x^2, x]", "False"},
      {"BinomialQ[(1 + x)^1000000, x]", "False"},
      {"BinomialMatchQ[a + b/x, x]", "True"},
      {"BinomialParts[c*(a + b*x^n), x]", "{a*c, b*c, n}"},
      {"TrinomialQ[1 + x + x^2, x]", "False"},
      {"TrinomialMatchQ[1 + x^3 + x^6, x]", "True"},
      {"TrinomialParts[(a + b*x^n)*(c + x^n), x]", "{a*c, a + b*c, b, n}"},
      {"Exponent[x*(1 + x^2)^1000000, x]", "2000001"},
      {"Exponent[a + x^n + x^(2*n), x]", "2*n"},
      {"Expon[1 + x^6, x^2]", "3"},
      {"MinimumExponent[(x + 1/x)^2, x]", "-2"},
      {"Coefficient[(a + b*x^2)^3, x^2, 2]", "3*a*b^2"},
      {"Coefficient[x*(1 + Log[x])^2, Log[x]]", "2*x"},
      {"CoefficientList[x + x*t^2, t]", "{x, 0, x}"},
  });
}

TEST(PolynomialHelpers, Compute) {
  expectHelperResults({
      {"ExpandToSum[x^n*(a + b*x^n)^2 + c*x^n, x]", "(a^2 + c)*x^n + 2*a*b*x^(2*n) + b^2*x^(3*n)"},
      {"ExpandToSum[x*(1 + Sqrt[1 + x])^2, x]", "2*x + x^2 + 2*x*Sqrt[1 + x]"},
      {"ExpandToSum[Log[x], a + b*(1 + x), x]", "(a + b)*Log[x] + b*x*Log[x]"},
      {"Simp[a*x + b*x + c, x]", "c + (a + b)*x"},
      {"RemoveContent[c*(4*x - 2*a/b), x]", "a - 2*b*x"},
      {"Content[c*(4*x - 2*a/b), x]", "-2*c/b"},
      {"PolynomialDivide[x^3, 1 + x^2, x]", "x - x/(1 + x^2)"},
      {"PolynomialRemainder[1/x, 1 + x^2, x]", "-x"},
      {"PolynomialQuotient[1/x, 1 + x^2, x]", "1/x"},
      {"PolynomialGCD[x^4 - a^4, x^6 - a^6, x]", "a^2 - x^2"},
      {"PolynomialGCD[x^2 - 2, x^2 - 2*Sqrt[2]*x + 2, x]", "Sqrt[2] - x"},
      {"Resultant[1 + x^2, 1 - 2*t*x, x]", "1 + 4*t^2"},
      {"Resultant[2*x - 2*a, x - b, x]", "2*(a - b)"},
      {"PolynomialInverseMod[x, a + x^2, x]", "-x/a"},
      {"SolveCoefficients[{1 + x, 1 - x, 2}, a*x, x]", "{a/2, -a/2, 0}"},
      {"ExpandInPowers[x^3 + x^4, 1 + x^2, x]", "1 - x + (x - 2)*(1 + x^2) + (1 + x^2)^2"},
      {"Apart[1/(1 - x^2), x]", "1/(2*(1 - x)) + 1/(2*(1 + x))"},
  });
}

TEST(ExpandIntegrand, ChoosesTheFormThatIntegratesBest) {
  expectHelperResults({
      {"ExpandIntegrand[(1 + x)^2, x]", "1 + 2*x + x^2"},
      {"ExpandIntegrand[x*(a + b*x)^9, x]", "(a + b*x)^10/b - a*(a + b*x)^9/b"},
      {"ExpandIntegrand[(c + d*x)^2/(a + b*x)^3, x]",
       "(b*c - a*d)^2/(b^2*(a + b*x)^3) + 2*d*(b*c - a*d)/(b^2*(a + b*x)^2) + d^2/(b^2*(a + b*x))"},
      {"ExpandIntegrand[x*(a + b*x)^m, x]", "(a + b*x)^(m + 1)/b - a*(a + b*x)^m/b"},
      {"ExpandIntegrand[(e*x)^m*(a + b*x^2), x]", "a*(e*x)^m + b*(e*x)^(m + 2)/e^2"},
      {"ExpandIntegrand[Sqrt[2 + 4*x], x/(1 + 2*x), x]", "Sqrt[2 + 4*x]/2 - 1/Sqrt[2 + 4*x]"},
      {"ExpandIntegrand[1/(x^2*(1 - x^4)), x]", "1/x^2 + x^2/(1 - x^4)"},
      {"ExpandIntegrand[x^(2*n - 1)/(1 + x^n), x]", "x^(n - 1) - x^(n - 1)/(1 + x^n)"},
      {"ExpandIntegrand[x*(a + Log[x]), x]", "a*x + x*Log[x]"},
      {"ExpandIntegrand[(A + B*x)/(a + b*x + c*x^2), x]", "(A + B*x)/(a + b*x + c*x^2)"},
      {"ExpandIntegrand[1/(1 - x^4), x]", "1/(1 - x^4)"},
      {"ExpandIntegrand[(x - Sqrt[2])/(x^2 - 2), x]", "1/(Sqrt[2] + x)"},
  });
}

TEST(PolynomialHelpers, RejectWhatHasNoAnswer) {
  const TestArena arena;
  for (const char* text :
       {"PolynomialQuotient[Log[x], x, x]", "PolynomialRemainder[x, 0, x]", "PolynomialInverseMod[1 + x, 1 - x^2, x]",
        "PolynomialBezout[x, x^2, 1, x]", "SolveCoefficients[{1, x}, x^2, x]", "BinomialParts[1 + x + x^2, x]",
        "CoefficientList[1/x, x]", "ExpandInPowers[x, a, x]", "Coefficient[x, 1 + x]"}) {
    EXPECT_THROW(callHelper(text), Undefined) << text;
  }
}

TEST(AlgebraLimits, RefuseHugeWorkAndSimplifyKeepsItsInput) {
  const TestArena arena;
  for (const char* text :
       {"Expand[(1 + x + x^2)^1000000]", "ExpandToSum[(1 + x + x^2)^1000000, x]", "Together[1 + (1 + x + x^2)^1000000]",
        "Factor[x^100000 + x + 1]", "ExpandIntegrand[(1 + x + x^2)^1000000, x]",
        "Resultant[x^9000 + a*x + b, x^8000 + c*x + d, x]"}) {
    EXPECT_THROW(callHelper(text), LimitReached) << text;
  }
  ExprVector symbols;
  for (int i = 0; i < 3000; ++i) symbols.push_back(symbol("p" + std::to_string(i)));
  const Expr many = sum(symbols);
  for (Expr e : {read("1 + (1 + x + x^2)^1000000"), read("1 + x^(10^30)"), many}) EXPECT_EQ(simplify(e), e);
  EXPECT_TRUE(isZero(variable() * many - expand(variable() * many)));
}

}  // namespace
}  // namespace integrum::core
