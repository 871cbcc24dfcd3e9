// Random integrands with roots, most of which hide a substitution: no answer is wrong, and most come back.
// INTEGRUM_RANDOM_CASES and INTEGRUM_RANDOM_SEED ask for a longer run.
#include <gtest/gtest.h>

#include "runtime/algebra/calculus/derivative.h"
#include "tests/rules/family_case.h"
#include "tests/support/arena.h"
#include "tests/support/long_runs.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

class RandomRadical {
 public:
  explicit RandomRadical(std::uint64_t seed) : random_(seed) {}

  // A rational function of u = v^(1/n)/l, times du.
  Expr pullback() {
    const int index = random_.between(2, 4);
    const Expr v = polynomial(2, 4);
    const Expr l = random_.between(0, 1) == 0 ? x_ : polynomial(1, 2);
    const int k = random_.between(1, index - 1);
    return product({slope(v) * l - index * v * slope(l), power(v, rational(k, index) - 1), power(l, index - k - 1)}) /
           (v + constant() * power(l, index));
  }

  // du/((u + c) Sqrt[quadratic]), where u is a quotient of polynomials.
  Expr hiddenConic() {
    const Expr a = polynomial(2, 3);
    const Expr b = random_.between(0, 1) == 0 ? x_ : polynomial(1, 1);
    const Expr divisor = a + constant() * b;
    const Expr first = constant() * a * a;
    return (slope(a) * b - a * slope(b)) / (divisor * squareRoot(first + constant() * b * b));
  }

  Expr nestedRoot() {
    const Expr p = constant();
    const Expr q = constant();
    const Expr radicands[] = {p + squareRoot(p * p + q * x_ * x_), p + squareRoot(x_ + squareRoot(q + x_ * x_)),
                              p * x_ + squareRoot(q + p * p * x_ * x_)};
    const Expr radicand = radicands[random_.between(0, 2)];
    const Expr weight = power(x_, random_.between(-1, 2));
    return weight * power(radicand, rational(2 * random_.between(-1, 1) + 1, 2));
  }

  // Most of these have no closed form.
  Expr anyRoot() {
    const Expr divisor = polynomial(1, 3);
    const Expr radicand = polynomial(2, 6);
    return power(radicand, rational(-1, random_.between(2, 4))) / divisor;
  }

 private:
  Expr slope(Expr e) const { return derivative(e, x_); }

  Expr constant() {
    const Expr choices[] = {1, -1, 2, -2, 3, -3, 5, 1, -1, symbol("a")};
    return choices[random_.between(0, 9)];
  }

  Expr polynomial(int leastDegree, int mostDegree) {
    const int degree = random_.between(leastDegree, mostDegree);
    Expr total = 0;
    for (int k = 0; k <= degree; ++k) {
      if (k == 0 || k == degree || random_.between(0, 1) == 0) total = total + constant() * power(x_, k);
    }
    return total;
  }

  RandomExpr random_;
  Expr x_ = variable();
};

double shareOfRadicalsSolved(Expr (RandomRadical::*draw)()) {
  const long cases = test::numberFromEnvironment("INTEGRUM_RANDOM_CASES", test::thinned(60));
  const long firstSeed = test::numberFromEnvironment("INTEGRUM_RANDOM_SEED", 1);
  const RuleSet* sets[] = {&generated::builtinRules()};
  double solved = 0;
  for (long seed = firstSeed; seed < firstSeed + cases; ++seed) {
    const TestArena arena;
    Expr integrand;
    try {
      integrand = (RandomRadical(seed).*draw)();
    } catch (const Undefined&) {
      continue;
    }
    const Outcome outcome = integrate(integrand, variable(), sets);
    if (outcome.status != Status::Solved && outcome.status != Status::Partial) continue;
    const CheckResult check = checkAntiderivative(integrand, outcome.result, variable());
    EXPECT_NE(check.verdict, Verdict::Wrong) << write(integrand) << ": " << describe(check);
    solved += outcome.status == Status::Solved ? 1 : 0;
  }
  return solved / static_cast<double>(cases);
}

TEST(RandomRadicals, PulledBackFromRationalFunctions) {
  EXPECT_GE(shareOfRadicalsSolved(&RandomRadical::pullback), 0.6);
}
TEST(RandomRadicals, PulledBackFromConics) { EXPECT_GE(shareOfRadicalsSolved(&RandomRadical::hiddenConic), 0.6); }
TEST(RandomRadicals, Nested) { EXPECT_GE(shareOfRadicalsSolved(&RandomRadical::nestedRoot), 0.6); }
TEST(RandomRadicals, OfAnyFormGetNoWrongAnswer) { shareOfRadicalsSolved(&RandomRadical::anyRoot); }

}  // namespace
}  // namespace integrum::core
