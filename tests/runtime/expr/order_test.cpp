// A node's rank never contradicts the order that its structure gives.
#include "runtime/expr/order.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <random>
#include <vector>

#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

// compareEqualRanks looks only at the ranks of parts, which are smaller cases of the same claim.
void expectRanksAgreeWithStructure(const std::vector<Expr>& all) {
  for (const Expr a : all) {
    for (const Expr b : all) {
      if (a != b) {
        ASSERT_EQ(compare(a, b), compareEqualRanks(a, b)) << write(a) << " and " << write(b);
      }
    }
  }
}

void addWithParts(Expr e, std::vector<Expr>& all) {
  if (std::ranges::find(all, e) == all.end()) all.push_back(e);
  for (const Expr operand : e.operands()) addWithParts(operand, all);
}

TEST(Ranks, AgreeWithStructureForNamesAndNestedPowers) {
  const TestArena arena;
  std::vector<Expr> all;
  addWithParts(
      read(R"({a, A, b, ab, aB, Ab, a1, abcdefgh, abcdefgi, abcdefg, y, "a", "", f[a], f[x], x[a], f'[x], Erf[x],
      Sqrt[E^x], Sqrt[Sqrt[2^x]^a], (x^2)^(1/3), (a*x)^m, (a*E^x)^m, Sqrt[2]^m, 3^m, (a*Sqrt[2])^m, a^x, x^x, 2^(1/2)})"),
      all);
  expectRanksAgreeWithStructure(all);
}

TEST(Ranks, AgreeWithStructureOnRandomExpressions) {
  for (int seed = 0; seed < test::thinned(60); ++seed) {
    const TestArena arena;
    RandomExpr random(seed);
    std::vector<Expr> all;
    for (int i = 0; i < 8; ++i) addWithParts(random.next(), all);
    expectRanksAgreeWithStructure(all);
  }
}

TEST(SortOperands, SortsListsOfEveryLength) {
  std::mt19937 random(1);
  for (int length = 0; length < 100; ++length) {
    std::vector<unsigned> items(length);
    std::ranges::generate(items, [&] { return random() % 40; });
    std::vector<unsigned> expected = items;
    std::ranges::sort(expected);
    sortOperands<unsigned>(items, std::less<>());
    EXPECT_EQ(items, expected);
  }
}

}  // namespace
}  // namespace integrum::core
