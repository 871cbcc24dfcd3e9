// On seeded random input, what is proved holds at a point that meets the assumptions.
#include <gtest/gtest.h>

#include <cmath>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/evaluate.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

// The point comes first, in quarters so that it often lies on an edge; then conditions are drawn that it meets.
class RandomScene {
 public:
  explicit RandomScene(std::uint64_t seed) : random_(seed, RandomExpr::Level::Polynomial, 2), wild_(seed + 1) {
    while (values_.size() < std::size(symbols_)) {
      values_.push_back(rational(random_.between(-10, 10), random_.between(0, 1) == 0 ? 4 : 1));
    }
  }

  Expr condition() {
    ExprVector parts;
    for (int count = random_.between(0, 4); count > 0; --count) {
      const Expr name = symbols_[random_.between(0, 3)];
      const Expr subject = random_.between(0, 2) == 0 ? random_.next(2) : name - random_.atom();
      const int sign = compareNumbers(atPoint(subject), 0);
      const bool weak = random_.between(0, 2) == 0;
      const Builtin head = sign > 0   ? (weak ? Builtin::GreaterEqual : Builtin::Greater)
                           : sign < 0 ? (weak ? Builtin::Unequal : Builtin::Less)
                                      : (weak ? Builtin::Equal : Builtin::LessEqual);
      parts.push_back(call(head, {head == Builtin::Equal ? name - atPoint(name) : subject, 0}));
      if (weak && atPoint(name).isInteger()) parts.push_back(call(Builtin::Element, {name, Builtin::Integers}));
    }
    return list(parts);
  }

  Expr expression(int depth) {
    if (depth == 0) return random_.next(1);
    const Expr u = expression(depth - 1);
    constexpr Builtin kHeads[] = {Builtin::Abs, Builtin::Sign, Builtin::Floor, Builtin::Sin,  Builtin::Cos,
                                  Builtin::Tan, Builtin::Cosh, Builtin::Log,   Builtin::Sqrt, Builtin::ArcTan};
    switch (random_.between(0, 8)) {
      case 0: return wild_.next(2);
      case 1: return u + expression(depth - 1);
      case 2: return u - expression(depth - 1);
      case 3: return u * expression(depth - 1);
      case 4: return power(power(u, random_.between(1, 4)), random_.number());
      case 5: return random_.atom() + random_.atom() * call(kHeads[random_.between(0, 9)], {u});
      case 6: return call(kHeads[random_.between(3, 5)], {u * Builtin::Pi});
      case 7: return call(static_cast<Builtin>(static_cast<int>(Builtin::Sin) + random_.between(0, 23)), {u});
      default: return call(kHeads[random_.between(0, 9)], {u});
    }
  }

  Expr atPoint(Expr e) const { return substitute(e, symbols_, values_); }

  std::optional<Complex> valueOf(Expr e) const {
    try {
      return evaluate(atPoint(e), {});
    } catch (const Undefined&) {
      return {};
    }
  }

  Expr values() const { return list(values_); }

 private:
  RandomExpr random_;
  RandomExpr wild_;
  Expr symbols_[4] = {symbol("a"), symbol("b"), symbol("c"), variable()};
  ExprVector values_;
};

bool allowsValue(const PossibleSigns& signs, Complex value) {
  constexpr double kNoise = 1e-13;
  if (std::abs(value) < kNoise) return true;  // It may have underflowed.
  if (std::abs(value.imag()) > kNoise * std::abs(value)) return signs.nonreal;
  return (value.real() > 0 ? signs.positive : signs.negative) || (value.imag() != 0 && signs.nonreal);
}

TEST(AssumptionProperties, SignsAndRefinementsHoldAtThePoint) {
  int proved = 0;
  int refined = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const ScopedArena arena;
    RandomScene scene(seed);
    const Expr condition = scene.condition();
    SCOPED_TRACE(write(condition) + " at " + write(scene.values()));
    std::optional<AssumptionScope> scope;
    ASSERT_NO_THROW(scope.emplace(condition, seed % 4 != 0));
    for (int round = 0; round < 12; ++round) {
      Expr e;
      try {
        e = scene.expression(1 + round % 3);
      } catch (const Undefined&) {
        continue;
      }
      const std::optional<Complex> value = scene.valueOf(e);
      if (!value || !(std::abs(*value) < 1e100)) continue;
      const PossibleSigns signs = possibleSigns(e);
      proved += static_cast<int>(signs.isNonnegative() || signs.isNonpositive());
      EXPECT_TRUE(allowsValue(signs, *value)) << write(e) << " is " << *value;
      EXPECT_TRUE(signs.zero || scene.atPoint(e) != 0) << write(e);
      const Expr simpler = refine(e);
      refined += static_cast<int>(simpler != e);
      const Complex other = scene.valueOf(simpler).value_or(*value);
      EXPECT_LE(std::abs(other - *value), 1e-9 * (1 + std::abs(*value))) << write(e) << " became " << write(simpler);
    }
  }
  EXPECT_GT(proved, 1000);
  EXPECT_GT(refined, 200);
}

TEST(AssumptionProperties, SamplesMeetTheConditions) {
  int sampled = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const ScopedArena arena;
    const Expr condition = RandomScene(seed).condition();
    const Expr symbols[] = {symbol("a"), symbol("b"), symbol("c"), variable()};
    std::vector<ExprVector> rows;
    {
      const AssumptionScope scope(condition);
      rows = sampleValues(symbols, 3);
    }
    sampled += static_cast<int>(!rows.empty());
    for (const ExprVector& row : rows) {
      for (Expr part : condition.operands()) EXPECT_EQ(decide(substitute(part, symbols, row)), true) << write(part);
    }
  }
  EXPECT_GT(sampled, 90);
}

}  // namespace
}  // namespace integrum::core
