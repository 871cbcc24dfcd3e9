// Real and continuous antiderivatives, against quadrature.
#include <gtest/gtest.h>

#include <cstdlib>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/driver/driver.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/io/problem.h"
#include "runtime/io/writer.h"
#include "runtime/numerics/evaluate.h"
#include "tests/rules/long_integrands.h"
#include "tests/rules/random_real_integrand.h"
#include "tests/support/arena.h"
#include "tests/support/long_runs.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

Outcome realOutcome(const std::string& integrand, const char* assumed = "True") {
  const AssumptionScope scope(readAssumptions(assumed));
  const RuleSet* const rules[] = {&generated::builtinRules()};
  return integrate(readTyped(integrand), variable(), rules, {.real = true});
}

Complex valueOn(Expr e, double x) { return evaluate(e, {{{variable(), x}}}).value_or(NAN); }

// Simpson's rule, halving where it disagrees with itself. It takes kinks and steps in its stride.
class Quadrature {
 public:
  explicit Quadrature(Expr integrand) : integrand_(integrand) {}

  double over(double a, double b) const {
    constexpr int kPanels = 397;
    double total = 0;
    for (int i = 0; i < kPanels; ++i) {
      const double low = a + (b - a) * i / kPanels;
      const double high = a + (b - a) * (i + 1) / kPanels;
      total += refined(low, high, {at(low), at((low + high) / 2), at(high)}, 32);
    }
    return total;
  }

 private:
  double at(double x) const { return estimate(integrand_, {{{variable(), x}}}).value_or(0).real(); }

  double refined(double a, double b, std::array<double, 3> f, int depth) const {
    const double left = at((3 * a + b) / 4);
    const double right = at((a + 3 * b) / 4);
    const double coarse = (b - a) / 6 * (f[0] + 4 * f[1] + f[2]);
    const double fine = (b - a) / 12 * (f[0] + 4 * left + 2 * f[1] + 4 * right + f[2]);
    if (depth == 0 || std::abs(fine - coarse) < 1e-10 * (1 + std::abs(fine))) return fine;
    return refined(a, (a + b) / 2, {f[0], left, f[1]}, depth - 1) +
           refined((a + b) / 2, b, {f[1], right, f[2]}, depth - 1);
  }

  Expr integrand_;
};

void expectFundamentalTheorem(Expr integrand, Expr antiderivative, double a, double b) {
  SCOPED_TRACE(write(integrand) + " gives " + write(antiderivative) + ", from " + std::to_string(a) + " to " +
               std::to_string(b));
  const Complex lower = valueOn(antiderivative, a);
  const Complex upper = valueOn(antiderivative, b);
  const double wanted = Quadrature(integrand).over(a, b);
  EXPECT_LE(std::abs(lower.imag()) + std::abs(upper.imag()), 1e-12 * (1 + std::abs(lower)));
  EXPECT_NEAR((upper - lower).real(), wanted, 1e-6 * (1 + std::abs(wanted)));
}

TEST(RealLine, TakesLongIntegrandsInParts) {
  const std::string integrands[] = {
      test::longSum("Abs[x - #/7]", 40),
      test::longSum("x*UnitStep[# - 5*x]", 40),
      test::longSum("Floor[x/#]", 10),
      test::longSum("1/(x + #) + Sqrt[x]*x^#/9^#", 15),
      test::longSum("1/(1 + # + Cos[x])", 15),
      "x*(" + test::longSum("Abs[2*x - #]", 10) + ")",
      "Sqrt[1 + " + test::longSum("Abs[Pi*x - #]", 20) + "]",
      test::longPiecewise("#*x^2", "x < #/40", 200),
      test::longPiecewise("Sin[#*x]", "(# - 1)/6 <= x < #/6", 30),
      test::longPiecewise("#*Sqrt[x]", "x < #/2 - 3", 20),
      test::longPiecewise("Abs[Cos[#*x]]", "x > 6 - #/3", 15),
  };
  for (const std::string& integrand : integrands) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand);
    ASSERT_EQ(outcome.status, Status::Solved) << integrand << ": " << outcome.message;
    expectFundamentalTheorem(readTyped(integrand), outcome.result, 0.013, 6.1);
  }
}

// The poles at 0 cancel, but the antiderivative of a term that has one need not be continuous there.
TEST(RealLine, KeepsTermsTogetherWhosePolesCancel) {
  const TestArena arena;
  const std::string integrand =
      "1/(Abs[x]*(1 + x)) - 1/Abs[x] + Sign[x]/(x*(2 + x)) - 1/(2*Abs[x]) + " + test::longSum("Sin[#*x]", 14);
  const Outcome outcome = realOutcome(integrand);
  ASSERT_EQ(outcome.status, Status::Solved) << outcome.message;
  EXPECT_NEAR(std::abs(valueOn(outcome.result, 1e-9) - valueOn(outcome.result, -1e-9)), 0, 1e-7);
}

TEST(RealLine, GivesTheFormsOfATextbook) {
  const std::pair<const char*, const char*> kCases[] = {
      {"1/x", "Log[Abs[x]]"},
      {"Tan[x]", "-Log[Abs[Cos[x]]]"},
      {"x/(1+x^2)", "Log[1 + x^2]/2"},
      {"Abs[x]", "x*Abs[x]/2"},
      {"Abs[a*x+b]", "(b/(2*a) + x/2)*Abs[b + a*x]"},
      {"Sign[x-3]", "Abs[x - 3]"},
      {"1/Sqrt[1-x^2]", "ArcSin[x]"},
      {"x^2*DiracDelta[2*x-6]", "9*HeavisideTheta[x - 3]/2"},
  };
  for (const auto& [integrand, answer] : kCases) {
    const TestArena arena;
    EXPECT_EQ(write(realOutcome(integrand).result), answer);
  }
}

TEST(RealLine, NeedsNoFloorWhereASmoothFormExists) {
  for (const char* integrand : {"1/(2+Cot[x]^2)", "1/(2+Cos[x])", "1/(3+Sin[x]+Cos[x])", "1/(4-Cos[x]^2)"}) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand);
    ASSERT_EQ(outcome.status, Status::Solved) << integrand << ": " << outcome.message;
    EXPECT_FALSE(holdsRealFunction(outcome.result)) << write(outcome.result);
    expectFundamentalTheorem(readTyped(integrand), outcome.result, -11.1, 12.3);
  }
}

TEST(RealLine, PrefersRadicalsToASumOverZeros) {
  for (const char* integrand : {"1/(x^3-x-1)", "x/(2+3*x+x^3)^2", "1/(x^4-x-1)", "(2+x^3)/(2*x^4+4*x^3+2*x^2+x-3)"}) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand);
    ASSERT_EQ(outcome.status, Status::Solved) << integrand << ": " << outcome.message;
    EXPECT_EQ(write(outcome.result).find("RootSum"), std::string::npos) << integrand;
    expectFundamentalTheorem(readTyped(integrand), outcome.result, 1.5, 6);
  }
}

TEST(RealLine, IsRightOnEachPartOfTheDomain) {
  const struct {
    const char* integrand;
    double from;
    double to;
  } kCases[] = {
      {"1/(x*Sqrt[1+x])", -0.9, -0.1},
      {"1/(x*Sqrt[1+x])", 0.5, 9},
      {"E^x/(E^(2*x)-1)", -4, -0.5},
      {"E^x/(E^(2*x)-1)", 0.5, 4},
      {"Sqrt[9+4*x^2]/x", -5, -1},
      {"1/Sqrt[x^2-1]", -7, -2},
      {"Sec[x]", 2, 4},
      {"1/(x^5+x+3)", -9, -2},
      {"Sin[x]^2/(3+Cos[x]+Cos[x]^3)", -2, 11},
      {"(x^2-1)/((x^2+1)*Sqrt[1+x^4])", -3, 2},
      {"Sqrt[1+Cos[x]]", -20, 17},
      {"Cos[x]/x", -6, -1},
      {"1/(x*Log[x])", 0.2, 0.7},
      {"Sqrt[x-1]*Sqrt[x+1]", -5, -2},
      {"x*ProductLog[x]", -0.3, 4},
      {"E^(-x^2-1/x^2)", -2, 3},
  };
  for (const auto& [integrand, from, to] : kCases) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand);
    ASSERT_EQ(outcome.status, Status::Solved) << integrand << ": " << outcome.message;
    expectFundamentalTheorem(readTyped(integrand), outcome.result, from, to);
  }
}

TEST(RealLine, HoldsForAllValuesThatTheAssumptionsAllow) {
  const struct {
    const char* integrand;
    const char* assumed;
    std::vector<int> values;
  } kCases[] = {
      {"1/(a+Cos[x])", "a > 1", {2, 30}}, {"1/(a+Cos[x])", "True", {-3, 2}},   {"1/(x^2+a)", "True", {-200, 3}},
      {"x*Abs[x-a]", "True", {-2, 5}},    {"Abs[a*x+1]", "True", {-2, 5}},     {"Floor[a*x]", "True", {-2, 3}},
      {"Abs[Sin[a*x]]", "True", {-2, 3}}, {"1/(2+Cos[a*x])", "True", {-2, 3}}, {"Sqrt[a^2-x^2]", "True", {-20, 15}},
  };
  for (const auto& [integrand, assumed, values] : kCases) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand, assumed);
    ASSERT_EQ(outcome.status, Status::Solved) << integrand << ": " << outcome.message;
    for (const int a : values) {
      expectFundamentalTheorem(substitute(readTyped(integrand), symbol("a"), a),
                               substitute(outcome.result, symbol("a"), a), -7.3, 8.1);
    }
  }
}

TEST(RealLine, StaysRealWhereAJumpIsOutOfTheDomain) {
  for (const auto& [integrand, a] :
       {std::pair{"x*Sqrt[a*x^2+x^3]", -1}, {"1/(1+a/x^2)^(3/2)", -1}, {"Sqrt[(x+a)^2]/x^(9/2)", 1}}) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand);
    ASSERT_EQ(outcome.status, Status::Solved) << integrand << ": " << outcome.message;
    expectFundamentalTheorem(substitute(readTyped(integrand), symbol("a"), a),
                             substitute(outcome.result, symbol("a"), a), 2, 5);
  }
}

TEST(RealLine, HasTheRightValueAtABreakpointItself) {
  const std::array<const char*, 3> kCases[] = {
      {"Abs[Cos[x]]", "Pi/2", "1"},  {"Abs[Sin[x]]", "2*Pi", "4"},
      {"Abs[Sin[-x]]", "-Pi", "-2"}, {"x - Floor[x]", "3", "3/2"},
      {"Ceiling[x]", "2", "3"},      {"x*Abs[x-2]", "2", "4/3"},
      {"Max[x, x^2]", "1", "1/2"},   {"Abs[Cos[x]-1/2]", "Pi/3", "Sqrt[3]/2-Pi/6"},
      {"Floor[-x]", "2", "-3"}};
  for (const auto& [integrand, point, value] : kCases) {
    const TestArena arena;
    const Expr answer = realOutcome(integrand).result;
    const Expr rise = substitute(answer, variable(), readTyped(point)) - substitute(answer, variable(), 0);
    EXPECT_LE(std::abs(valueOn(rise - readTyped(value), 0)), 1e-12) << integrand << " gives " << write(answer);
  }
}

TEST(RealLine, SaysWhatItCannotEstablish) {
  for (const auto& [integrand, reason] : {std::pair{"Sqrt[-1-x^2]", "real on no interval"},
                                          {"Abs[x-Cos[x]]", "cannot be listed"},
                                          {"DiracDelta[x^2]", "simple zeros"},
                                          {"Abs[(x-1)*(x^4+x^2-a)]", "real line"},
                                          {"1/(Floor[x]+1/2)^2", "could be established"}}) {
    const TestArena arena;
    const Outcome outcome = realOutcome(integrand);
    EXPECT_EQ(outcome.status, Status::Unsolved) << write(outcome.result);
    EXPECT_NE(outcome.message.find(reason), std::string::npos) << integrand << ": " << outcome.message;
  }
}

// INTEGRUM_REAL_CASES asks for a longer run.
TEST(RealLine, AgreesWithQuadratureOnRandomIntegrands) {
  const long count = test::numberFromEnvironment("INTEGRUM_REAL_CASES", test::thinned(300));
  long solved = 0;
  for (long seed = 0; seed < count; ++seed) {
    const TestArena arena;
    RandomRealIntegrand random(seed);
    const std::string integrand = random.next();
    const Outcome outcome = realOutcome(integrand);
    if (outcome.status != Status::Solved) {
      if (count > test::thinned(300)) std::printf("%s: %s\n", integrand.c_str(), outcome.message.c_str());
      continue;
    }
    ++solved;
    const double from = random.bound();
    expectFundamentalTheorem(readTyped(integrand), outcome.result, from, random.bound());
  }
  EXPECT_GE(solved, count * 8 / 10);
}

}  // namespace
}  // namespace integrum::core
