// Derivatives against difference quotients, and the verdicts of the antiderivative check.
#include "runtime/check/antiderivative_check.h"

#include <gtest/gtest.h>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

// The step is real, so that a real point slides along a cut.
void expectSlopeOfDifferences(Expr e) {
  const Expr x = variable();
  const Expr step = power(10, -9);
  const Expr quotient = (substitute(e, x, x + step) - substitute(e, x, x - step)) / (2 * step);
  for (const Complex at : {Complex(0.4), {-2.3}, {2.3}, {0.6, 0.3}, {-1.2, -0.7}}) {
    const Assignment point{{{x, at}}};
    const std::optional<Complex> wanted = evaluate(quotient, point);
    const std::optional<Complex> found = evaluate(derivative(e, x), point);
    ASSERT_TRUE(wanted && found) << at;
    EXPECT_LE(std::abs(*found - *wanted), 1e-12 * std::abs(*wanted)) << at;
  }
}

TEST(Derivative, OfEveryUnaryBuiltinMatchesDifferences) {
  const TestArena arena;
  for (const BuiltinInfo& info : kBuiltins) {
    if (info.role != BuiltinRole::Elementary) continue;
    SCOPED_TRACE(info.name);
    expectSlopeOfDifferences(call(findBuiltin(info.name), {variable()}));
  }
}

// The check of an answer differentiates as the engine does, so a wrong formula would pass both.
TEST(Derivative, OfEveryDeclaredFunctionMatchesDifferences) {
  const TestArena arena;
  int checked = 0;
  for (const DeclaredFunction& function : Arena::current().declarations().at(0).functions) {
    if (isRealFunction(symbol(function.name))) continue;  // real_axis_test.cpp has those.
    for (std::size_t position = 0; position < function.arity; ++position) {
      if (!function.derivatives[position]) continue;
      ExprVector arguments;
      for (std::size_t i = 0; i < function.arity; ++i) {
        const Expr constant = function.name == "ProductLog" ? Expr(2) : rational(static_cast<int>(i) + 2, 7);
        arguments.push_back((function.lists >> i & 1) != 0 ? list({constant, constant + 1}) : constant);
      }
      arguments[position] = variable() / 3;
      const Expr e = call(symbol(function.name), arguments);
      SCOPED_TRACE(write(e));
      expectSlopeOfDifferences(e);
      ++checked;
    }
  }
  EXPECT_GE(checked, 45);
}

TEST(Derivative, OfOtherFormsMatchesDifferences) {
  const TestArena arena;
  for (const char* text : {"PolyGamma[-2, x]",
                           "PolyGamma[-4, x]",
                           "x^x*Sin[x^2]/(1 + x)^(1/3)",
                           "Log[x, 3 + x]",
                           "EllipticF[x, 1/3]",
                           "EllipticE[x, 1/3]",
                           "EllipticF[1/2, x]",
                           "EllipticE[1/2, x]",
                           "EllipticPi[1/5, x, 1/3]",
                           "EllipticPi[x, 1/2, 1/3]",
                           "EllipticPi[1/5, 1/2, x]",
                           "EllipticPi[x/3, 1/3]",
                           "EllipticPi[1/5, x/3]",
                           "Gamma[1/3, x]",
                           "ExpIntegralE[1, x]",
                           "ExpIntegralE[5/2, x]",
                           "PolyLog[2, x]",
                           "PolyLog[3, x]",
                           "Hypergeometric2F1[1/3, 1/5, 3/2, x]",
                           "HypergeometricPFQ[{1, 1/2}, {2, 3}, x]",
                           "AppellF1[1/3, 1/2, 3/4, 7/5, x, -x/2]",
                           "f[x^2]*Derivative[2][g][x]",
                           "Derivative[-1][f][x]",
                           "RootSum[Function[Slot[1]^3 + Slot[1] + 1], Function[Slot[1]*Log[x + I - Slot[1]]]]",
                           "RootSum[Function[Slot[1]^3 + x*Slot[1] + 1], Function[x*E^Slot[1]]]"}) {
    SCOPED_TRACE(text);
    expectSlopeOfDifferences(read(text));
  }
}

TEST(Derivative, HasTheShapesThatRulesExpect) {
  const TestArena arena;
  const std::pair<const char*, const char*> cases[] = {
      {"Tan[x]", "Sec[x]^2"},
      {"ArcCosh[x]", "1/(Sqrt[x - 1]*Sqrt[x + 1])"},
      {"ArcSec[x]", "1/(x^2*Sqrt[1 - 1/x^2])"},
      {"PolyLog[2, x]", "-Log[1 - x]/x"},
      {"Int[f[x], x]", "f[x]"},
      {"Subst[Int[f[x], x], x, x^2]", "2*x*f[x^2]"},
      {"Subst[x*Int[f[x], x], x, Log[x]]", "(Log[x]*f[Log[x]] + Subst[Int[f[x], x], x, Log[x]])/x"},
  };
  for (const auto& [text, slope] : cases) EXPECT_TRUE(derivative(read(text), variable()) == read(slope)) << text;
  EXPECT_TRUE(derivative(read("a^2*x + b"), symbol("a")) == read("2*a*x"));
  EXPECT_THROW(derivative(read("PolyLog[x, 1/2]"), variable()), Undefined);
}

struct CheckCase {
  const char* integrand;
  const char* antiderivative;
  Verdict verdict;
};

constexpr CheckCase kCheckCases[] = {
    {"0", "a", Verdict::Right},
    {"1/(a + b*x^2)", "ArcTan[Sqrt[b]*x/Sqrt[a]]/(Sqrt[a]*Sqrt[b])", Verdict::Right},
    {"Sqrt[x^2]", "x*Sqrt[x^2]/2", Verdict::Right},
    {"x", "(x + 10^30)^2/2 - 10^30*x", Verdict::Right},
    {"Sin[x]^2 + Cos[x]^2 - 1", "a", Verdict::Right},
    {"1/Sqrt[Sin[x]]", "2*EllipticF[x/2 - Pi/4, 2]", Verdict::Right},
    {"Erf[x]", "x - x*Erfc[x] + E^(-x^2)/Sqrt[Pi]", Verdict::Right},
    {"x^m*(1 + a*x)^p", "x^(m + 1)*Hypergeometric2F1[-p, m + 1, m + 2, -a*x]/(m + 1)", Verdict::Right},
    {"x^m*(1 + a*x)^p*(1 + b*x)^q", "x^(m + 1)*AppellF1[m + 1, -p, -q, m + 2, -a*x, -b*x]/(m + 1)", Verdict::Right},
    {"1/(x^5 + a*x + 1)", "RootSum[Function[Slot[1]^5 + a*Slot[1] + 1], Function[Log[x - Slot[1]]/(5*Slot[1]^4 + a)]]",
     Verdict::Right},
    {"Sqrt[x^2]*f[x]", "Sqrt[x^2]/x*Int[x*f[x], x]", Verdict::Right},
    {"x*f[x^2]", "Subst[Int[f[x], x], x, x^2]/2", Verdict::Right},
    {"Derivative[n][f][x]", "Derivative[n - 1][f][x]", Verdict::Right},
    {"Sqrt[x^2]", "x^2/2", Verdict::Wrong},
    {"Sqrt[a^2]", "a*x", Verdict::Wrong},
    {"Sqrt[a^2*b^2]", "a*b*x", Verdict::Wrong},
    {"1/Sqrt[x^2 - 1]", "ArcCosh[x]", Verdict::Wrong},
    {"x", "x^2/2 + x/10^12", Verdict::Wrong},
    {"x", "x^2/2 + (x + 10^30)^2 - x^2 - (2*10^30 + 1)*x", Verdict::Wrong},
    {"x*f[x]", "x*Int[f[x], x]", Verdict::Wrong},
    {"f[x]", "Int[g[x], x]", Verdict::Wrong},
    {"Erf[x]", "x*Erfi[x]", Verdict::Wrong},
    {"x^m*(1 + a*x)^p*(1 + b*x)^q", "x^(m + 1)*AppellF1[m + 1, -q, -p, m + 2, -a*x, -b*x]/(m + 1)", Verdict::Wrong},
    {"1/x", "x^(Sin[a]^2 + Cos[a]^2 - 1)/(Sin[a]^2 + Cos[a]^2 - 1)", Verdict::Wrong},
    {"1", "x + Hypergeometric2F1[1/2, 1/3, (a + 1)^2 - a^2 - 2*a - 3, b]", Verdict::Wrong},
    {"1/(Sin[x]^2 + Cos[x]^2 - 1)", "x", Verdict::Unchecked},
    {"1", "PolyLog[x, 1/2]", Verdict::Unchecked},
};

TEST(AntiderivativeCheck, GivesTheSameVerdictsForEverySeed) {
  const TestArena arena;
  CheckOptions options;
  for (; options.seed < 4; ++options.seed) {
    for (const auto& [integrand, antiderivative, verdict] : kCheckCases) {
      const CheckResult result = checkAntiderivative(read(integrand), read(antiderivative), variable(), options);
      EXPECT_EQ(result.verdict, verdict) << antiderivative << ": " << describe(result);
    }
  }
}

TEST(AntiderivativeCheck, KeepsFixedValuesAndReportsTheCounterexample) {
  const TestArena arena;
  const Expr t = symbol("t");
  CheckOptions options;
  options.fixed.set(symbol("a"), 2);
  EXPECT_EQ(checkAntiderivative(read("Sqrt[a^2]*x"), read("a*x*t"), t, options).verdict, Verdict::Right);
  options.fixed.set(t, {1, 1});
  EXPECT_EQ(describe(checkAntiderivative(read("a"), read("t^2"), t, options)),
            "the derivative differs from the integrand at a = 2, t = 1+1*I: integrand 2, derivative 2+2*I");
}

}  // namespace
}  // namespace integrum::core
