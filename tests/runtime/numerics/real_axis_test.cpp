// Values, derivatives, the zero test and the check of antiderivatives, for Abs and its like.
#include <gtest/gtest.h>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/check/antiderivative_check.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/numerics/zero_test.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

class RealAxis : public testing::Test {
  TestArena arena_;
};

Assignment withVariableAt(double value) { return {{{variable(), value}}}; }

TEST_F(RealAxis, ValuesAreRightInDoublesAndOnBalls) {
  const std::pair<const char*, double> cases[] = {
      {"Abs[x] + Sign[x] + Floor[x] + Ceiling[x]", -2.5},
      {"Abs[2*I + x] + Re[Sqrt[x]]", 2.5},
      {"Mod[x, 2] + Max[x, -x, 1] + Min[x, 0] + UnitStep[x + 3/2] + HeavisideTheta[x]", 1.5},
      {"Surd[x - 13/2, 3]", -2},
      {"ArcTan[x, x]/Pi", -0.75},
      {"Piecewise[{{1/(2*x + 3), x > 0 || x < -2}, {7, -2 < x <= -3/2}}, 9]", 7},
      {"Piecewise[{{1, Element[x, Integers]}, {2, Element[2*x, Integers]}}]", 2},
      {"Floor[2*x + 10^-40*x] + Sign[x + 3/2 + 10^-40]", -3},
  };
  for (const auto& [text, wanted] : cases) {
    for (const auto method : {evaluate, estimate}) {
      EXPECT_LT(std::abs(method(read(text), withVariableAt(-1.5)).value_or(NAN) - wanted), 1e-13) << text;
    }
  }
  EXPECT_EQ(estimate(read("(-1)^(1 + Floor[x/Pi])"), withVariableAt(7)), Complex(-1));
}

TEST_F(RealAxis, NoValueIsGivenWhereTheSideOfAStepIsOpen) {
  for (const char* text : {"Floor[Sin[x]^2 + Cos[x]^2]", "Sign[Log[x^2] - 2*Log[x]]", "Floor[I*x]", "DiracDelta[x]",
                           "Piecewise[{{1, Sin[x]^2 + Cos[x]^2 < 1}}, 2]", "Piecewise[{{1, I*x < 1}}, 2]"}) {
    EXPECT_FALSE(estimate(read(text), withVariableAt(0.7))) << text;
  }
}

TEST_F(RealAxis, DerivativesMatchDifferences) {
  const Expr x = variable();
  const Expr step = power(10, -12);
  for (const char* text : {"x*Abs[x^2 - 1]", "Log[Abs[x + I]]", "Log[Abs[1 + Sqrt[x]]]", "Sign[x + I]", "x*Sign[x]",
                           "x*Floor[x]", "Re[ArcSin[x]]", "Piecewise[{{x^2, x < 0}}, Sin[x]]", "Max[x, x^2]",
                           "Mod[x^2, x + 5]", "Surd[x, 3]", "ArcTan[x, 1 + x^2]", "x*UnitStep[x]"}) {
    const Expr e = read(text);
    const Expr quotient = (substitute(e, x, x + step) - substitute(e, x, x - step)) / (2 * step);
    for (const double at : {-2.3, -0.4, 0.4, 2.3}) {
      const std::optional<Complex> gap = evaluate(1 + quotient - derivative(e, x), withVariableAt(at));
      EXPECT_LT(std::abs(gap.value_or(NAN) - 1.0), 1e-12) << text << " at " << at;
    }
  }
  EXPECT_EQ(derivative(read("Abs[x^2 - a]"), x), read("2*x*Sign[x^2 - a]"));
}

TEST_F(RealAxis, TheZeroTestIsNotMisledByADistantStep) {
  for (const char* text : {"UnitStep[a - 10^12]", "Abs[x + 10^12] - x - 10^12", "1 + Sign[Re[x] - 10^12]"}) {
    EXPECT_FALSE(vanishesNumerically(read(text))) << text;
  }
  EXPECT_TRUE(vanishesNumerically(read("Sin[Floor[x]]^2 + Cos[Floor[x]]^2 - 1")));
  EXPECT_TRUE(vanishesNumerically(read("Abs[1 - Sqrt[2]] + 1 - Sqrt[2]")));
}

TEST_F(RealAxis, TheCheckSamplesBothSignsAndManySizes) {
  const struct {
    const char* integrand;
    const char* antiderivative;
    bool real;
    Verdict verdict;
  } cases[] = {
      {"Abs[x]", "x*Abs[x]/2", false, Verdict::Right},
      {"Abs[x]", "x^2/2", false, Verdict::Wrong},
      {"Abs[a*x]", "a*x*Abs[x]/2", false, Verdict::Wrong},
      {"Tan[x]", "-Log[Abs[Cos[x]]]", false, Verdict::Right},
      {"UnitStep[x - 5000]", "0", false, Verdict::Wrong},
      {"Min[Abs[x], 1/10]", "x/10", false, Verdict::Wrong},
      {"1 + DiracDelta[x - 1]", "x + UnitStep[x - 1]", false, Verdict::Right},
      {"1", "Max[x, 0]/UnitStep[x]", false, Verdict::Wrong},
      {"1", "x + Floor[Erf[x]]", false, Verdict::Right},
      {"1/x", "Log[x]", false, Verdict::Right},
      {"1/x", "Log[x]", true, Verdict::Wrong},
      {"1/x", "Log[Abs[x]]", true, Verdict::Right},
      {"1/Sqrt[x^2 - 1]", "Log[Abs[x + Sqrt[x^2 - 1]]]", false, Verdict::Wrong},
      {"1/Sqrt[x^2 - 1]", "Log[Abs[x + Sqrt[x^2 - 1]]]", true, Verdict::Right},
      {"Cos[x]", "(E^(I*x) - E^(-I*x))/(2*I)", true, Verdict::Right},
      {"I*x", "x", true, Verdict::Unchecked},
  };
  for (const auto& [integrand, antiderivative, real, verdict] : cases) {
    for (const std::uint64_t seed : {0, 1, 2}) {
      CheckOptions options;
      options.seed = seed;
      options.real = real;
      const CheckResult result = checkAntiderivative(read(integrand), read(antiderivative), variable(), options);
      EXPECT_EQ(result.verdict, verdict) << integrand << " and " << antiderivative << ": " << describe(result);
    }
  }
}

}  // namespace
}  // namespace integrum::core
