// Properties of the arithmetic of a tower, on seeded random elements.
#include <gtest/gtest.h>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/io/reader.h"
#include "runtime/risch/first_order.h"
#include "runtime/risch/modulus.h"
#include "runtime/risch/tower_builder.h"
#include "runtime/risch/writer.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core::risch {
namespace {

constexpr int kDraws = test::thinned(60);

// A tower with one generator of each kind, and a parameter.
class RandomTower {
 public:
  explicit RandomTower(int seed) : random_(seed) {
    for (const char* text : {"a", "x", "E^(x^2)", "Log[1 + x]", "Tan[x]", "Sqrt[2 + x]"}) {
      atoms_.push_back(builder_.convert(read(text)));
    }
  }

  Tower& tower() { return tower_; }

  // Of the first `count` of the parameter and the generators. Never zero.
  Element polynomial(int count = 6) {
    Element total = random_.number();
    for (int terms = random_.between(1, 2); terms > 0; --terms) {
      total = total + atoms_[random_.between(0, count - 1)] * atoms_[random_.between(1, count - 1)] * random_.number();
    }
    return total;
  }
  Element fraction(int count = 6) {
    const Element top = polynomial(count);
    return top / polynomial(count);
  }

 private:
  TestArena arena_;
  RandomExpr random_;
  Tower tower_{8};
  Refinements refinements_;
  TowerBuilder builder_{tower_, refinements_};
  std::vector<Element> atoms_;
};

TEST(TowerArithmetic, ObeysTheLawsOfAField) {
  for (int seed = 1; seed <= kDraws; ++seed) {
    RandomTower random(seed);
    const Element a = random.fraction();
    const Element b = random.fraction();
    const Element c = random.fraction();
    EXPECT_TRUE((a * (b + c) - a * b - c * a).isZero()) << seed;
    EXPECT_EQ((a * b / a / b).number(), Expr(1)) << seed;
    EXPECT_FALSE((a + b - a).isZero()) << seed;
  }
}

TEST(TowerArithmetic, DifferentiatesAsExpressionsDo) {
  for (int seed = 1; seed <= kDraws; ++seed) {
    RandomTower random(seed);
    Tower& tower = random.tower();
    const Element a = random.fraction();
    EXPECT_TRUE(isZero(derivative(plainExpression(tower, a), variable()) - plainExpression(tower, tower.derivative(a))))
        << seed;
  }
}

TEST(TowerArithmetic, DividesModuloAPolynomial) {
  for (int seed = 1; seed <= kDraws; ++seed) {
    RandomTower random(seed);
    const Element t = random.tower().variable(2);
    const Modulus modulus{t.raised(3) + random.polynomial(3), 2, &random.tower().field()};
    const Element a = random.fraction(4);
    const Element b = random.polynomial(4);
    const Element ratio = modulus.ratio(a, b);
    EXPECT_LT(ratio.degreeIn(2), 3) << seed;
    EXPECT_TRUE(modulus.image(ratio * b - a).isZero()) << seed;
  }
}

// Also where f is a logarithmic derivative, so that leading terms cancel and y is not unique.
TEST(FirstOrderEquations, AreSolvedWhereverTheyHaveASolution) {
  for (int seed = 1; seed <= 3 * kDraws; ++seed) {
    RandomTower random(seed);
    Tower& tower = random.tower();
    const Element y = random.fraction(5);
    const Element u = random.fraction(5) * tower.variable(1 + seed % 3).raised(seed % 5 - 2);
    const Element f = seed % 2 == 0 ? random.fraction(5) : tower.derivative(u) / u;
    const Element g = tower.derivative(y) + f * y;
    bool hasParticular = false;
    const RecycledVector<Solution> solutions = solveFirstOrder(tower, 3, {f}, {g});
    for (const Solution& solution : solutions) {
      EXPECT_TRUE((tower.derivative(solution.y) + f * solution.y - solution.weights[0] * g).isZero()) << seed;
      hasParticular |= !solution.weights[0].isZero();
    }
    EXPECT_TRUE(hasParticular) << seed;
    EXPECT_GE(solutions.size(), seed % 2 == 0 ? 1U : 2U) << write(plainExpression(tower, u));
  }
}

}  // namespace
}  // namespace integrum::core::risch
