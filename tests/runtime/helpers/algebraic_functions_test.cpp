// The helpers that take algebraic functions apart: powers of the variable, radicals and degrees.
#include <gtest/gtest.h>

#include <utility>

#include "runtime/expr/errors.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/call_helper.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

TEST(AlgebraicFunctions, HelpersGiveTheirDocumentedValues) {
  TestArena arena;
  const std::pair<const char*, const char*> cases[] = {
      {"PowerSubstitution[x^3/(1 + x^2 + x^6), x]", "{2, x/(1 + x + x^3)}"},
      {"PowerSubstitution[(x + x^3)/(a + x^4), x]", "{2, (1 + x)/(a + x^2)}"},
      {"PowerSubstitution[1/(x^(1/2) + x^(1/3)), x]", "{1/6, x^3/(1 + x)}"},
      {"PowerSubstitution[x^(2*n - 1)*Sin[x^n], x]", "{n, x*Sin[x]}"},
      {"PowerSubstitution[Sqrt[x^2 + x^4]/x, x]", "{2, Sqrt[x + x^2]/x}"},
      {"PowerSubstitution[Sqrt[x + x^3], x]", "{1, Sqrt[x + x^3]}"},
      {"PowerSubstitution[x^m/(1 + x^2), x]", "{1, x^m/(1 + x^2)}"},
      {"Radicands[Sqrt[a]*x^n/(1 + x)]", "{}"},
      {"Radicands[Sqrt[2 + (1 + x)^(1/3)]/Sqrt[1 + x]]", "{{1 + x, 6}, {2 + (1 + x)^(1/3), 2}}"},
      {"ReplaceRoot[x*(1 + x)^(3/2) + (1 + x)^n, 1 + x, 2, t, w]", "w*t^3 + (t^2)^n"},
      {"CollectRadicals[(Sqrt[x] + Sqrt[1 + x])*(Sqrt[x] - Sqrt[1 + x])]", "-1"},
      {"CollectRadicals[(1 + Sqrt[x])^3]", "1 + 3*x + Sqrt[x]*(3 + x)"},
      {"BranchPointCount[x/Sqrt[1 + x^3]]", "4"},
      {"BranchPointCount[(x^2*(1 + x))^(1/3)/(2 + x)]", "2"},
      {"RadicalSubstitution[(5*x^7 - 2)/((1 + k*x^2 + x^7)*Sqrt[1 + x^7]), 2]", "{(1 + x^7)/x^2, Sqrt[1 + x^7]/x, 2}"},
      {"DegreeBound[(1 + x^3)^2*Sqrt[1 + x]/(x + x^2)^4]", "15"},
      {"DegreeBound[(1 + x^100000)^100000]", "10000000000"},
      {"DegreeBound[a]", "0"}};
  for (const auto& [text, expected] : cases) EXPECT_EQ(callHelper(text), read(expected)) << text;
}

TEST(AlgebraicFunctions, TheSearchForASubstitutionRejectsWhatItCannotSimplify) {
  TestArena arena;
  for (const char* text : {"RadicalSubstitution[1/((2 + x)*Sqrt[1 + x + x^5]), 4]", "RadicalSubstitution[1/(1 + x), 2]",
                           "RadicalSubstitution[Sqrt[1 + Sqrt[x]], 2]", "RadicalSubstitution[(1 + x^3)^m, 2]",
                           "RadicalSubstitution[Sqrt[(1 + x)^2], 2]", "RadicalSubstitution[(1 + x^3)^(1/1000), 2]",
                           "RadicalSubstitution[x^1000000*Sqrt[1 + x^3], 2]", "RadicalSubstitution[Sqrt[1 + x^3], k]",
                           "RadicalSubstitution[7, 2]"}) {
    EXPECT_THROW(callHelper(text), Undefined) << text;
  }
}

}  // namespace
}  // namespace integrum::core
