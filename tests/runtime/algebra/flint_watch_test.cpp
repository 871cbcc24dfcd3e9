// Calls into FLINT are held to the budget.
#include <gtest/gtest.h>

#include "runtime/algebra/rational/ring.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/io/reader.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

class WatchedFlint : public testing::Test {
 protected:
  // A leaked integer holds on to its page of the cache, so the pages too must be made while leaks are ignored.
  WatchedFlint() { flint_cleanup(); }

  // A ring of its own for each keeps it from dividing one polynomial by another.
  static Mpoly polynomial(const char* text) {
    const Expr e = expand(read(text));
    Ring ring({e, read("a*b*c*d*e*f*g*x")});
    const Fraction whole = ring.fractionOf(e);
    return ring.expanded({&whole, 1});
  }

  template <class Work>
  static std::optional<Limit> limitOf(const Work& work) {
    try {
      work();
    } catch (const LimitReached& reached) {
      return reached.limit();
    }
    return std::nullopt;
  }

  test::IgnoredLeaks leaks_;
  ScopedArena arena_;
};

TEST_F(WatchedFlint, CancellingStopsALongFactorisationAndLeavesFlintUsable) {
  const Mpoly hard = polynomial(
      "(a^500*b^499*c^3*d^41 + x^500*e^47*a + b^50*c^500*f^11 + d^500*e^13*f^500 + x^7*g^500 + 1)*"
      "(a^470*b^2*c^43*x^500 + g^500*e^470*a^9 + b^500*d^50*f^31 + c^500*e^500*f^5 + x^17*g^45 + 3)");
  const std::atomic<bool> cancelled = true;
  arena_.setBudget({.cancelled = &cancelled});
  EXPECT_EQ(limitOf([&] { hard.factors(false); }), Limit::Cancelled);
  arena_.setBudget({});
  EXPECT_EQ(polynomial("(a + 7^40*x + 1)*(a*x^2 + b + 5^50)").factors(false).size(), 2U);
}

TEST_F(WatchedFlint, AQuotientCannotOutgrowMemory) {
  const Mpoly divisor = polynomial("(a-1)*(b-1)*(c-1)*(d-1)");
  const Mpoly dividend = polynomial("(a^500-1)*(b^500-1)*(c^500-1)*(d^500-1)");
  EXPECT_EQ(limitOf([&] { dividend.dividedBy(divisor); }), Limit::Memory);
  const std::optional<Mpoly> modest = polynomial("(a^9-1)*(b^9-1)*(c^9-1)*(d^9-1)").dividedBy(divisor);
  EXPECT_EQ(modest ? modest->size() : 0, 9 * 9 * 9 * 9);
}

}  // namespace
}  // namespace integrum::core
