// Identities of the algebra on seeded random input, checked numerically so that the algebra does not judge itself.
#include <gtest/gtest.h>

#include "runtime/algebra/polynomial/expand_integrand.h"
#include "runtime/algebra/polynomial/linear_system.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/polynomial_division.h"
#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/numerics/evaluate.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

constexpr int kAlgebraSeeds = test::thinned(300);

// Compares at a complex point and at a real one with mixed signs, and returns at how many both had a value.
int expectSameValue(Expr given, Expr result) {
  static constexpr Complex kPoints[2][4] = {{{0.37, 0.81}, {-1.23, 0.45}, {0.71, -1.19}, {-0.59, -0.33}},
                                            {-0.6875, -1.3125, 0.84375, -2.15625}};
  int compared = 0;
  for (const auto& point : kPoints) {
    const Assignment at{
        {{variable(), point[0]}, {symbol("a"), point[1]}, {symbol("b"), point[2]}, {symbol("c"), point[3]}}};
    const auto before = evaluate(given, at);
    const auto after = evaluate(result, at);
    if (!before || !after) continue;
    ++compared;
    EXPECT_LE(std::abs(*before - *after), 1e-9 * (1 + std::abs(*before)))
        << write(given) << " became " << write(result);
  }
  return compared;
}

Expr randomCoefficient(RandomExpr& random) {
  const Expr letter = symbol({&"abc"[random.between(0, 2)], 1});
  switch (random.between(0, 11)) {
    case 0: return letter + random.number();
    case 1: return random.number() / letter;
    case 2: return squareRoot(random.between(-1, 1) == 0 ? letter + 1 : Expr(random.between(0, 1) == 0 ? 2 : -3));
    case 3:
    case 4:
    case 5: return letter;
    default: return random.number();
  }
}

Expr randomPolynomial(RandomExpr& random, int degree, Expr in = variable()) {
  Expr result = randomCoefficient(random) * power(in, degree);
  for (int k = 0; k < degree; ++k) {
    if (k == 0 || random.between(0, 3) != 0) result = result + randomCoefficient(random) * power(in, k);
  }
  return result;
}

TEST(AlgebraProperties, RewritingKeepsTheValue) {
  int compared = 0;
  for (int seed = 0; seed < 4 * kAlgebraSeeds; ++seed) {
    const TestArena arena;
    const Expr e = RandomExpr(seed, static_cast<RandomExpr::Level>(seed % 4)).next(3);
    try {
      for (const auto rewrite : {simplify, expand, together, factor, factorSquareFree, expandToSum, apart}) {
        compared += expectSameValue(e, rewrite(e));
      }
      expectSameValue(e, expandIntegrand(1, e));
      expectSameValue(e, splitContent(e).constant * splitContent(e).rest);
      EXPECT_LE(simplify(e).leafCount(), e.leafCount());
      EXPECT_TRUE(isCollected(expandToSum(e))) << write(e);
      EXPECT_TRUE(isZero(together(e) - expand(e))) << write(e);
    } catch (const Undefined&) {
      EXPECT_EQ(expectSameValue(e, e), 0) << write(e);
    }
  }
  EXPECT_GT(compared, 50 * kAlgebraSeeds);
}

TEST(AlgebraProperties, DivisionAndBezoutIdentitiesHold) {
  for (int seed = 0; seed < kAlgebraSeeds; ++seed) {
    SCOPED_TRACE(seed);
    const TestArena arena;
    RandomExpr random(seed);
    const Expr u = randomPolynomial(random, random.between(1, 4));
    const Expr v = randomPolynomial(random, random.between(1, 3));
    const Expr shared = randomPolynomial(random, 1);
    const auto [quotient, remainder] = dividePolynomials(u, v);
    EXPECT_GT(expectSameValue(u, quotient * v + remainder), 0);
    EXPECT_LT(polynomialDegree(remainder), polynomialDegree(v));
    expectSameValue(u, expandInPowers(u, v));

    const Expr gcd = gcdOfPolynomials(expand(u * shared), v * shared);
    EXPECT_EQ(dividePolynomials(gcd, shared).remainder, 0);
    EXPECT_EQ(dividePolynomials(u * shared, gcd).remainder, 0);
    EXPECT_EQ(polynomialDegree(gcd) > 1, isZero(resultantOfPolynomials(u, v)));
    const Expr cofactors = bezoutCofactors(u * shared, v * shared, gcd * variable());
    expectSameValue(gcd * variable(), (cofactors[0] * u + cofactors[1] * v) * shared);
    EXPECT_LT(polynomialDegree(cofactors[0]), polynomialDegree(v));

    // Res(u, x - r) is u(r), up to the sign that the degree gives.
    const Expr root = randomCoefficient(random);
    expectSameValue(substitute(u, variable(), root),
                    power(-1, polynomialDegree(u)) * resultantOfPolynomials(u, variable() - root));
  }
}

TEST(AlgebraProperties, UndeterminedCoefficientsReproduceTheTarget) {
  for (int seed = 0; seed < kAlgebraSeeds; ++seed) {
    const TestArena arena;
    RandomExpr random(seed);
    ExprVector basis;
    Expr target = 0;
    for (int count = random.between(1, 4); count > 0; --count) {
      basis.push_back(randomPolynomial(random, random.between(0, 3)));
      target = target + randomCoefficient(random) * basis.back();
    }
    const Expr solution = solveCoefficients(basis, target);
    Expr combination = 0;
    for (std::size_t i = 0; i < basis.size(); ++i) combination = combination + solution[i] * basis[i];
    EXPECT_TRUE(solution.isFree());
    EXPECT_GT(expectSameValue(target, combination), 0);
  }
}

TEST(AlgebraProperties, PartialFractionsSumBackAndHaveOnePoleEach) {
  for (int seed = 0; seed < kAlgebraSeeds; ++seed) {
    SCOPED_TRACE(seed);
    const TestArena arena;
    RandomExpr random(seed);
    const Expr in = power(variable(), seed % 5 == 0 ? 2 : 1);
    Expr u = power(variable(), random.between(-2, 3));
    for (int count = random.between(1, 3); count > 0; --count) {
      u = u * power(randomPolynomial(random, random.between(0, 3) == 0 ? 2 : 1, in), random.between(-2, 3));
    }
    const Expr terms = apart(u);
    EXPECT_GT(expectSameValue(u, terms), 0);
    for (Expr term : terms.terms()) {
      const auto isPole = [](Expr factor) { return factor.dependent() && factor.exponent().isNegativeNumber(); };
      EXPECT_LE(std::count_if(term.factors().begin(), term.factors().end(), isPole), 1) << write(term);
    }
    const Expr anchor = power(seed % 2 == 0 ? randomPolynomial(random, 1) : symbol("c") * variable(), symbol("a"));
    for (Expr e : {u, u * anchor, substitute(u, variable(), power(variable(), symbol("b")))}) {
      expectSameValue(e, expandIntegrand(1, e));
    }
  }
}

}  // namespace
}  // namespace integrum::core
