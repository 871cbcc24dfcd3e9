// The engine's statuses and limits, with rules written as C++ functions.
#include "runtime/driver/driver.h"

#include <gtest/gtest.h>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

Expr integralOf(Expr u) { return call(Builtin::Int, {u, variable()}); }

// Powers and sums, then whatever `extra` gives.
class ToyRules final : public RuleSet {
 public:
  explicit ToyRules(Expr (*extra)(Expr)) : extra_(extra) {}

  Rewrite apply(Expr u) const override {
    if (u.base() == variable()) return {&kInfo, u * variable() / (u.exponent() + 1)};
    if (u.isSum()) return {&kInfo, mapOperands(u, integralOf)};
    const Expr result = extra_(u);
    return {result ? &kInfo : nullptr, result};
  }
  std::span<const RuleInfo> rules() const override { return {&kInfo, 1}; }

 private:
  static constexpr RuleInfo kInfo{"toy", "", "", "", 0};
  Expr (*extra_)(Expr);
};

Outcome runToy(const char* integrand, Expr (*extra)(Expr), const EngineOptions& options = {}, const char* name = "x") {
  const ToyRules rules(extra);
  const RuleSet* sets[] = {&rules};
  return integrate(read(integrand), symbol(name), sets, options);
}

Expr noRule(Expr /*u*/) { return {}; }

TEST(Engine, TellsSolvedFromPartialAndUnsolved) {
  ScopedArena arena;
  EXPECT_EQ(runToy("x+x^2", noRule).result, read("x^2/2+x^3/3"));
  const Outcome partial = runToy("x+f[x]", noRule);
  EXPECT_EQ(partial.status, Status::Partial);
  EXPECT_EQ(partial.result, read("x^2/2+Int[f[x],x]"));
  EXPECT_EQ(partial.stuck, std::vector<Expr>{read("f[x]")});
  const Outcome unsolved = runToy("f[x]+g[x]", noRule);
  EXPECT_EQ(unsolved.status, Status::Unsolved);
  EXPECT_EQ(unsolved.result, read("Int[f[x]+g[x],x]"));
}

TEST(Engine, TakesAnyVariable) {
  ScopedArena arena;
  EXPECT_EQ(runToy("t^x", noRule, {}, "t").result, read("t^(x+1)/(x+1)"));
}

TEST(Engine, SubstitutesAfterIntegratingAndRecordsSteps) {
  ScopedArena arena;
  const Outcome outcome =
      runToy("Log[x]/x", [](Expr) { return read("Subst[Int[x,x],x,Log[x]]"); }, {.recordSteps = true});
  EXPECT_EQ(outcome.result, read("Log[x]^2/2"));
  ASSERT_EQ(outcome.steps.size(), 2U);
  EXPECT_EQ(outcome.steps[1].problem, variable());
  EXPECT_EQ(outcome.steps[1].depth, 1);
}

TEST(Engine, NoticesCycles) {
  ScopedArena arena;
  EXPECT_EQ(runToy("f[x]", [](Expr u) { return integralOf(1 / u); }).status, Status::Unsolved);
}

TEST(Engine, GivesUpOnTriesThatBranch) {
  ScopedArena arena;
  // Unbounded, this tree has 3^12 leaves, which is past the limit on steps.
  const auto branching = [](Expr u) {
    for (const char* name : {"f", "g", "h"}) {
      if (u.node()->depth < 14 && tryIntegrate(call(symbol(name), {u}))) return u;
    }
    return Expr();
  };
  EXPECT_EQ(runToy("f[x]", branching).status, Status::Unsolved);
}

TEST(Engine, WithholdsAnAnswerThatDividesByZeroForSomeSigns) {
  ScopedArena arena;
  EXPECT_EQ(runToy("a^x", [](Expr) { return read("x/(a-Sqrt[a^2])"); }).status, Status::Unsolved);
  EXPECT_EQ(runToy("a^x", [](Expr) { return read("Log[x+Sqrt[x^2]]"); }).status, Status::Unsolved);
  EXPECT_EQ(runToy("a^x", [](Expr) { return read("x/(2*a-Sqrt[a^2])"); }).status, Status::Solved);
  EXPECT_EQ(runToy("1/(a-Sqrt[a^2])", [](Expr u) { return u * variable(); }).status, Status::Solved);
}

TEST(Engine, StopsAtEachLimit) {
  ScopedArena arena;
  const auto endless = [](Expr u) { return integralOf(call(u.head(), {u[0] + 1})); };
  const auto doubling = [](Expr u) { return integralOf(call(u.head(), {u, u})); };
  EXPECT_EQ(runToy("f[x]", endless, {.mostSteps = 50}).limit, Limit::Steps);
  EXPECT_EQ(runToy("f[x]", endless, {.mostDepth = 50}).limit, Limit::Depth);
  EXPECT_EQ(runToy("f[x]", doubling).limit, Limit::Size);
  arena.setBudget({.deadline = std::chrono::steady_clock::now()});
  EXPECT_EQ(runToy("f[x]", endless).limit, Limit::Time);
}

}  // namespace
}  // namespace integrum::core
