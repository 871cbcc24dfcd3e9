// OperatorDivide: its defining identity, the degree of its remainder, and its domain.
#include <gtest/gtest.h>

#include <vector>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/helpers/table.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

Expr divideByOperator(Expr arguments) {
  return helperTable()[findHelper("OperatorDivide", 5)].call(arguments.operands());
}

TEST(OperatorDivide, LeavesARemainderOfTheLeastDegree) {
  TestArena arena;
  struct Case {
    const char* arguments;
    int remainderDegree;
  };
  const std::vector<Case> cases = {{"{x^5+k*x, a+b*x+c*x^2, (p+1)*(b+2*c*x), x, 0}", 0},
                                   {"{(1+x)^7, (d+e*x)*(a+x^2), m*e*(a+x^2)+(d+e*x)*x, d+e*x, 3}", 1},
                                   {"{1-x^3, (3+2*x)*(1+x+x^2), 1-x/2+x^2, 3+2*x, 2}", 1},
                                   {"{1, x*(1+x^3), -7+x+x^3, x, 5}", 2},
                                   {"{x^4, 1, 2, 1-x, 0}", -1},
                                   {"{0, x, 1+x, x, 1}", -1},
                                   // The image of x^2 has no cubic term, so that of the dividend stays.
                                   {"{x^5+x^3, 1+x^2, -2*x, x, 0}", 3}};
  for (const auto& [text, remainderDegree] : cases) {
    const Expr given = read(text);
    const Expr parts = divideByOperator(given);
    const Expr image = given[1] * derivative(parts[0], variable()) + given[2] * parts[0];
    EXPECT_TRUE(isZero(image + power(given[3], given[4]) * parts[1] - given[0])) << text;
    EXPECT_EQ(polynomialDegree(parts[1]), remainderDegree) << text;
  }
}

TEST(OperatorDivide, RejectsWhatIsOutsideItsDomain) {
  TestArena arena;
  for (const char* text : {"{1/x, x, 1, x, 0}", "{x, x, 1, 1+x^2, 0}", "{x, x, 1, x, -1}", "{x, x, 1, x, 1/2}",
                           "{x, 1+x, 1, x, 1}", "{x, x, x-1, x, 2}", "{x, 1, 0, x, 0}"}) {
    EXPECT_THROW(divideByOperator(read(text)), Undefined) << text;
  }
  EXPECT_THROW(divideByOperator(read("{1, x, 1+x, x, 10^9}")), LimitReached);
}

}  // namespace
}  // namespace integrum::core
