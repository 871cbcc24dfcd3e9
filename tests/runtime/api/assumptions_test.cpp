// Assumptions and cases through the public APIs.
#include <gtest/gtest.h>

#include "integrum/integrum.h"
#include "integrum/integrum_c.h"

namespace integrum {
namespace {

std::string verifiedAnswer(Context& context, const std::string& problem) {
  context.setVerify(true);
  const Result result = context.integrate(problem);
  EXPECT_EQ(result.verification(), Verification::Passed) << problem << ": " << result.message();
  return result.hasExpression() ? result.expression().toString() : "";
}

TEST(Assumptions, ShapeTheAnswer) {
  const std::pair<std::string, std::string> cases[] = {
      {"a > 0, 1/sqrt(a^2-x^2)", "ArcSin[x/a]"},
      {"a < 0, 1/sqrt(a^2-x^2)", "-ArcSin[x/a]"},
      {"n == -1, x^n", "Log[x]"},
      {"b^2 < 4 a c, 1/(a x^2+b x+c)", "2*ArcTan[(b + 2*a*x)/Sqrt[4*a*c - b^2]]/Sqrt[4*a*c - b^2]"},
      {"b^2 == 4 a c, 1/(a x^2+b x+c)", "-2/(b + 2*a*x)"},
      {"a > b > 0, 1/(a+b cos(x))", "(x - 2*ArcTan[b*Sin[x]/(a + Sqrt[a^2 - b^2] + b*Cos[x])])/Sqrt[a^2 - b^2]"},
      {"a^2 == b^2, 1/(a+b sin(x))", "Piecewise[{{Cos[x]/(a*(1 - Sin[x])), a == -b}}, -Cos[x]/(a*(1 + Sin[x]))]"},
      {"Element[n, Integers], x cos(n pi) + sin(n pi)", "(-1)^n*x^2/2"},
      {"{t > 0, x < 0}, Int[Sqrt[t^2] Sqrt[x^2], t]", "-t^2*x/2"},
      {"a > 0, Assuming[b < 0, Sqrt[a^2 b^2]]", "-a*b*x"},
  };
  Context context;
  for (const auto& [text, answer] : cases) EXPECT_EQ(verifiedAnswer(context, "Assuming[" + text + "]"), answer);
}

TEST(Assumptions, LastUntilTheyAreCleared) {
  Context context;
  context.assume("a > 0");
  context.releaseMemory();
  EXPECT_THROW(context.assume("a < 0"), Error);
  EXPECT_THROW(context.assume("a <"), Error);
  EXPECT_EQ(verifiedAnswer(context, "Sqrt[a^2]"), "a*x");
  context.clearAssumptions();
  EXPECT_EQ(verifiedAnswer(context, "Sqrt[a^2]"), context.parse("Sqrt[a^2]*x").toString());
}

TEST(Assumptions, ThatAreOfNoUseGetAWarning) {
  Context context;
  for (const std::string condition : {"a > 0 || b > 0", "PrimeQ[a]", "Element[a, Primes]", "x == 1"}) {
    const Result result = context.integrate("Assuming[" + condition + ", a x]");
    EXPECT_EQ(result.expression().toString(), "a*x^2/2");
    EXPECT_EQ(result.warnings(), std::vector{"the condition " + condition + " cannot be used, and is ignored"});
  }
}

TEST(Assumptions, ThatCannotHoldAreAnError) {
  const std::pair<const char*, const char*> cases[] = {
      {"Assuming[a > b > c > a, x]", "the assumptions contradict each other"},
      {"Assuming[a == 0, x/a]", "the integrand is undefined under the assumptions: division by zero"},
      {"1 + Assuming[a > 0, x]", "column 5: Assuming must stand around the whole problem"},
  };
  Context context;
  for (const auto& [text, message] : cases) {
    const Result result = context.integrate(text);
    EXPECT_EQ(result.status(), Status::Error);
    EXPECT_EQ(result.message(), message);
  }
}

TEST(Cases, CoverTheZerosOfDivisors) {
  const std::pair<std::string, std::string> cases[] = {
      {"x^n", "Piecewise[{{Log[x], n == -1}}, x^(1 + n)/(1 + n)]"},
      {"Int[t^x, t]", "Piecewise[{{Log[t], x == -1}}, t^(1 + x)/(1 + x)]"},
      {"exp(a x)", "Piecewise[{{x, a == 0}}, E^(a*x)/a]"},
      {"a^x", "Piecewise[{{x, a == 1}}, a^x/Log[a]]"},
      {"x/a", "x^2/(2*a)"},
      {"Assuming[n > 0, x^n]", "x^(1 + n)/(1 + n)"},
      {"1/(a x^2+b x+c)",
       "Piecewise[{{Piecewise[{{x/c, b == 0}}, Log[c + b*x]/b], a == 0}, {-2/(b + 2*a*x), b^2 == 4*a*c}}, "
       "-2*ArcTanh[(b + 2*a*x)/Sqrt[b^2 - 4*a*c]]/Sqrt[b^2 - 4*a*c]]"},
  };
  Context context;
  context.setCases(true);
  for (const auto& [text, answer] : cases) EXPECT_EQ(verifiedAnswer(context, text), answer);
  EXPECT_EQ(context.integrate("exp(sin(a) x)").warnings().size(), 1U);
}

TEST(Cases, GiveAnAntiderivativeAtAllSmallIntegers) {
  Context context;
  context.setCases(true);
  const Expression x = context.symbol("x");
  for (const char* text : {"sin(a x) sin(b x)", "exp(a x) cos(b x)", "x (2 + a x)^b", "1/((1 + a x)(b + 2 x))"}) {
    const Expression answer = context.integrate(text).expression();
    for (int pair = 0; pair < 25; ++pair) {
      const auto atPair = [&](const Expression& e) {
        return e.substitute(context.symbol("a"), context.number(pair / 5 - 2))
            .substitute(context.symbol("b"), context.number(pair % 5 - 2));
      };
      const Expression gap = atPair(answer).derivative(x) - atPair(context.parse(text));
      EXPECT_LT(std::abs(gap.evaluate({{"x", 0.3}})), 1e-12) << text << " at pair " << pair;
    }
  }
}

TEST(Assumptions, ReachTheCApi) {
  integrum_context* context = integrum_context_new();
  const auto answerTo = [&](const char* text) {
    integrum_result* result = integrum_integrate(context, text, nullptr);
    integrum_expression* answer = integrum_result_expression(context, result);
    char* written = integrum_write(context, answer, INTEGRUM_WOLFRAM);
    std::string copy = written;
    integrum_string_free(written);
    integrum_expression_free(answer);
    integrum_result_free(result);
    return copy;
  };
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_CASES, 1), 1);
  EXPECT_EQ(integrum_assume(context, "a > 0"), 1);
  EXPECT_EQ(integrum_assume(context, "a < 0"), 0);
  EXPECT_STREQ(integrum_last_error(context), "the assumptions contradict each other");
  EXPECT_EQ(answerTo("exp(a x)"), "E^(a*x)/a");
  integrum_clear_assumptions(context);
  EXPECT_EQ(answerTo("exp(a x)"), "Piecewise[{{x, a == 0}}, E^(a*x)/a]");
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_EULERS_E, 3), 0);
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_EULERS_E, 1), 1);
  EXPECT_EQ(answerTo("e + e^x"), "E^x + e*x");
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_EULERS_E, 2), 1);
  EXPECT_EQ(answerTo("e"), "E*x");
  integrum_context_free(context);
}

}  // namespace
}  // namespace integrum
