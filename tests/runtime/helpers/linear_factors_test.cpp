// The helpers for linear factors, called by name as rule text calls them.
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "runtime/expr/errors.h"
#include "runtime/helpers/comparisons.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/call_helper.h"

namespace integrum::core {
namespace {

TEST(LinearFactorHelpers, GiveTheirDocumentedValues) {
  TestArena arena;
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"LinearProductQ[(1+x^2)^3*(a+b+c*d*x)^m/Sqrt[k*x], x]", "True"},
      {"LinearProductQ[x/(1+x^2), x]", "False"},
      {"LinearProductQ[Sqrt[a*x+b*x], x]", "False"},
      {"LinearProductQ[Sqrt[1+x*Log[x]], x]", "False"},
      {"LinearProductQ[(1+x)^x, x]", "False"},
      {"TaylorCoefficients[k*x^2*(a+b*x), a+b*x, x]", "{0, k*a^2/b^2, -2*k*a/b^2, k/b^2}"},
      {"TaylorCoefficients[1+x+x^2, 2*x, x]", "{1, 1/2, 1/4}"},
      {"TaylorCoefficients[(x+x^2)^2, 1+x, x]", "{0, 0, 1, -2, 1}"},
      {"TaylorCoefficients[0, 1+x, x]", "{}"},
      {"EliminateAtRoot[x^2, c+d*x, 1+x, x]", "{1/(c-d), x-c/(c-d)}"},
      {"EliminateAtRoot[x+x^3, 1+x, x, x]", "{0, 1+x^2}"},
      {"EliminateLeadingTerm[a+b*x^2, 1+x+2*x^2, x]", "{b/2, a-b/2-b*x/2}"},
      {"EliminateLeadingTerm[1+x, x^2, x]", "{0, 1+x}"}};
  for (const auto& [text, expected] : cases) EXPECT_TRUE(eqQ(callHelper(text), read(expected))) << text;
}

TEST(LinearFactorHelpers, RejectWhatIsOutsideTheirDomain) {
  TestArena arena;
  for (const char* text :
       {"TaylorCoefficients[1/x, 1+x, x]", "TaylorCoefficients[x, 1+x^2, x]", "EliminateAtRoot[1, 1-x^2, 1+x, x]",
        "EliminateLeadingTerm[x^2, x, x]", "LinearProductQ[x, y]"}) {
    EXPECT_THROW(callHelper(text), Undefined) << text;
  }
  EXPECT_THROW(callHelper("TaylorCoefficients[x^1000000, 1+x, x]"), LimitReached);
}

}  // namespace
}  // namespace integrum::core
