// Generated trees pick the same rule and binding as the interpreter, and build the same result.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <set>

#include "builtinRules.h"
#include "compiler/front/load.h"
#include "compiler/interpreter/interpreter.h"
#include "compiler/tree/guard_plan.h"
#include "compiler/verify/instances.h"
#include "constructRules.h"
#include "runtime/engine/engine.h"
#include "runtime/io/reader.h"
#include "runtime/match/compiled_rules.h"
#include "tests/compiler/emit/random_integrand.h"
#include "tests/support/arena.h"
#include "tests/support/sanitizers.h"

namespace integrum::compiler {
namespace {

using core::Expr;

// A rule set itself, so that it runs inside an engine, which the helpers that integrate need.
class Comparison final : public core::RuleSet {
 public:
  Comparison(const std::string& path, const core::RuleSet& generated, const core::RuleSet& forHelpers)
      : loaded_(loadProgram({INTEGRUM_SOURCE_DIR + path})),
        interpreter_(loaded_.program),
        generated_(static_cast<const core::match::CompiledRules&>(generated)),
        forHelpers_{&forHelpers} {
    EXPECT_FALSE(loaded_.diagnostics.hasErrors()) << loaded_.diagnostics.render();
    EXPECT_EQ(generated.rules().size(), interpreter_.rules().size());
    const CostModel costs(loaded_.program);
    for (const RuleGroup& group : groupRules(loaded_.program)) {
      if (!group.form()) plans_.push_back(planGuards(group, costs));
    }
  }

  void check(Expr integrand) const { core::rewriteOnce(integrand, *this, forHelpers_); }

  void checkRandom(int count) const {
    for (int seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
      const core::TestArena arena;
      check(RandomIntegrand(seed).next());
    }
  }

  void checkInstancesOfEveryRule() const {
    const RuleContext context{loaded_.program, interpreter_, {forHelpers_[0]}};
    for (std::size_t index = 0; index < rules().size(); index += test::kThinning) {
      const core::TestArena arena;
      const Rule& rule = interpreter_.rule(index);
      const SearchResult found = rule.form ? SearchResult() : findInstances(context, rule, {.count = 3});
      EXPECT_FALSE(found.instances.empty() && rule.instances.empty()) << rule.name << ": " << found.obstacle;
      for (const Instance& instance : found.instances) check(instance.integrand);
      for (const std::string& instance : rule.instances) check(core::read(instance));
    }
  }

  core::Rewrite apply(Expr integrand) const override {
    SCOPED_TRACE(core::write(integrand));
    if (core::isOperatorCall(integrand)) return applyOperator(integrand);
    checkEveryShape(integrand);
    core::ExprVector binding;
    const core::Rewrite actual = orLimit([&] { return generated_.apply(integrand, binding); });
    const core::Rewrite expected = orLimit([&] { return interpreter_.apply(integrand); });
    EXPECT_EQ(placeOf(actual.rule), placeOf(expected.rule));
    EXPECT_EQ(actual.result, expected.result);
    if (expected.rule == nullptr) return {};
    const std::size_t index = expected.rule - rules().data();
    Locals slots = interpreter_.applyRule(index, integrand).value_or(Application{}).locals;
    slots.resize(interpreter_.rule(index).clause.slotCount);
    EXPECT_EQ(Locals(binding.begin(), binding.end()), slots);
    fired_.insert(expected.rule->name);
    return {};
  }

  core::Rewrite applyOperator(Expr call) const override {
    const core::Rewrite actual = generated_.applyOperator(call);
    const core::Rewrite expected = interpreter_.applyOperator(call);
    EXPECT_EQ(placeOf(actual.rule), placeOf(expected.rule));
    EXPECT_EQ(actual.result, expected.result);
    return {};
  }

  std::span<const core::RuleInfo> rules() const override { return interpreter_.rules(); }
  bool hasFired(const std::string& rule) const { return fired_.contains(rule); }

 private:
  // A helper may find a random integrand too large; then both sides must, for the same reason.
  template <class Apply>
  static core::Rewrite orLimit(const Apply& apply) {
    try {
      return apply();
    } catch (const core::LimitReached& limit) {
      return {nullptr, core::stringAtom(limit.what())};
    }
  }

  // Also the shapes that come after the winner: each has the interpreter's bindings in the same order, less some that
  // fail a screen, and is offered if any are left.
  void checkEveryShape(Expr integrand) const {
    core::match::Matcher matcher(integrand);
    const std::span<const std::uint64_t> offered = generated_.offeredGroups(integrand, matcher);
    for (std::size_t index = 0; index < generated_.groups().size(); ++index) {
      const core::match::Group& group = generated_.groups()[index];
      const Rule& rule = interpreter_.rule(group.firstRule);
      core::match::Rows rows = matcher.integrandBindings(group.shape);
      EXPECT_TRUE(rows.empty() || index < generated_.leadingGroups() ||
                  ((offered[index / 64] >> (index % 64)) & 1) != 0)
          << rule.name;
      for (Locals& binding : interpreter_.bindingsOfRule(group.firstRule, integrand)) {
        if (!rows.empty() && std::ranges::equal((*rows).values(), std::span(binding).first(rule.clause.slotCount))) {
          ++rows;
          EXPECT_FALSE(failsAScreen(plans_[index], binding, true)) << rule.name << " keeps a binding that must go";
        } else {
          EXPECT_TRUE(failsAScreen(plans_[index], binding, false)) << rule.name << " lacks a binding";
        }
      }
      EXPECT_TRUE(rows.empty()) << rule.name << " has a binding too many, or out of order";
    }
  }

  // A screen that needs confirming is not decisive: it may let a binding through that fails it.
  bool failsAScreen(const GuardPlan& plan, Locals& binding, bool onlyDecisive) const {
    return std::ranges::any_of(plan.screens, [&](int screen) {
      const Term& term = *plan.guards[screen].term;
      return !(onlyDecisive && needsConfirming(term)) && interpreter_.evaluate(term, binding) != core::Builtin::True;
    });
  }

  static std::string placeOf(const core::RuleInfo* rule) {
    if (rule == nullptr) return "no rule";
    return (testing::Message() << rule->name << " (" << rule->method << "; " << rule->reference << ") at " << rule->file
                               << ":" << rule->line)
        .GetString();
  }

  LoadResult loaded_;
  Interpreter interpreter_;
  const core::match::CompiledRules& generated_;
  std::array<const core::RuleSet*, 1> forHelpers_;
  std::vector<GuardPlan> plans_;
  mutable std::set<std::string> fired_;
};

TEST(GeneratedRules, AgreeWithTheInterpreterOnEveryConstruct) {
  const Comparison comparison("/tests/compiler/emit/constructs.m", generated::constructRules(),
                              generated::builtinRules());
  for (const char* integrand : {"1/Sqrt[1-x^2]",
                                "x^98765432109876543210",
                                "(a^2+2*a*x+x^2)^(1/3)",
                                "(3+2*Sqrt[3]*x+x^2)^p",
                                "f[x, 1, 2, a, 3, b]",
                                "f[x, 2, x, 3, a]",
                                "f[1, 1, x]",
                                "f[1, a, x]",
                                "Sin[x^2]*Cos[x^2]^3*x",
                                "Sin[x]*Cos[2*x]",
                                "x^2*ArcTan[x]",
                                "f[x]*ArcTan[x]",
                                "Derivative[n][g][2*x]",
                                "x*f'[x]",
                                "(1+x^2)^2+x",
                                "x^p*(2+x)^p*Sin[x]",
                                "Sqrt[a+b*x]*(a+x+x^2)",
                                "(1+x+Log[x]+x^3)^4",
                                "(1+Sqrt[2]*x)^3*(Sqrt[2]+2*x)^p",
                                "x*Sqrt[1+x]*(2+x)^p*(3+x)^2*(4+x)^3*(5+x^2)^p*Cos[x]",
                                "(2+x)*Sinh[x]/(1+x)",
                                "(2+x)^3*Sinh[x]/(1+x)"}) {
    const core::TestArena arena;
    comparison.check(core::read(integrand));
  }
  comparison.checkRandom(test::thinned(10000));
  if (test::kThinning > 1) return;  // The rarest rules need the whole run.
  for (const core::RuleInfo& rule : comparison.rules().subspan(1))
    EXPECT_TRUE(comparison.hasFired(rule.name)) << rule.name;
}

TEST(GeneratedRules, StopARunawayDefinition) {
  const core::TestArena arena;
  EXPECT_THROW(generated::constructRules().apply(core::read("Erf[x]")), core::LimitReached);
  EXPECT_STREQ(generated::constructRules().apply(core::read("Tan[x]")).rule->name, "any-head");
}

TEST(BuiltinRules, AgreeWithTheInterpreter) {
  const Comparison comparison("/rules", generated::builtinRules(), generated::builtinRules());
  comparison.checkInstancesOfEveryRule();
  comparison.checkRandom(test::thinned(2000));
}

}  // namespace
}  // namespace integrum::compiler
