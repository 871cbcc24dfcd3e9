// Definite integrals against values and verdicts that are known by construction.
#include <gtest/gtest.h>

#include <chrono>
#include <cstdio>

#include "runtime/driver/driver.h"
#include "runtime/io/problem.h"
#include "runtime/io/writer.h"
#include "tests/rules/random_definite_integral.h"
#include "tests/support/arena.h"
#include "tests/support/long_runs.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

constexpr double kRoundingOfReference = 1e-10;  // Where large values near a pole cancel.

// INTEGRUM_DEFINITE_CASES and INTEGRUM_DEFINITE_SEED ask for a longer run, which lists what is slow or has no answer.
TEST(DefiniteAtRandom, NoValueAndNoVerdictIsWrong) {
  const long usual = test::thinned(400);
  const long count = test::numberFromEnvironment("INTEGRUM_DEFINITE_CASES", usual);
  const long first = test::numberFromEnvironment("INTEGRUM_DEFINITE_SEED", 0);
  const RuleSet* const rules[] = {&generated::builtinRules()};
  long divergent = 0;
  long compared = 0;
  long unanswered = 0;
  for (long seed = first; seed < first + count; ++seed) {
    const TestArena arena;
    const RandomDefiniteIntegral integral(seed);
    const auto start = std::chrono::steady_clock::now();
    const Outcome outcome = integrate(readTyped(integral.text()), variable(), rules, {.digits = 10});
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    if (count != usual && taken.count() > 0.1) std::printf("%s: %.2f s\n", integral.text().c_str(), taken.count());
    SCOPED_TRACE(integral.text());
    EXPECT_TRUE(outcome.warnings.empty()) << outcome.warnings[0];
    if (outcome.status == Status::Divergent) {
      EXPECT_FALSE(integral.converges());
      ++divergent;
    } else if (outcome.status != Status::Solved && outcome.status != Status::Numeric) {
      if (count != usual) std::printf("%s: %s\n", integral.text().c_str(), outcome.message.c_str());
      ++unanswered;
    } else if (!integral.converges() || !outcome.value) {
      ADD_FAILURE() << "the answer is " << write(outcome.result);
    } else if (const std::optional<Complex> wanted = integral.value()) {
      const Complex found(std::stod(outcome.value->real), std::stod(outcome.value->imaginary));
      const double allowed = std::max(1e-7, std::pow(10.0, 1 - outcome.value->digits));
      EXPECT_LE(std::abs(found - *wanted), allowed * std::abs(*wanted) + kRoundingOfReference)
          << write(outcome.result) << " is not " << *wanted;
      ++compared;
    }
  }
  std::printf("%ld values compared, %ld divergent, %ld without an answer\n", compared, divergent, unanswered);
  EXPECT_GE(compared, count / 2);
  EXPECT_LE(unanswered, count / 10);
}

}  // namespace
}  // namespace integrum::core
