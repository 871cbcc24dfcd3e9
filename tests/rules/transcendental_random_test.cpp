// Random transcendental functions: no answer is wrong, derivatives come back, and none is called nonelementary.
// INTEGRUM_RANDOM_CASES and INTEGRUM_RANDOM_SEED ask for a longer run, which lists the derivatives that stay unsolved.
#include <gtest/gtest.h>

#include <iostream>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/risch/risch.h"
#include "tests/rules/family_case.h"
#include "tests/support/arena.h"
#include "tests/support/long_runs.h"
#include "tests/support/random_function.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

constexpr int kFullCases = 200;
constexpr int kUsualCases = test::thinned(kFullCases);
const long kCases = test::numberFromEnvironment("INTEGRUM_RANDOM_CASES", kUsualCases);
const long kFirstSeed = test::numberFromEnvironment("INTEGRUM_RANDOM_SEED", 1);

// The few cases of a run under a sanitizer give only a rough share.
double atLeast(double share) { return kCases < kFullCases ? share / 2 : share; }

// Fails on a wrong answer, and on a proof that an elementary answer refutes.
bool isSolved(Expr integrand) {
  const RuleSet* sets[] = {&generated::builtinRules()};
  const Outcome outcome = integrate(integrand, variable(), sets);
  if (outcome.status != Status::Solved && outcome.status != Status::Partial) return false;
  const CheckResult check = checkAntiderivative(integrand, outcome.result, variable());
  EXPECT_NE(check.verdict, Verdict::Wrong) << write(integrand) << ": " << describe(check);
  const bool isElementary =
      outcome.status == Status::Solved && kFunctionKinds[functionKind(outcome.result)] == "elementary";
  EXPECT_FALSE(isElementary && risch::isProvedNonelementary(integrand)) << write(integrand);
  return outcome.status == Status::Solved;
}

// The share of the cases that pass. A draw that divides by a zero in disguise does not count.
template <class Passes>
double shareThatPasses(FunctionFamily family, int mostOperations, const Passes& passes) {
  double counted = 0;
  double passed = 0;
  for (long seed = kFirstSeed; seed < kFirstSeed + kCases; ++seed) {
    const TestArena arena;
    const Expr function = RandomFunction(seed, family).next(2 + static_cast<int>(seed % (mostOperations - 1)));
    try {
      passed += passes(function, seed) ? 1 : 0;
      ++counted;
    } catch (const Undefined&) {
      continue;
    }
  }
  return passed / counted;
}

// Every second one is over one line, so that the terms of the product rule do not give the answer away.
double shareOfDerivativesSolved(FunctionFamily family) {
  const double share = shareThatPasses(family, 9, [](Expr function, long seed) {
    const Expr slope = derivative(function, variable());
    const Expr integrand = seed % 2 == 0 ? together(slope) : slope;
    EXPECT_FALSE(risch::isProvedNonelementary(integrand) && functionKind(function) <= 2) << write(function);
    const bool solved = isSolved(integrand);
    if (!solved && kCases > kUsualCases) std::cout << "unsolved: the derivative of " << write(function) << '\n';
    return solved;
  });
  if (kCases > kUsualCases) std::cout << "solved: " << share << '\n';
  return share;
}

TEST(RandomDerivatives, OfExponentialsAndLogarithms) {
  EXPECT_GE(shareOfDerivativesSolved(kExponentialsAndLogarithms), atLeast(0.99));
}
TEST(RandomDerivatives, OfTrigonometricFunctions) {
  EXPECT_GE(shareOfDerivativesSolved(kTrigonometric), atLeast(0.99));
}
TEST(RandomDerivatives, OfInversesAndRoots) { EXPECT_GE(shareOfDerivativesSolved(kInversesAndRoots), atLeast(0.96)); }
TEST(RandomDerivatives, OfSpecialFunctions) { EXPECT_GE(shareOfDerivativesSolved(kSpecialFunctions), atLeast(0.96)); }
TEST(RandomDerivatives, OfDisguises) { EXPECT_GE(shareOfDerivativesSolved(kDisguises), atLeast(0.9)); }

// Many of these have no closed form.
TEST(RandomFunctions, GetNoWrongAnswer) {
  for (const FunctionFamily family :
       {FunctionFamily(kExponentialsAndLogarithms), FunctionFamily(kTrigonometric), FunctionFamily(kInversesAndRoots),
        FunctionFamily(kSpecialFunctions), FunctionFamily(kDisguises)}) {
    EXPECT_GE(shareThatPasses(family, 5, [](Expr function, long) { return isSolved(function); }), atLeast(0.6))
        << family[0];
  }
}

// Where the tower is certain, the algorithm decides.
TEST(RandomFunctions, OfExponentialsAndLogarithmsAreMostlyDecided) {
  const auto isDecided = [](Expr function, long) {
    return risch::elementaryIntegral(function) || risch::isProvedNonelementary(function);
  };
  EXPECT_GE(shareThatPasses(kExponentialsAndLogarithms, 7, isDecided), atLeast(0.85));
}

}  // namespace
}  // namespace integrum::core
