// The library in a program that uses FLINT itself, and on what makes FLINT fail.
#include <flint/flint.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "integrum/integrum.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "tests/support/sanitizers.h"

namespace integrum {
namespace {

// Calls that are stopped leak.
class FlintHost : public testing::Test {
 protected:
  // A leaked integer holds on to its page of the cache, so the pages too must be made while leaks are ignored.
  FlintHost() { flint_cleanup(); }

  test::IgnoredLeaks leaks_;
};

std::string multipliedOut(const std::string& text) {
  const core::ScopedArena arena;
  return core::write(core::expand(core::read(text)));
}

// FLINT 2.9 and 3.1 abort on this product with some orders of its symbols, so each naming of them is tried.
TEST_F(FlintHost, APolynomialOnWhichFlintAbortsIsFactored) {
  const std::string product =
      "(Q*R*(P + 1)*x + (Q + 1)*(x - 1))*(3*Q^2*R*(P + 1)^2*(R - 1)*x^2"
      " + Q*(P + 1)*(R^2*(P + 1)*(P + 2) - P*R*(Q + 6) + 4*Q*R - Q - R - 1)*x*(x - 1)"
      " + (Q*R*(P + 1)*(P + 2) - P*R*(P + 1) - Q^2*(P - 1) - 3*P*Q - 2*P + Q)*(x - 1)^2)";
  std::string names = "abc";
  do {
    SCOPED_TRACE(names);
    std::string named = product;
    for (int i = 0; i < 3; ++i) std::ranges::replace(named, "PQR"[i], names[i]);
    Context context;
    context.setTimeLimit(0);
    context.setVerify(true);
    testing::internal::CaptureStdout();
    const Result result = context.integrate("1/(" + multipliedOut(named) + ")");
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
    ASSERT_EQ(result.status(), Status::Solved) << result.message();
    EXPECT_EQ(result.verification(), Verification::Passed);
    EXPECT_EQ(result.expression().toString().find("RootSum"), std::string::npos);
  } while (std::ranges::next_permutation(names).found);
}

TEST_F(FlintHost, ATimeLimitLeavesTheHostsThreadsUsable) {
  flint_set_num_threads(4);
  Context context;
  for (const double seconds : {0.05, 0.15, 0.3}) {
    context.setTimeLimit(seconds);
    const Result result = context.integrate("1/(((1+a+b+c+d+k)^8+1)*((1+e+f+g+h+m)^8+2)+x+x^2)");
    EXPECT_NE(result.status(), Status::Error);
    EXPECT_EQ(flint_get_num_threads(), 4);
  }
  context.setTimeLimit(0);
  EXPECT_EQ(context.integrate("1/(a*b + a*x + b*x + x^2)").status(), Status::Solved);
  flint_set_num_threads(1);  // FLINT aborts here if a worker was never given back.
}

}  // namespace
}  // namespace integrum
