// The short cuts in doubles, against Arb: values at many points, quadrature and decimal digits.
#include <gtest/gtest.h>

#include <cmath>
#include <memory>
#include <numbers>

#include "runtime/interval/enclosure.h"
#include "runtime/io/reader.h"
#include "runtime/numerics/estimates.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/real_samples.h"
#include "runtime/quadrature/decimal.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

Rough roughValueAt(Expr e, double x) { return Evaluator<Rough>().boundValue(e, variable(), x); }

TEST(RealSamples, AreWithinTheirErrorOfTheTrueValue) {
  const TestArena arena;
  RandomExpr random(1, RandomExpr::Level::Elementary, 0);
  const RealSamples points{{-700, -30.5, -2.25, -1, -0.3, -1e-9, 1e-70, 0.01, 0.7, 1.0000001, 3, 350}, {}};
  int sharp = 0;
  for (int round = 0; round < 1500; ++round) {
    const Expr e = random.next();
    const RealSamples samples = realSamplesOf(e, points, roughValueAt);
    for (std::size_t i = 0; i < RealSamples::kCount; ++i) {
      if (!std::isfinite(samples.values[i] + samples.errors[i])) continue;
      const Ball truth = valueOnBall(e, Ball(points.values[i], 1024));
      if (!truth.isFinite() || truth.radius() > samples.errors[i]) continue;
      EXPECT_LE(std::abs((truth - samples.values[i]).midpoint()), 4 * samples.errors[i])
          << write(e) << " at " << points.values[i];
      sharp += samples.errors[i] < 1e-12 * std::abs(samples.values[i]) ? 1 : 0;
    }
  }
  EXPECT_GT(sharp, 4000);
}

TEST(EstimateIntegral, HandlesWhatRealDoublesCannot) {
  const TestArena arena;
  const struct {
    const char* integrand;
    const char* upper;
    Complex value;
  } cases[] = {{"Sqrt[x - 2]", "1", {0, (4 * std::numbers::sqrt2 - 2) / 3}},
               {"x", "1 + I", {0, 1}},
               {"x/(E^x - 1)", "Infinity", std::numbers::pi * std::numbers::pi / 6},
               {"(E^(x/10^12) - 1)*10^12", "1", 0.5},
               {"x/10^200", "2", 2e-200},
               {"Erf[x]*E^(-x^2)", "Infinity", std::sqrt(std::numbers::pi) / 4}};
  for (const auto& [integrand, upper, value] : cases) {
    const std::optional<Estimate> estimate = estimateIntegral(read(integrand), 0, read(upper), {});
    ASSERT_TRUE(estimate) << integrand;
    EXPECT_LT(std::abs(estimate.value_or(Estimate()).value / value - 1.0), 1e-9) << integrand;
  }
}

TEST(Decimal, FewDigitsAreWrittenAsArbWritesThem) {
  const TestArena arena;
  RandomExpr random(2);
  for (int round = 0; round < 3000; ++round) {
    // Half are just below a power of ten, where rounding may add a digit.
    const Expr size = round % 2 == 0 ? random.number() * Builtin::Pi : 1 - power(Builtin::E, -random.between(1, 45));
    const Expr constant = size * power(10, random.between(-7, 17));
    const int digits = random.between(1, 17);
    const Ball value = ballOfConstant(constant, 300);
    const std::unique_ptr<char, void (*)(void*)> wanted(
        arb_get_str(acb_realref(value.get()), digits, ARB_STR_NO_RADIUS), flint_free);
    EXPECT_EQ(decimalOfConstant(constant, digits).value_or(Decimal()).real, wanted.get()) << write(constant);
  }
}

}  // namespace
}  // namespace integrum::core
