// Trigonometric rewriting gives the documented forms, and keeps values at complex points.
#include <gtest/gtest.h>

#include <random>
#include <string>
#include <utility>
#include <vector>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/trig/trig_chart.h"
#include "runtime/algebra/trig/trig_expansion.h"
#include "runtime/check/antiderivative_check.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/tidy/trig_forms.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

// The derivative of x v shows a change in the value of v.
bool agreeInValue(Expr u, Expr v) {
  const Expr x = variable();
  return checkAntiderivative(derivative(x * u, x), x * v, x).verdict == Verdict::Right;
}

// Products of whole and fractional powers of ratios, and of binomials that the Pythagorean identity relates.
Expr drawTrigProduct(std::mt19937& random, const Angle& angle) {
  const Expr a = symbol("a");
  const auto pick = [&](std::initializer_list<Expr> choices) { return choices.begin()[random() % choices.size()]; };
  Expr result = 1;
  for (int factor = 0; factor < 4; ++factor) {
    const Expr t = angle.of(static_cast<TrigRatio>(random() % 6));
    const Expr base = pick({t, a * t, 1 + t, a - a * t, 1 + Expr(Builtin::I) * t, a + t, 1 - t * t, a + t * t});
    result = result * power(base, pick({1, 2, -1, -2, rational(1, 2), rational(-3, 2), symbol("m")}));
  }
  return result;
}

TEST(TrigAlgebra, WritesTheSmallestForm) {
  TestArena arena;
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"Sin[x]/Cos[x]^3", "Tan[x]*Sec[x]^2"},
      {"Cosh[x]*Csch[x]*Tanh[x]", "1"},
      {"1/(a-a*Sin[x]^2)", "Sec[x]^2/a"},
      {"Sqrt[1+Sinh[x]^2]", "Sqrt[Cosh[x]^2]"},
      {"Sin[x]^3/((1+Cos[x])*(1-Cos[x]))", "Sin[x]"},
      {"(b+a*Cos[x])*Sqrt[a+b*Sec[x]]/Cos[x]", "(a+b*Sec[x])^(3/2)"},
      {"Cos[x]^2*Sqrt[k*Cos[x]]", "(k*Cos[x])^(5/2)/k^2"},
      {"Cot[I*x]", "-I*Coth[x]"},
      {"Tan[x+3*Pi/2]*Sin[x-Pi]", "Cos[x]"},
      {"Sqrt[Sin[x]]/Sqrt[Cos[x]]", "Sqrt[Sin[x]]/Sqrt[Cos[x]]"}};
  for (const auto& [given, wanted] : cases) EXPECT_EQ(smallTrigForm(read(given)), read(wanted)) << given;
}

TEST(TrigAlgebra, SmallestFormsAndChartsKeepTheValue) {
  TestArena arena;
  std::mt19937 random(5);
  int charts = 0;
  for (int trial = 0; trial < test::thinned(800); ++trial) {
    const Angle angle{read("1+2*x"), trial % 2 == 0};
    const Expr e = drawTrigProduct(random, angle);
    EXPECT_TRUE(agreeInValue(e, smallTrigForm(e))) << write(e);
    const Expr chart = chartOf(e, angle, static_cast<TrigRatio>(random() % 6));
    if (!chart) continue;
    ++charts;
    const Expr t = chart[0];
    const auto atRatio = [&](Expr f) { return substitute(f, variable(), t); };
    const Expr differential = chart[3] * atRatio(chart[4]) * power(chart[1], chart[5]) * derivative(t, variable());
    EXPECT_TRUE(agreeInValue(e, differential)) << write(chart);
    EXPECT_TRUE(agreeInValue(chart[1] * chart[1], atRatio(product(chart[2].operands())))) << write(chart);
    EXPECT_EQ(checkAntiderivative(chart[3], variable() * chart[3], variable()).verdict, Verdict::Right) << write(chart);
  }
  EXPECT_GT(charts, test::thinned(100));
}

TEST(TrigAlgebra, TurnsProductsIntoSums) {
  TestArena arena;
  EXPECT_EQ(productsToSums(read("Sin[x]^3")), read("3*Sin[x]/4-Sin[3*x]/4"));
  EXPECT_EQ(productsToSums(read("Sinh[x^2]^2")), read("Cosh[2*x^2]/2-1/2"));
  EXPECT_EQ(productsToSums(read("Sin[a+x]*Cos[x]")), read("Sin[a]/2+Sin[a+2*x]/2"));
  EXPECT_TRUE(agreeInValue(productsToSums(read("Sin[ArcCos[x]/2]^3")), read("(1-x)*Sin[ArcCos[x]/2]/2")));
  EXPECT_THROW(productsToSums(read("Sin[x]*Tan[x]")), Undefined);
}

TEST(TrigAlgebra, ExpansionsKeepTheValue) {
  TestArena arena;
  for (const char* text : {"Tan[3*x]*Sin[a-2*x]", "Csch[x/2+1]+Cosh[x/3]^2", "Sqrt[Sec[a*(b+x)]]*Cot[2*a*x]"}) {
    const Expr e = read(text);
    EXPECT_EQ(anglesIn(expandToCommonAngle(e)).size(), 1U) << text;
    EXPECT_TRUE(agreeInValue(e, expandToCommonAngle(e))) << text;
  }
  for (const char* text : {"Sin[x]*Tan[a*x]", "Sin[x]*Tanh[x]", "Sin[x]*Tan[x^2]", "Sin[x]*Tan[100*x]"}) {
    EXPECT_THROW(expandToCommonAngle(read(text)), Undefined) << text;
  }
}

}  // namespace
}  // namespace integrum::core
