// The constructors give equal values one form, and never change a value.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/numerics/evaluate.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

using TextPairs = std::vector<std::pair<const char*, const char*>>;

TEST(CanonicalForm, EqualFormsAreOneNode) {
  TestArena arena;
  for (const auto& [left, right] : TextPairs{{"a+b+a", "b+2*a"},
                                             {"a-2*(b+a)", "-a-2*b"},
                                             {"x^a*x^b/x", "x^(a+b-1)"},
                                             {"Sqrt[a*b]*Sqrt[a*b]/a", "b"},
                                             {"Sqrt[2]*Sqrt[6]", "2*Sqrt[3]"},
                                             {"1/Sqrt[2]+Sqrt[1/2]", "Sqrt[2]"},
                                             {"Sqrt[-4]", "2*I"},
                                             {"I^3*I^2", "I"},
                                             {"(-8)^(1/3)", "2*(-1)^(1/3)"},
                                             {"(-1)^(1/3)*(-1)^(2/3)", "-1"},
                                             {"Sqrt[4*x]", "2*Sqrt[x]"},
                                             {"Sqrt[Sqrt[x]]", "x^(1/4)"},
                                             {"x^(-(m+1))", "x^(-1-m)"},
                                             {"2^x*2^(1/2-x)", "Sqrt[2]"},
                                             {"E^(2*Log[x])", "x^2"},
                                             {"Sin[-2*x]", "-Sin[2*x]"},
                                             {"Cos[Pi/6]", "Sqrt[3]/2"},
                                             {"Sinh[I*Pi]", "0"},
                                             {"Tanh[I*Pi/4]", "I"},
                                             {"Tan[ArcSin[x]]", "x/Sqrt[1-x^2]"},
                                             {"ArcTan[I*x]", "I*ArcTanh[x]"},
                                             {"Hypergeometric2F1[2,a,2,x]", "(1-x)^(-a)"},
                                             {"2^64-(2^64-1)", "1"},
                                             {"Sqrt[3^100*5]", "3^50*Sqrt[5]"}}) {
    EXPECT_EQ(read(left), read(right)) << left;
  }
}

TEST(CanonicalForm, KeepsWhatDiffersOnSomeBranch) {
  TestArena arena;
  for (const auto& [left, right] : TextPairs{{"Sqrt[x^2]", "x"},
                                             {"Sqrt[a*b]", "Sqrt[a]*Sqrt[b]"},
                                             {"Sqrt[1/x]", "1/Sqrt[x]"},
                                             {"Log[E^x]", "x"},
                                             {"ArcSin[Sin[x]]", "x"}}) {
    EXPECT_NE(read(left), read(right)) << left;
  }
}

TEST(CanonicalForm, PolesAreUndefined) {
  TestArena arena;
  EXPECT_THROW(power(0, -1), Undefined);
  EXPECT_THROW(power(read("b^2*(1+e)+b^2*(-1-e)"), -1), Undefined);
  EXPECT_THROW(call(Builtin::Log, {0}), Undefined);
  EXPECT_THROW(call(Builtin::Tan, {Expr(Builtin::Pi) / 2}), Undefined);
  EXPECT_THROW(call(symbol("Hypergeometric2F1"), {1, 2, -1, variable()}), Undefined);
}

TEST(CanonicalForm, OrderIsTotalAndOperandsFollowIt) {
  TestArena arena;
  RandomExpr random(1);
  std::vector<Expr> all(300);
  for (Expr& e : all) e = random.next(3);
  const auto before = [](Expr a, Expr b) { return compare(a, b) < 0; };
  std::ranges::sort(all, before);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = i + 1; j < all.size(); ++j) {
      ASSERT_TRUE(all[i] == all[j] || (before(all[i], all[j]) && !before(all[j], all[i]))) << write(all[i]);
    }
    if (all[i].isProduct()) {
      EXPECT_TRUE(std::ranges::is_sorted(all[i].operands(), before)) << write(all[i]);
    }
  }
}

TEST(CanonicalForm, SumsAndProductsIgnoreTheOrderOfOperands) {
  TestArena arena;
  RandomExpr random(2);
  for (int trial = 0; trial < test::thinned(1000); ++trial) {
    const Expr a = random.next(2);
    const Expr b = random.next(2);
    const Expr c = random.next(2);
    EXPECT_EQ(sum({a, b, c}), sum({c, a, b}));
    EXPECT_EQ(product({a, b, c}), product({c, a, b}));
  }
}

// Builds an expression twice: from x:=value, which the constructors rewrite, and with x left to the numerics.
TEST(CanonicalForm, ConstructorsKeepTheValue) {
  TestArena arena;
  RandomExpr random(3);
  Assignment point{{{variable(), {-0.83, 0.37}},
                    {symbol("a"), {-1.3, -0.4}},
                    {symbol("b"), {0.7, 0.2}},
                    {symbol("c"), {-0.2, 1.1}}}};
  int compared = 0;
  for (int trial = 0; trial < test::thinned(1500); ++trial) {
    const Expr outer = random.next(2);
    const Expr inner = random.next(1);
    const auto innerValue = evaluate(inner, point);
    // On an axis, rounding the inner value could move it across a cut.
    if (!innerValue || std::abs(innerValue->imag()) < 1e-6 || std::abs(innerValue->real()) < 1e-6) continue;
    Assignment moved = point;
    moved.set(variable(), *innerValue);
    const auto wanted = evaluate(outer, moved);
    if (!wanted || std::abs(*wanted) > 1e6) continue;
    const auto found = evaluate(substitute(outer, variable(), inner), point);
    if (!found) continue;
    ++compared;
    EXPECT_LT(std::abs(*found - *wanted), 1e-8 * (1 + std::abs(*wanted))) << write(outer) << " at " << write(inner);
  }
  EXPECT_GT(compared, test::thinned(700));
}

TEST(Residues, ProveNonzeroOnlyWhatIsNonzero) {
  TestArena arena;
  EXPECT_TRUE(read("b^2-4*a*c").residue().provesNonzero());
  EXPECT_FALSE(read("(a+b)^2/c-a^2/c-2*a*b/c-b^2/c").residue().provesNonzero());
  EXPECT_FALSE(read("(1+Sqrt[a])^2-1-a-2*Sqrt[a]").residue().provesNonzero());
}

TEST(Numbers, CrossTheWordBoundaryBothWays) {
  TestArena arena;
  const Expr large = INT64_MAX;
  EXPECT_EQ(numberText(large * large / 2), "85070591730234615847396907784232501249/2");
  EXPECT_EQ(large * large / large - (large - 5), Expr(5));
  EXPECT_EQ(floorOf(rational(-7, 2)), Expr(-4));
  EXPECT_EQ(gcdOfNumbers(rational(3, 4), rational(9, 10)), rational(3, 20));
  EXPECT_THROW(power(9, power(9, 9)), LimitReached);
}

TEST(Arena, HasAllTheRoomThatABudgetAddsToItsUse) {
  TestArena arena;
  for (int k = 0; k < 100000; ++k) power(variable(), k);
  arena.setBudget({.bytes = arena.bytesUsed() + (1 << 20)});
  for (int k = 0; k < 2000; ++k) EXPECT_NO_THROW(power(variable(), -k));
}

TEST(Arena, EnforcesABudgetThatIsSetWithinALargeBlock) {
  TestArena arena;
  arena.allocate(2 << 20);
  arena.allocate(8);
  const std::size_t allowed = arena.bytesUsed() + (1 << 20);
  arena.setBudget({.bytes = allowed});
  const auto fill = [&] {
    for (int k = 0; k < 100000; ++k) arena.allocate(1000);
  };
  EXPECT_THROW(fill(), LimitReached);
  EXPECT_LT(arena.bytesUsed(), allowed + (1 << 19));
}

TEST(Arena, EnforcesItsBudget) {
  TestArena arena;
  arena.setBudget({.bytes = 1 << 20});
  const auto fill = [] {
    for (int k = 0; k < 1000000; ++k) power(variable(), k);
  };
  EXPECT_THROW(fill(), LimitReached);
  arena.reset();
  const std::atomic<bool> cancelled = true;
  arena.setBudget({.cancelled = &cancelled});
  EXPECT_THROW(fill(), LimitReached);
}

}  // namespace
}  // namespace integrum::core
