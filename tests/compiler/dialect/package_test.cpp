// A rule set in Rubi's dialect verifies, compiles and integrates, and its tree agrees with the interpreter.
#include <gtest/gtest.h>

#include <array>

#include "compiler/front/load.h"
#include "compiler/verify/verifier.h"
#include "dialectRules.h"
#include "runtime/check/antiderivative_check.h"
#include "runtime/engine/engine.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "tests/compiler/emit/random_integrand.h"
#include "tests/support/sanitizers.h"

namespace integrum::compiler {
namespace {

class DialectPackage : public testing::Test {
 protected:
  DialectPackage() { core::useDeclarationsOf(interpreter_); }

  // The rule that each chooses, and its result.
  void expectSameStep(core::Expr integrand) const {
    const auto step = [&](const core::RuleSet& rules) {
      const core::Rewrite rewrite = core::rewriteOnce(integrand, rules, std::array{&rules});
      return std::string(rewrite.rule->name) + ": " + core::write(rewrite.result);
    };
    EXPECT_EQ(step(generated::dialectRules()), step(interpreter_)) << core::write(integrand);
  }

  static core::Expr integral(core::Expr integrand, const core::RuleSet& rules) {
    core::Trace trace;
    return core::rewriteFully(integrand, std::array{&rules}, {}, trace);
  }

  const LoadResult loaded_ =
      loadProgram({INTEGRUM_SOURCE_DIR "/tests/compiler/dialect/package/Loader.m"}, Dialect::Rubi);
  const Interpreter interpreter_{loaded_.program};
  const RuleContext context_{loaded_.program, interpreter_, {&interpreter_}};
  const core::ScopedArena arena_;
};

TEST_F(DialectPackage, LoadsInTheLoadersOrder) {
  EXPECT_EQ(loaded_.diagnostics.render(), "");
  std::vector<std::string> names;
  for (const RuleFile& file : loaded_.program.files) names.push_back(file.name);
  EXPECT_EQ(names,
            (std::vector<std::string>{"1 Algebraic/1.1 Sums/1.1.1 u+v.m", "1 Algebraic/1.2 (a+b x)^m.m",
                                      "2 Trig/2.1 Inert functions.m", "2 Trig/2.2 Substitutions.m", "3 Other.m"}));
  EXPECT_EQ(interpreter_.rules().size(), 25U);
}

TEST_F(DialectPackage, Verifies) {
  for (std::size_t i = 0; i < interpreter_.rules().size(); i += test::kThinning) {
    const Verification verification = verifyRule(context_, interpreter_.rule(i), {.count = 8});
    EXPECT_EQ(verification.finding, Finding::Verified) << interpreter_.rule(i).clause.text << "\n"
                                                       << verification.message;
    for (const std::string& integrand : verification.checked) expectSameStep(core::read(integrand));
  }
}

TEST_F(DialectPackage, AgreesWithTheInterpreterOnRandomIntegrands) {
  for (int seed = 0; seed < test::thinned(200); ++seed) expectSameStep(RandomIntegrand(seed).next());
}

TEST_F(DialectPackage, Integrates) {
  for (const char* text :
       {"Cos[a + b*x]^3", "Sinh[2*x]", "Cosh[x]^2", "x^2*Cos[x]", "Cos[x]/Sin[x]", "1/Cos[x]^2", "Coth[x]",
        "Sin[x]*Cos[3*x]", "Cos[x]^3*Sqrt[Sin[x]]", "Cosh[x]/(1 + Sinh[x]^2)", "1/(x^3 - 1)", "1/(3 - x^2)",
        "1/(1 + Sqrt[x])", "E^x/(1 + E^(2*x))", "x^3*Log[x]", "Log[x]/x", "f''[x]", "x!*PolyGamma[0, x + 1]"}) {
    const core::Expr integrand = core::read(text);
    const core::Expr answer = integral(integrand, generated::dialectRules());
    EXPECT_EQ(answer, integral(integrand, interpreter_)) << text;
    EXPECT_FALSE(answer.has(core::kHasIntegral)) << text << " gives " << core::write(answer);
    EXPECT_EQ(core::checkAntiderivative(integrand, answer, core::variable()).verdict, core::Verdict::Right) << text;
  }
}

TEST_F(DialectPackage, LeavesWhatNoRuleTakesActive) {
  EXPECT_EQ(integral(core::read("x + Sqrt[3 + Cos[x]]"), generated::dialectRules()),
            core::read("x^2/2 + Int[Sqrt[3 + Cos[x]], x]"));
}

TEST(RubiDialect, FindsAWrongInertRule) {
  const LoadResult loaded =
      loadProgramText("wrong.m", "Int[sin[a_. + x_], x_Symbol] := cos[a + x] /; FreeQ[a, x]", Dialect::Rubi);
  const Interpreter interpreter(loaded.program);
  const core::ScopedArena arena;
  core::useDeclarationsOf(interpreter);
  EXPECT_EQ(verifyRule({loaded.program, interpreter, {&interpreter}}, interpreter.rule(0)).finding, Finding::Wrong);
}

}  // namespace
}  // namespace integrum::compiler
