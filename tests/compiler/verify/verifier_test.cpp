// The verifier passes right rules, and finds the faults that show only for some values.
#include "compiler/verify/verifier.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "compiler/front/load.h"
#include "compiler/verify/mutation.h"
#include "runtime/expr/arena.h"

namespace integrum::compiler {
namespace {

struct RulesUnderTest {
  explicit RulesUnderTest(LoadResult result) : loaded(std::move(result)) {
    EXPECT_FALSE(loaded.diagnostics.hasErrors()) << loaded.diagnostics.render();
    core::useDeclarationsOf(interpreter);
  }
  const std::vector<Rule>& rules() const { return loaded.program.files.at(0).rules; }

  core::ScopedArena arena;
  LoadResult loaded;
  Interpreter interpreter{loaded.program};
  RuleContext context{loaded.program, interpreter, {&interpreter}};
};

LoadResult rightRules() { return loadProgram({INTEGRUM_SOURCE_DIR "/tests/compiler/verify/right.m"}); }

Verification verifyText(const std::string& text, std::uint64_t seed = 1) {
  const RulesUnderTest test(loadProgramText("lone.m", text));
  return verifyRule(test.context, test.rules().at(0), {.seed = seed});
}

TEST(Verifier, PassesRightRulesOnSeveralInstances) {
  const RulesUnderTest test(rightRules());
  for (const Rule& rule : test.rules()) {
    for (const std::uint64_t seed : {1, 2, 3}) {
      const Verification verification = verifyRule(test.context, rule, {.seed = seed});
      EXPECT_EQ(verification.finding, Finding::Verified) << rule.name << ": " << verification.message;
      EXPECT_GE(verification.checked.size(), 3U) << rule.name << " with seed " << seed;
    }
  }
}

TEST(Verifier, FindsFaultsThatShowOnlyForSomeValues) {
  const char* const kWrongRules[] = {
      // A root of a product, wrong when both factors are negative.
      "Int[1/(a_ + b_.*x_^2), x_Symbol] := ArcTan[Sqrt[b]*x/Sqrt[a]]/Sqrt[a*b] /; FreeQ[{a, b}, x]",
      // Wrong to the left of the origin.
      "Int[Sqrt[x_^2], x_Symbol] := x^2/2",
      // Needs GtQ: PosQ also holds for a symbol.
      "Int[1/Sqrt[a_ + b_.*x_^2], x_Symbol] := ArcSinh[Rt[b, 2]*x/Sqrt[a]]/Rt[b, 2] /; FreeQ[{a, b}, x] && PosQ[a]",
      // Wrong in the last alternative alone.
      "Int[(a_*x_)^m_, x_Symbol] := a^m*Int[x^m, x] /; FreeQ[{a, m}, x] && (GtQ[a, 0] || GtQ[a, 1] || LtQ[a, -4])",
      // Wrong in one narrow branch.
      "Int[(a_ + b_.*x_)^m_, x_Symbol] := If[EqQ[a^2, 7*b*m], 2, 1]*(a + b*x)^(m + 1)/(b*(m + 1)) /; FreeQ[{a,b,m}, x]",
      // Wrong only where the term is absent.
      "Int[Optional[b_.*x_] + c_.*x_^2 + a_, x_Symbol] := If[b == 0, 0, a*x + b*x^2/2 + c*x^3/3] /; FreeQ[{a,b,c},x]",
      // The exponent may hold the variable.
      "Int[x_^m_, x_Symbol] := x^(m + 1)/(m + 1)",
      // The factor in front of the integral is not piecewise constant.
      "Int[u_*Sqrt[x_^3], x_Symbol] := Sqrt[x^3]/x*Int[u*x, x]",
      // The chain rule is missing.
      "Int[Sin[a_ + b_.*x_], x_Symbol] := Subst[Int[Sin[x], x], x, a + b*x] /; FreeQ[{a, b}, x]",
  };
  for (const char* text : kWrongRules) {
    for (const std::uint64_t seed : {1, 2, 3}) EXPECT_EQ(verifyText(text, seed).finding, Finding::Wrong) << text;
  }
}

TEST(Verifier, ReachesABranchWhoseTestIsRepeated) {
  std::string factors;
  for (int i = 0; i < 9; ++i) factors += "If[PosQ[a], 1, -1]*";
  const std::string rule = "Int[a_ + x_, x_Symbol] := " + factors + "(a + x)^2/2 /; FreeQ[a, x]";
  for (std::uint64_t seed = 1; seed <= 10; ++seed) EXPECT_EQ(verifyText(rule, seed).finding, Finding::Wrong);
}

TEST(Verifier, VariesTheAuthorsInstance) {
  const std::string rule =
      "Int[(a_ + a_*x_)^m_, x_Symbol] := a^m*Int[(1 + x)^m, x] /; FreeQ[a, x] && Denominator[m] === 617";
  EXPECT_EQ(verifyText("(* instance: (2 + 2*x)^(1/617) *)\n" + rule).finding, Finding::Wrong);
}

TEST(Verifier, ShowsTheCounterexample) {
  const std::string message = verifyText("Int[x_^m_, x_Symbol] := x^(m + 1)/m /; FreeQ[m, x]").message;
  for (const char* part : {"integrand: x^m", "bindings:  m = m", "result:    x^(1 + m)/m", "x = ", ", derivative "}) {
    EXPECT_NE(message.find(part), std::string::npos) << part << " in " << message;
  }
}

TEST(Verifier, FailsARuleWithNoInstanceAndNamesTheCondition) {
  const Verification verification = verifyText("Int[x_^m_, x_Symbol] := x^(m + 1)/(m + 1) /; GtQ[m, 2] &&\nLtQ[m, 1]");
  EXPECT_EQ(verification.finding, Finding::NoInstance);
  EXPECT_NE(verification.message.find("condition at 2:1"), std::string::npos) << verification.message;
}

TEST(Verifier, UsesAndChecksTheAuthorsInstance) {
  const std::string head = "Int[x_^m_, x_Symbol] := ";
  const std::string condition = " /; IntegerQ[m] && EqQ[Mod[m, 1000], 617]";
  const std::string rule = head + "x^(m + 1)/(m + 1)" + condition;
  EXPECT_EQ(verifyText(rule).finding, Finding::NoInstance);
  EXPECT_EQ(verifyText("(* instance: x^617 *)\n" + rule).checked.at(0), "x^617");
  EXPECT_EQ(verifyText("(* instance: x^617 *)\n" + head + "x^m" + condition).finding, Finding::Wrong);
  EXPECT_EQ(verifyText("(* instance: x^616 *)\n" + rule).finding, Finding::BadInstance);
}

TEST(Verifier, DependsOnTheSeedAndNotOnEarlierWork) {
  RulesUnderTest test(rightRules());
  const Rule& rule = test.rules().at(5);
  const std::vector<std::string> first = verifyRule(test.context, rule).checked;
  test.arena.reset();
  for (const Rule& other : test.rules()) verifyRule(test.context, other);
  EXPECT_EQ(verifyRule(test.context, rule).checked, first);
  EXPECT_NE(verifyRule(test.context, rule, {.seed = 2}).checked, first);
}

TEST(Instances, CoverSymbolsNumbersAndAbsentTerms) {
  const RulesUnderTest test(
      loadProgramText("lone.m", "Int[(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] := 0 /; FreeQ[{a, b, c, p}, x]"));
  const std::vector<Instance> found = findInstances(test.context, test.rules().at(0), {.count = 30}).instances;
  const auto has = [&](bool (*fits)(core::Expr)) {
    return std::any_of(found.begin(), found.end(), [&](const Instance& instance) { return fits(instance.integrand); });
  };
  EXPECT_TRUE(has([](core::Expr e) { return e.exponent().isSymbol() && e.base()[0].isSymbol(); }));
  EXPECT_TRUE(has([](core::Expr e) { return e.exponent().isFraction() && e.base()[0].isNegativeNumber(); }));
  EXPECT_TRUE(has([](core::Expr e) { return e.exponent().isInteger() && e.base()[0].isPositiveNumber(); }));
  EXPECT_TRUE(has([](core::Expr e) { return e.base().size() == 2; }));
}

TEST(Mutation, IsCaught) {
  const RulesUnderTest test(rightRules());
  MutationTally total;
  for (const Rule& rule : test.rules()) total.add(mutateRule(test.context, rule, 1, 12));
  EXPECT_GE(total.caught, 100U);
  EXPECT_GE(total.percentCaught(), 98) << testing::PrintToString(total.missed);
}

TEST(Mutation, TellsApartMutantsThatChangeNothing) {
  const RulesUnderTest test(loadProgramText("lone.m", "Int[1/x_, x_Symbol] := Log[2*x]"));
  const MutationTally tally = mutateRule(test.context, test.rules().at(0), 1, 10);
  EXPECT_EQ(tally.caught, 1U);    // -Log[2*x]
  EXPECT_EQ(tally.harmless, 1U);  // Log[3*x]
}

}  // namespace
}  // namespace integrum::compiler
