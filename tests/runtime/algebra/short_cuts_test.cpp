// Each short cut for small polynomials gives what the long way does.
#include <gtest/gtest.h>

#include <algorithm>

#include "runtime/algebra/flint/small_factoring.h"
#include "runtime/algebra/rational/plain_forms.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

constexpr int kNarrow = 8;  // With more generators a monomial needs two words, and FLINT does the arithmetic.
constexpr int kWide = 16;

// The same seed gives the same polynomial in each context.
Mpoly randomPolynomial(int generators, int seed, fmpz scale = 1, int stride = 1) {
  RandomExpr random(seed);
  const int first = random.between(0, 2);
  const int last = random.between(first, 3);
  Mpoly poly(Mpoly::contextFor(generators));
  poly.reserve(1, std::int64_t{2} * stride);
  while (poly.size() == 0) {
    for (int left = random.between(1, 4); left > 0; --left) {
      Monomial powers;
      for (int id = first; id <= last; ++id) powers.push_back({id, stride * random.between(0, 2)});
      const fmpz coefficient = scale * random.between(-4, 4);
      poly.appendTerm(&coefficient, powers);
    }
    poly.sort();
  }
  return poly;
}

std::vector<Expr> termsAsLists(const std::optional<Mpoly>& poly) {
  std::vector<Expr> terms;
  for (int term = 0; poly && term < poly->size(); ++term) {
    const auto degree = [&](int id) { return poly->exponent(term, id); };
    terms.push_back(list({integerFrom(poly->coefficient(term)), degree(0), degree(1), degree(2), degree(3)}));
  }
  return terms;
}

TEST(WordTerms, MultiplyAndDivideAsFlintDoes) {
  const ScopedArena arena;
  for (int seed = 0; seed < test::thinned(3000); ++seed) {
    // Some products overflow a coefficient, and some an exponent.
    const fmpz scale = seed % 3 == 0 ? fmpz{1} << (24 + seed % 11) : 1;
    const int stride = seed % 5 == 0 ? 20 + seed % 41 : 1;
    const auto results = [&](int generators) {
      const auto draw = [&](int index) { return randomPolynomial(generators, 3 * seed + index, scale, stride); };
      const Mpoly product = draw(0).times(draw(1));
      EXPECT_TRUE(product.dividedBy(draw(1)) == draw(0)) << seed;
      return std::pair(termsAsLists(product), termsAsLists(product.dividedBy(draw(2))));
    };
    ASSERT_EQ(results(kNarrow), results(kWide)) << seed;
  }
}

Mpoly productOf(const Factorisation& factors, Mpoly unit) {
  for (const auto& [piece, exponent] : factors) {
    for (int i = 0; i < exponent; ++i) unit = unit.times(piece);
  }
  unit.extractContent();
  return unit;
}

TEST(SmallFactoring, FindsTheFactorsThatFlintDoes) {
  const ScopedArena arena;
  for (int seed = 0; seed < test::thinned(500); ++seed) {
    const auto draw = [&](int index) { return randomPolynomial(kNarrow, 3 * seed + index); };
    Mpoly poly = draw(0).times(draw(seed % 2)).times(draw(seed % 3));
    poly.extractContent();
    const Mpoly one(poly.context(), {});
    EXPECT_TRUE(std::ranges::is_permutation(factorisationOf(poly, false), poly.factors(false))) << seed;

    const Factorisation squareFree = factorisationOf(poly, true);
    EXPECT_TRUE(productOf(squareFree, one) == poly) << seed;
    std::size_t irreducibles = 0;
    for (const auto& [piece, exponent] : squareFree) {
      for (const auto& [part, times] : piece.factors(false)) irreducibles += times;
    }
    EXPECT_EQ(irreducibles, poly.factors(false).size()) << seed;
  }
}

TEST(PlainForms, AreTheUsualCoefficients) {
  const TestArena arena;
  for (const char* text : {"(b*c - a*d)/(2*b^2*(1 + m))", "Sqrt[a + b*x^2]*Log[x]/3", "a + b*x + c*x^2"}) {
    EXPECT_TRUE(isPlainlyCompact(read(text))) << text;
  }
  for (const char* text : {"2*a + 2*b", "a*x + b*x + c", "(a - b)/(b - a)", "(a^2 - b^2)/(a + b)", "a*b + a*c",
                           "-(a - b)/c", "1/a + 1/b", "(1 + I)/(1 - I)", "E^(Log[a] + b)*c", "(1 + 2*x + x^2)^m"}) {
    EXPECT_FALSE(isPlainlyCompact(read(text))) << text;
  }
}

TEST(PlainForms, GetNoSmallerInARing) {
  int plain = 0;
  for (int seed = 0; seed < test::thinned(4000); ++seed) {
    const TestArena arena;
    const Expr e = RandomExpr(seed, RandomExpr::Level::Algebraic, 4).next(2 + seed % 2);
    if (e.isAtom() || !isPlainlyCompact(e)) continue;
    ++plain;
    Ring ring({e});
    EXPECT_GE(compact(ring, ring.fractionOf(e)).leafCount(), e.leafCount()) << write(e);
  }
  EXPECT_GT(plain, test::thinned(400));
}

}  // namespace
}  // namespace integrum::core
