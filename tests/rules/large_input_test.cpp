// Inputs with many terms, pieces or periods: their values, and the size of their answers.
#include <gtest/gtest.h>

#include "runtime/driver/driver.h"
#include "runtime/io/problem.h"
#include "runtime/io/writer.h"
#include "tests/rules/family_case.h"
#include "tests/rules/long_integrands.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

using test::longPiecewise;
using test::longSum;

Outcome outcomeOf(const std::string& problem) {
  const RuleSet* const rules[] = {&generated::builtinRules()};
  return integrate(readTyped(problem), variable(), rules, {});
}

Outcome outcomeFromZero(const std::string& integrand, const std::string& upper) {
  return outcomeOf("Int[" + integrand + ", {x, 0, " + upper + "}]");
}

TEST(LargeInput, DefiniteIntegralsHaveTheirValues) {
  const std::string cases[][3] = {
      {longSum("Abs[x - #]", 300), "300", "9000050"},
      {longSum("UnitStep[x - #]", 300), "200", "19900"},
      {longSum("x*DiracDelta[x - #]", 300), "301", "45150"},
      {longPiecewise("#", "x < #", 1000), "2000", "500500"},
      {longPiecewise("#", "x < #", 1000), "21/2", "121/2"},
      {longPiecewise("#", "x >= 100 - #", 100), "100", "5050"},
      {longPiecewise("#", "#*Pi < x <= (# + 1)*Pi", 100), "101*Pi", "5050*Pi"},
      {longPiecewise("a#", "x < #", 50), "50", longSum("a#", 50)},
      {"x*Floor[x]", "100000", "333330833325000"},
      {"x*Sign[Sin[x]]", "1000*Pi", "-500*Pi^2"},
      {"x*Sign[Sin[x]]", "1000000*Pi", "-500000*Pi^2"},
  };
  for (const auto& [integrand, upper, value] : cases) {
    const TestArena arena;
    EXPECT_EQ(write(outcomeFromZero(integrand, upper).result), write(readTyped(value))) << integrand.substr(0, 60);
  }
}

TEST(LargeInput, TheRefusalOfTooManyStepsNamesThem) {
  const TestArena arena;
  const Outcome outcome = outcomeFromZero("Floor[x]/(1 + x)", "1000000");
  EXPECT_EQ(outcome.status, Status::Unsolved);
  EXPECT_NE(outcome.message.find("steps of the integrand are too many"), std::string::npos) << outcome.message;
}

TEST(LargeInput, ALongMaxMeetsTheLimitOfSize) {
  const TestArena arena;
  const Outcome outcome = outcomeOf("Max[" + test::repeatedForm("#*x - #^2", 100, ", ") + "]");
  EXPECT_EQ(outcome.status, Status::Limit);
  EXPECT_EQ(outcome.limit, Limit::Size);
}

TEST(LargeInput, TheAnswerGrowsLikeTheIntegrand) {
  const auto integrandsOf = [](int count) {
    return std::array{longSum("c*Sin[#*x]", count), longSum("x^#*Log[x]", count),
                      longPiecewise("Sin[#*x]", "x < #", count)};
  };
  const auto lengthOfAnswer = [](const std::string& integrand) {
    const TestArena arena;
    const Outcome outcome = outcomeOf(integrand);
    EXPECT_EQ(outcome.status, Status::Solved) << integrand.substr(0, 60);
    return write(outcome.result).size();
  };
  const std::array shorter = integrandsOf(100);
  const std::array longer = integrandsOf(400);
  for (std::size_t i = 0; i < shorter.size(); ++i)
    EXPECT_LT(lengthOfAnswer(longer[i]), 5 * lengthOfAnswer(shorter[i])) << shorter[i].substr(0, 60);
}

}  // namespace
}  // namespace integrum::core
