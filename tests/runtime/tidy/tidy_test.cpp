// The tidy makes answers small, and keeps their value or their derivative.
#include "runtime/tidy/tidy.h"
#include "runtime/tidy/real_forms.h"

#include <gtest/gtest.h>

#include <vector>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/check/antiderivative_check.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

TEST(Tidy, GivesTheCompactForm) {
  TestArena arena;
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"a*(x+b*(x^2+Log[x]))-a*b*Log[x]+c", "a*x+a*b*x^2"},
      {"Log[3*a*x^2]", "2*Log[x]"},
      {"Sqrt[2+5*x+3*x^2]", "Sqrt[2+5*x+3*x^2]"},
      {"ArcTan[(2+10*x)/(2*Sqrt[14])]", "ArcTan[(1+5*x)/Sqrt[14]]"},
      {"(-2-2*x)*Sqrt[3-x^2]/4", "-((1+x)*Sqrt[3-x^2])/2"},
      {"ArcTan[(-1-2*x)/Sqrt[3]]", "-ArcTan[(1+2*x)/Sqrt[3]]"},
      {"-ArcTan[(1-2*x)/Sqrt[3]]", "ArcTan[(2*x-1)/Sqrt[3]]"},
      {"Log[4+6*x]", "Log[2+3*x]"},
      {"E^(x*Log[a]+x*Log[b])", "a^x*b^x"},
      {"ExpIntegralEi[Log[x]]", "LogIntegral[x]"},
      {"Log[x]*Log[1+I*x]-Log[x]*Log[1-I*x]", "2*I*ArcTan[x]*Log[x]"},
      {"1/x-(1-Log[x])/x", "Log[x]/x"},
      {"Log[E^x]+ArcTan[Tan[x]]", "2*x"},
      {"Log[1+x]/2-Log[1-x]/2", "ArcTanh[x]"},
      {"x^2*E^x-2*x*E^x+2*E^x", "E^x*(2-2*x+x^2)"},
      {"2*(1+x)^(5/2)/5-2*(1+x)^(3/2)/3", "2*(1+x)^(3/2)*(3*x-2)/15"},
      {"Sqrt[c+d*((a+b*x)-a)/b]", "Sqrt[c+d*x]"}};
  for (const auto& [given, wanted] : cases) EXPECT_EQ(tidyAntiderivative(read(given)), read(wanted)) << given;
}

TEST(Tidy, PrefersTheFormThatIsRealWhereTheIntegrandIs) {
  TestArena arena;
  const auto preferred = [](const char* text) {
    return withRealFormsPreferred(read(text), derivative(read(text), variable()));
  };
  const std::pair<const char*, const char*> changed[] = {
      {"x - 3*ArcTanh[Sqrt[9 + 4*x^2]/3]", "x - 3*ArcTanh[3/Sqrt[9 + 4*x^2]]"},
      {"(x + ArcTanh[Cosh[a + b*x]])/b", "(x + ArcCoth[Cosh[a + b*x]])/b"},
      {"ArcTanh[Sqrt[1 + x]/Sqrt[1 - x]]", "ArcTanh[Sqrt[1 - x]/Sqrt[1 + x]]"},
      {"Log[1 - Cosh[x]]", "Log[Cosh[x] - 1]"}};
  for (const auto& [given, wanted] : changed) EXPECT_EQ(preferred(given), read(wanted)) << given;
  for (const char* kept : {"ArcTanh[x - 7]", "ArcTanh[Sin[x]]", "Log[x - 100]", "Log[1 - E^x]", "x*ArcTanh[Cosh[x]]"}) {
    EXPECT_EQ(preferred(kept), read(kept)) << kept;
  }
}

TEST(Tidy, KeepsTheValueOrTheDerivative) {
  TestArena arena;
  RandomExpr random(11);
  int checked = 0;
  for (int trial = 0; trial < test::thinned(600); ++trial) {
    const Expr e = random.next(2) * random.next(1) + random.next(3);
    try {
      const Expr x = variable();
      // The derivative of x e shows a change in the value of e too.
      const CheckResult value = checkAntiderivative(derivative(x * e, x), x * tidyValue(e), x);
      const CheckResult slope = checkAntiderivative(derivative(e, x), tidyAntiderivative(e), x);
      EXPECT_NE(value.verdict, Verdict::Wrong) << write(e);
      EXPECT_NE(slope.verdict, Verdict::Wrong) << write(e);
      checked += slope.verdict == Verdict::Right ? 1 : 0;
    } catch (const Undefined&) {
      continue;  // The draw hid a division by zero.
    }
  }
  EXPECT_GT(checked, test::thinned(550));
}

TEST(Tidy, OpensSharedSumsOnce) {
  TestArena arena;
  // As a tree this has 2^60 terms.
  Expr e = read("x+Log[x]");
  for (int level = 0; level < 60; ++level) e = read("a") * e + read("1-a") * e;
  EXPECT_EQ(tidyAntiderivative(e), read("x+Log[x]"));
}

}  // namespace
}  // namespace integrum::core
