// Input of hostile size ends with a status and a reason.
#include <gtest/gtest.h>

#include "integrum/integrum.h"
#include "tests/support/sanitizers.h"

namespace integrum {
namespace {

std::string repeatedText(std::string_view piece, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) text += piece;
  return text;
}

// `pattern` with 1, 2, ... in place of each #.
std::string numberedText(std::string_view pattern, char separator, int count) {
  std::string text;
  for (int i = 1; i <= count; ++i) {
    if (i > 1) text += separator;
    for (const char c : pattern) text += c == '#' ? std::to_string(i) : std::string(1, c);
  }
  return text;
}

void expectLimit(Context& context, const std::string& integrand, std::string_view reason) {
  SCOPED_TRACE(integrand.substr(0, 50));
  {
    const Result result = context.integrate(integrand);
    EXPECT_EQ(result.status(), Status::Limit);
    EXPECT_EQ(result.message(), reason);
  }
  context.releaseMemory();
}

TEST(Limits, EachSizeHasItsReason) {
  const char* const tooLong = "a sum or list would have more than 20000 terms";
  const char* const tooHigh = "the degree of a polynomial is too large";
  const std::pair<std::string, const char*> cases[] = {
      {repeatedText("(", 100000) + "x" + repeatedText(")", 100000), "the input is nested more than 2000 deep"},
      {repeatedText("1/(1+", 1500) + "x" + repeatedText(")", 1500), "an expression is nested more than 2000 deep"},
      {std::string(50 << 20, 'x'), "the input is longer than 4194304 bytes"},
      {"9^9^9^9", "a number has more than 1048576 bits"},
      {"(3^100000+x)^900*(x+1)^900", "a number has more than 1048576 bits"},
      {"(1+x+x^2)^1000000", tooHigh},
      {"1/(x^100000+x+1)", "the degree of a rational function is too large"},
      {"Int[x/(t^99+t+1), t]", "the degree of a rational function is too large"},
      {"Sin[x]^100000", tooHigh},
      {"x^1000000000/(1+x)", "an exponent is too large"},
      {"1/(3^600000+x+x^3)", "a polynomial to factor is too large"},
      {"1/(1+x^2)^100000", "integrals are nested more than 1000 deep"},
      {"x^100000*E^x", tooLong},
      {"Log[x]^100000", tooLong},
      {"(g*x)^n*(a+c*x^2)^p/(1+x)^100000", tooLong},
  };
  Context context;
  context.setTimeLimit(0);
  for (const auto& [integrand, reason] : cases) expectLimit(context, integrand, reason);
  EXPECT_EQ(context.integrate("1/(1+x^100000)").status(), Status::Solved);
}

// Each of these needs at least fifty times its limit.
TEST(Limits, TimeEndsWhatNoSizeForbids) {
  Context context;
  context.setTimeLimit(0.02);
  for (const std::string& integrand :
       {std::string("(1+x+x^2)^p/(1+x)^(2*p+1000)"), std::string("x^15000*E^x"), numberedText("(x+#)", '*', 5000),
        repeatedText("Log[", 1900) + "x" + repeatedText("]", 1900),
        repeatedText("1/(x+", 900) + "x" + repeatedText(")", 900)}) {
    expectLimit(context, integrand, "the time limit is reached");
  }
}

TEST(Limits, MemoryEndsALongProduct) {
  Context context;
  context.setTimeLimit(0);
  context.setMemoryLimit(4 << 20);
  expectLimit(context, numberedText("(x+#)", '*', 1000), "the memory limit of 4 MB is reached");
}

TEST(Limits, VerifyingFindsManyRootsInRounds) {
  Context context;
  context.setTimeLimit(0);
  context.setVerify(true);
  EXPECT_EQ(context.integrate("1/(x^30+x+1)").verification(), Verification::Passed);
}

TEST(Limits, ALongSumMayHaveAnyNumberOfSymbols) {
  const int count = test::thinned(10000);
  Context context;
  context.setTimeLimit(0);
  const Result result = context.integrate(numberedText("a#/(x+b#)", '+', count));
  ASSERT_EQ(result.status(), Status::Solved);
  EXPECT_TRUE(result.expression() == context.parse(numberedText("a#*Log[x+b#]", '+', count)));
}

}  // namespace
}  // namespace integrum
