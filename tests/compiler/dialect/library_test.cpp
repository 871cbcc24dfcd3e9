// Each function and construct of Rubi's dialect, on the examples in examples.txt.
#include <gtest/gtest.h>

#include <array>
#include <fstream>

#include "compiler/front/load.h"
#include "compiler/interpreter/interpreter.h"
#include "compiler/verify/rule_context.h"
#include "runtime/engine/eager.h"
#include "runtime/expr/arena.h"
#include "runtime/helpers/comparisons.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"

namespace integrum::compiler {
namespace {

using core::Expr;

struct Example {
  std::string text;
  std::string expected;
  bool sameForm;
};

std::vector<Example> readExamples() {
  std::vector<Example> examples;
  std::ifstream file(INTEGRUM_SOURCE_DIR "/tests/compiler/dialect/examples.txt");
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] == '#') continue;
    const std::size_t arrow = std::min(line.find(" => "), line.find(" ~> "));
    examples.push_back({line.substr(0, arrow), line.substr(arrow + 4), line[arrow + 1] == '='});
  }
  return examples;
}

constexpr const char* kSurroundings = R"(
$Flag = False;
FlagQ[] := TrueQ[$Flag]
Twice[f_, u_] := f[f[u]]
Doubled[u_] := 2*u
Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]
Int[a_*u_, x_Symbol] := a*Int[u, x] /; FreeQ[a, x]
Int[u_Plus, x_Symbol] := IntSum[u, x]
Int[E^x_, x_Symbol] := If[FlagQ[], E^x + 1, E^x]
)";

TEST(RubiDialect, GivesTheValuesOfItsExamples) {
  const std::vector<Example> examples = readExamples();
  ASSERT_GT(examples.size(), 150U);
  std::string text = kSurroundings;
  for (std::size_t i = 0; i < examples.size(); ++i) {
    text.append("Example").append(std::to_string(i)).append("[a_, b_, c_, m_, n_, h_, x_Symbol] := (");
    text.append(examples[i].text).append(")\n");
  }
  const LoadResult loaded = loadProgramText("examples.m", text, Dialect::Rubi);
  ASSERT_EQ(loaded.diagnostics.render(), "");
  const Interpreter interpreter(loaded.program);
  const RuleContext context{loaded.program, interpreter, {&interpreter}};
  for (std::size_t i = 0; i < examples.size(); ++i) {
    const core::ScopedArena arena;
    core::useDeclarationsOf(interpreter);
    const auto definition =
        std::ranges::find(loaded.program.definitions, "Example" + std::to_string(i), &Definition::name);
    Expr value = core::symbol("Rejected");
    runWithinLimits(context, [&] {
      const auto applied =
          interpreter.applyClause(definition->clauses[0], core::read("{a, b, c, m, n, h, x}").operands());
      if (applied) value = core::withoutFinalMarks(applied->result);
    });
    const Expr expected = core::read(examples[i].expected);
    EXPECT_TRUE(examples[i].sameForm ? value == expected : core::eqQ(value, expected))
        << examples[i].text << " gives " << core::write(value) << ", not " << examples[i].expected;
  }
}

}  // namespace
}  // namespace integrum::compiler
