// Definite integrals and limits through the public API.
#include <gtest/gtest.h>

#include <algorithm>

#include "integrum/integrum.h"
#include "integrum/integrum_c.h"

namespace integrum {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

Context patientContext() {
  Context context;
  context.setTimeLimit(0);
  return context;
}

void expectValues(Cases cases, Context context = patientContext()) {
  for (const auto& [problem, value] : cases) {
    const Result result = context.integrate(problem);
    EXPECT_EQ(result.status(), Status::Solved) << problem << ": " << result.message();
    EXPECT_EQ(result.toString(), value) << problem;
  }
}

TEST(Definite, GivesValuesAsATablePrintsThem) {
  expectValues({
      {"Int[x^3/(E^x-1), {x, 0, Infinity}]", "Pi^4/15"},
      {"Int[Log[1+x]/(1+x^2), {x, 0, 1}]", "Pi*Log[2]/8"},
      {"Int[ArcTan[x]/x, {x, 0, 1}]", "Catalan"},
      {"Int[x/Sin[x], {x, 0, Pi/2}]", "2*Catalan"},
      {"Int[Log[1+x]^2/x, {x, 0, 1}]", "Zeta[3]/4"},
      {"Int[Log[x]^2/(1+x^2), {x, 0, Infinity}]", "Pi^3/8"},
      {"Int[x*Sin[x]/(1+Cos[x]^2), {x, 0, Pi}]", "Pi^2/4"},
      {"Int[E^Cos[x]*Cos[Sin[x]], {x, 0, 2*Pi}]", "2*Pi"},
      {"Int[Log[Log[1/x]], {x, 0, 1}]", "-EulerGamma"},
      {"Int[1/(x-5), {x, 1, 3}]", "-Log[2]"},
      {"Int[BesselJ[0, x], {x, 0, Infinity}]", "1"},
  });
}

TEST(Definite, FollowsJumpsCutsAndSteps) {
  expectValues({
      {"Int[1/(5+3*Cos[x]), {x, 0, 4*Pi}]", "Pi"},
      {"Int[1/(5+3*Cos[x]), {x, 4*Pi, 0}]", "-Pi"},
      {"Int[Sqrt[x], {x, -1, 1}]", "2/3 + 2*I/3"},
      {"Int[Log[x], {x, -1, 1}]", "I*Pi - 2"},
      {"Int[1/(x+I), {x, -1, 1}]", "-I*Pi/2"},
      {"Int[E^(I*x)/(E^(I*x)-1/2), {x, 0, 2*Pi}]", "2*Pi"},
      {"Int[Abs[Sin[7*x]], {x, 0, 300*Pi}]", "600"},
      {"Int[(x-Floor[x])/x^2, {x, 1, Infinity}]", "1 - EulerGamma"},
      {"Int[Piecewise[{{x, x < 1}}, 3], {x, 0, 2}]", "7/2"},
      {"Int[DiracDelta[x-2]*x^2, {x, -Infinity, Infinity}]", "4"},
      {"Int[f'[x], {x, 0, 1}]", "f[1] - f[0]"},
  });
}

TEST(Definite, StatesItsConditions) {
  expectValues({
      {"Int[E^(-a*x), {x, 0, Infinity}]", "ConditionalExpression[1/a, a > 0]"},
      {"Assuming[a > 2, Int[E^(-a*x), {x, 0, Infinity}]]", "1/a"},
      {"Int[x^n, {x, 0, 1}]", "ConditionalExpression[1/(1 + n), n > -1]"},
      {"Int[x^(s-1)/(E^x-1), {x, 0, Infinity}]", "ConditionalExpression[Gamma[s]*Zeta[s], s > 1]"},
      {"Int[1/(x^2+a^2), {x, -Infinity, Infinity}]", "ConditionalExpression[Pi/Abs[a], a != 0]"},
      {"Int[1/(x-a), {x, 0, 1}]", "ConditionalExpression[Log[(a - 1)/a], a > 1 || a < 0]"},
      {"Int[(E^(-a*x)-E^(-b*x))/x, {x, 0, Infinity}]", "ConditionalExpression[Log[b/a], a > 0 && b > 0]"},
      {"Int[Sin[a*x]/x, {x, 0, Infinity}]", "Pi*Sign[a]/2"},
      {"Assuming[Element[n, Integers], Int[Cos[2*Pi*n*x], {x, 0, 1}]]", "Piecewise[{{1, n == 0}}, 0]"},
      {"Int[t^2, {t, 0, x}]", "x^3/3"},
      {"Assuming[x > 1, Int[1/x, {x, 1, x}]]", "Log[x]"},
  });
}

TEST(Definite, AddsSpecialValuesWhenAsked) {
  Context context = patientContext();
  context.setCases(true);
  expectValues({{"Int[E^(a*x), {x, 0, 1}]", "Piecewise[{{1, a == 0}}, (E^a - 1)/a]"}}, std::move(context));
}

TEST(Definite, IteratesFromTheLastRange) {
  expectValues({
      {"Int[x*y, {x, 0, 1}, {y, 0, x}]", "1/8"},
      {"Int[Abs[x-y], {x, 0, 1}, {y, 0, 1}]", "1/3"},
      {"Int[z, {x, 0, 1}, {y, 0, 1-x}, {z, 0, 1-x-y}]", "1/24"},
      {"Int[Int[(x^2-y^2)/(x^2+y^2)^2, {x, 0, 1}], {y, 0, 1}]", "-Pi/4"},
  });
}

TEST(Definite, SaysWhereAndHowItDiverges) {
  for (const auto& [problem, reason] :
       Cases{{"Int[1/x^2, {x, -2, 1}]", "a pole of order 2 at x = 0"},
             {"Int[1/(t-Cos[t]), {t, 0, 1}]", "a pole of order 1 at t = 0.7390851332..."},
             {"Int[1/(E^(I*x)-1), {x, 1, 7}]", "a pole of order 1 at x = 2*Pi"},
             {"Int[Gamma[x], {x, -3/2, -1/2}]", "a pole of order 1 at x = -1"},
             {"Int[1/(1-x)^(3/2), {x, 0, 1}]", "a singularity of order 3/2 at x = 1"},
             {"Int[x/(1+x^2), {x, -Infinity, Infinity}]", "behaves like 1/x as x tends to -Infinity"},
             {"Int[1/(x*Log[x]), {x, 2, Infinity}]", "does not fall off fast enough"},
             {"Int[Sin[x]^2/x, {x, 1, Infinity}]", "does not fall off fast enough"},
             {"Int[Cos[x], {x, 0, Infinity}]", "oscillates"},
             {"Int[1/(x^2-2+10^-30), {x, 0, Sqrt[2]}]", "a pole of order 1"},
             {"Int[1/(x+y)^2, {y, 0, 1}, {x, 0, 1}]", "a pole of order 1 at y = 0"}}) {
    const Result result = patientContext().integrate(problem);
    EXPECT_EQ(result.status(), Status::Divergent) << problem;
    EXPECT_NE(result.message().find(reason), std::string::npos) << result.message();
    EXPECT_FALSE(result.hasValue());
  }
}

TEST(Definite, GivesPrincipalValuesOfSimplePolesOnly) {
  Context context = patientContext();
  context.setPrincipalValue(true);
  EXPECT_EQ(context.integrate("Int[1/x^2, {x, -1, 2}]").status(), Status::Divergent);
  EXPECT_EQ(context.integrate("Int[1/x, {x, 0, 2}]").status(), Status::Divergent);
  EXPECT_EQ(context.integrate("Int[E^x/x, {x, -1, 1}]").realPart(), "2.11450175075146");
  expectValues({{"Int[1/x, {x, -1, 2}]", "Log[2]"},
                {"Int[1/x, {x, 2, -1}]", "-Log[2]"},
                {"Int[1/(1-x^2), {x, 0, Infinity}]", "0"},
                {"Int[(1+x)/(1+x^2), {x, -Infinity, Infinity}]", "Pi"}},
               std::move(context));
}

// The digits are those of mpmath.
TEST(Definite, GivesCertainDigitsWhereThereIsNoClosedForm) {
  for (const auto& [problem, digits] : Cases{{"Int[x^x, {x, 0, 1}]", "0.783430510712134"},
                                             {"Int[1/(x+E^x), {x, 0, Infinity}]", "0.806395616207326"},
                                             {"Int[Sin[x]/(x+Log[1+x]), {x, 0, Infinity}]", "0.890647331532140"},
                                             {"Int[Sin[x^2]/(1+x), {x, 0, Infinity}]", "0.342079442393827"},
                                             {"Int[1/Sqrt[Abs[x-Cos[x]]], {x, 0, 1}]", "2.15582410240353"}}) {
    const Result result = patientContext().integrate(problem);
    EXPECT_EQ(result.status(), Status::Numeric) << problem;
    EXPECT_EQ(result.toString(), digits);
    EXPECT_EQ(result.imaginaryPart(), "0");
  }
  EXPECT_EQ(patientContext().integrate("Int[x^(a*x), {x, 0, 1}]").status(), Status::Unsolved);
}

TEST(Definite, KeepsARoughValueForTheMessage) {
  const Result result = patientContext().integrate("Int[1/((1+x^2)*Sqrt[Sin[x]]), {x, -2*Pi, Pi}]");
  EXPECT_EQ(result.status(), Status::Unsolved);
  EXPECT_NE(result.message().find("the rough value 2.618"), std::string::npos) << result.message();
}

TEST(Definite, WritesDecimalsInEveryFormat) {
  Context context = patientContext();
  context.setDigits(4);
  const Result result = context.integrate("10^40 - I*x", "x", "0", "1/3");
  EXPECT_EQ(result.decimal(), "3.333*^39 - 0.05556*I");
  EXPECT_EQ(result.decimal(Format::SymPy), "3.333e+39 - 0.05556*I");
  EXPECT_EQ(result.decimal(Format::Maxima), "3.333e+39 - 0.05556*%i");
  EXPECT_EQ(result.decimal(Format::Latex), R"(3.333 \times 10^{39} - 0.05556\,\mathrm{i})");
  EXPECT_THROW(context.setDigits(0), Error);
  EXPECT_THROW(context.setDigits(1001), Error);
}

TEST(Definite, WritesConditionsInEveryFormat) {
  const Result result = patientContext().integrate("exp(-a x)", "x", "0", "inf");
  EXPECT_EQ(result.toString(Format::SymPy), "Piecewise((1/a, a > 0))");
  EXPECT_EQ(result.toString(Format::Maxima), "(if a > 0 then 1/a else und)");
  EXPECT_EQ(result.toString(Format::Latex), R"(\frac{1}{a} \quad \text{if } a > 0)");
  EXPECT_EQ(result.expression().evaluate({{"a", 4}}), 0.25);
  EXPECT_THROW(result.expression().evaluate({{"a", -4}}), Error);
}

TEST(Definite, ShowsItsSplitsAndLimitsAndVerifies) {
  Context context = patientContext();
  context.setRecordSteps(true);
  context.setVerify(true);
  const Result result = context.integrate("Int[1/Sqrt[Abs[t]], {t, -1, 4}]");
  EXPECT_EQ(result.toString(), "6");
  EXPECT_EQ(result.verification(), Verification::Passed);
  const std::vector<Step> steps = result.steps();
  ASSERT_FALSE(steps.empty());
  EXPECT_STREQ(steps[0].rule(), "split-at-steps");
  EXPECT_TRUE(std::ranges::any_of(
      steps, [](const Step& step) { return step.integral().toString() == "LimitFromAbove[2*Sqrt[t], t -> 0]"; }));
}

TEST(Definite, RefusesBadRanges) {
  Context context;
  for (const char* text :
       {"Int[x, {x, 0}]", "Int[x, {x, 0, 1, 2}]", "Int[x, {x, 0, 1 + Infinity}]", "Int[x, {x, 0, Infinity - Infinity}]",
        "Int[Infinity, {x, 0, 1}]", "Int[x, {1, 0, 1}]", "Int[x, {x, 0, Int[x, x]}]"})
    EXPECT_EQ(context.integrate(text).status(), Status::Error) << text;
  EXPECT_EQ(context.integrate("Int[x, {x, 0, 1}]", "x", "0", "1").status(), Status::Error);
  EXPECT_EQ(context.integrate("x", "x", "0", "1 +").message().find("the upper bound"), 0U);
  const Expression x = context.symbol("x");
  EXPECT_EQ(context.integrate(pow(x, context.number(-2)), x, context.number(1), context.symbol("Infinity")).toString(),
            "1");
  EXPECT_EQ(context.integrate("integrate(t, t, 0, 2)").toString(), "2");
}

TEST(Definite, ReadsTheSignOfInfinity) { expectValues({{"Int[E^x, {x, -∞, 0}]", "1"}}); }

TEST(Definite, LeavesItsNamesToParameters) {
  expectValues(
      {{"Zeta", "Zeta*x"}, {"Limit", "Limit*x"}, {"BesselJ", "BesselJ*x"}, {"2 ProductLog x", "ProductLog*x^2"}});
}

TEST(Definite, KnowsTheSpecialFunctions) {
  expectValues({{"Int[ProductLog[x], {x, 0, E}]", "E - 1"},
                {"Int[ProductLog[1/x^2], {x, 0, Infinity}]", "Sqrt[2*Pi]"},
                {"Int[LogGamma[x], {x, 0, 1}]", "Log[2*Pi]/2"},
                {"Int[Sinc[x]^2, {x, -Infinity, Infinity}]", "Pi"},
                {"Int[AiryAi[x], {x, 0, Infinity}]", "1/3"},
                {"Int[BesselJ[1, x]^2/x, {x, 0, Infinity}]", "1/2"},
                {"Int[Erf[2*x]/E^(x^2), {x, 0, Infinity}]", "ArcTan[2]/Sqrt[Pi]"},
                {"Int[EllipticK[x], {x, 0, 1}]", "2"}});
}

TEST(Limits, AreFoundOrReported) {
  Context context = patientContext();
  EXPECT_EQ(context.limit("(1+2/t)^t", "t", "inf").toString(), "E^2");
  EXPECT_EQ(context.limit("1/x", "x", "0", Side::Below).toString(), "-Infinity");
  EXPECT_EQ(context.limit("sqrt(I x - 1)", "x", "0", Side::Below).toString(), "-I");
  EXPECT_EQ(context.limit("1/x", "x", "0").status(), Status::Unsolved);
  EXPECT_EQ(context.limit("sin(x)", "x", "inf").status(), Status::Unsolved);
  EXPECT_EQ(context.integrate("Limit[Sin[x]/x, x -> 0]").toString(), "1");
}

TEST(Limits, AreWrittenInEveryFormat) {
  const Result result = patientContext().integrate("Limit[f[t], t -> 1]");
  EXPECT_EQ(result.toString(), "Limit[f[t], t -> 1]");
  EXPECT_EQ(result.toString(Format::SymPy), "Limit(Function('f')(t), t, 1, '+-')");
  EXPECT_EQ(result.toString(Format::Maxima), "'limit(f(t), t, 1)");
  EXPECT_EQ(result.toString(Format::Latex), R"(\lim_{t \to 1} \left(f\left(t\right)\right))");
}

TEST(Definite, IsInTheCApi) {
  integrum_context* context = integrum_context_new();
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_DIGITS, 5), 1);
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_DIGITS, 0), 0);
  integrum_result* numeric = integrum_integrate_between(context, "x^x", nullptr, "0", "1");
  integrum_result* pole = integrum_integrate_between(context, "1/x", nullptr, "-1", "2");
  integrum_set_option(context, INTEGRUM_PRINCIPAL_VALUE, 1);
  integrum_result* principal = integrum_integrate_between(context, "1/x", nullptr, "-1", "2");
  integrum_result* limit = integrum_limit(context, "abs(x)/x", nullptr, "0", INTEGRUM_FROM_ABOVE);
  EXPECT_EQ(integrum_result_status(numeric), INTEGRUM_NUMERIC);
  EXPECT_STREQ(integrum_result_real_part(numeric), "0.78343");
  EXPECT_EQ(integrum_result_status(pole), INTEGRUM_DIVERGENT);
  EXPECT_EQ(integrum_result_imaginary_part(pole), nullptr);
  EXPECT_STREQ(integrum_result_real_part(principal), "0.69315");
  EXPECT_EQ(integrum_result_status(limit), INTEGRUM_SOLVED);
  for (integrum_result* result : {numeric, pole, principal, limit}) integrum_result_free(result);
  integrum_context_free(context);
}

}  // namespace
}  // namespace integrum
