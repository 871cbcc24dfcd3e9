// Differentiates seeded random functions and integrates them again; also integrates the functions themselves.
#include <gtest/gtest.h>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/check/antiderivative_check.h"
#include "runtime/driver/driver.h"
#include "runtime/expr/structure.h"
#include "tests/rules/family_case.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

constexpr int kRoundTrips = test::thinned(300);

// Mostly small integers, which make the common factors and repeated zeros that rules have to notice.
Expr drawCoefficient(RandomExpr& random) {
  const int choice = random.between(0, 11);
  if (choice < 2) return symbol(choice == 0 ? "a" : "b");
  return choice == 2 ? random.number() : Expr(random.between(1, 3)) * (choice < 6 ? -1 : 1);
}

Expr drawPolynomial(RandomExpr& random, int leastDegree, int mostDegree) {
  const int degree = random.between(leastDegree, mostDegree);
  ExprVector terms;
  for (int k = 0; k <= degree; ++k) {
    if (k == degree || random.between(0, 3) != 0) terms.push_back(drawCoefficient(random) * power(variable(), k));
  }
  return sum(terms);
}

Expr drawRationalFunction(RandomExpr& random) {
  Expr result = drawPolynomial(random, 0, 5);
  for (int count = random.between(1, 2); count > 0; --count) {
    const Expr pole = drawPolynomial(random, 1, 4);
    result = result / power(pole, random.between(1, 2));
  }
  return result;
}

Expr drawProductOfPowers(RandomExpr& random) {
  Expr result = 1;
  for (int count = random.between(1, 3); count > 0; --count) {
    const Expr base = drawPolynomial(random, 1, 2);
    const int denominator = random.between(0, 7) == 0 ? 3 : random.between(1, 2);
    result = result * power(base, rational(random.between(-4, 4), denominator));
  }
  return result;
}

// Fails on a wrong answer, and says whether the answer was complete and could be checked.
bool integratesRightly(Expr integrand) {
  const RuleSet* sets[] = {&generated::builtinRules()};
  const Outcome outcome = integrate(integrand, variable(), sets);
  if (outcome.status != Status::Solved && outcome.status != Status::Partial) return false;
  const CheckResult check = checkAntiderivative(integrand, outcome.result, variable());
  EXPECT_NE(check.verdict, Verdict::Wrong) << write(integrand) << ": " << describe(check);
  return outcome.status == Status::Solved && check.verdict == Verdict::Right;
}

// How many of the integrands that `draw` makes from the seeds are solved.
template <class Draw>
int countRightIntegrals(const Draw& draw) {
  int solved = 0;
  for (int seed = 1; seed <= kRoundTrips; ++seed) {
    TestArena arena;
    RandomExpr random(seed);
    solved += integratesRightly(draw(random)) ? 1 : 0;
  }
  return solved;
}

// One fraction, so that the terms of the product rule do not give the answer away.
Expr joinedDerivative(Expr e) { return together(derivative(e, variable())); }

TEST(RoundTrip, DerivativesOfRationalFunctions) {
  EXPECT_EQ(countRightIntegrals([](RandomExpr& random) { return joinedDerivative(drawRationalFunction(random)); }),
            kRoundTrips);
}

TEST(RoundTrip, RationalFunctions) { EXPECT_EQ(countRightIntegrals(drawRationalFunction), kRoundTrips); }

TEST(RoundTrip, DerivativesOfProductsOfPowers) {
  EXPECT_EQ(countRightIntegrals([](RandomExpr& random) { return joinedDerivative(drawProductOfPowers(random)); }),
            kRoundTrips);
}

// Some of these have no closed form.
TEST(RoundTrip, ProductsOfPowers) { EXPECT_GE(countRightIntegrals(drawProductOfPowers), kRoundTrips * 9 / 10); }

// By parts, these meet a RootSum or Cardano's radicals. Most have no closed form that the rules know.
TEST(RoundTrip, TranscendentalFunctionsOverPolynomials) {
  const auto draw = [](RandomExpr& random) {
    constexpr std::array kFunctions = {"Log[x]", "Log[1 + x]^2", "Log[Log[x]]", "PolyLog[2, x]", "ArcTan[x]", "Erf[x]"};
    const Expr function = read(kFunctions[random.between(0, kFunctions.size() - 1)]);
    return function / substitute(substitute(drawPolynomial(random, 1, 5), symbol("a"), 5), symbol("b"), -7);
  };
  EXPECT_GE(countRightIntegrals(draw), kRoundTrips / 10);
}

}  // namespace
}  // namespace integrum::core
