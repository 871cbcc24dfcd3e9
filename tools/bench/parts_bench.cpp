// Google Benchmark on the inner parts: constructing, reading, choosing a rule, the zero test, the tidy, writing.
#include <benchmark/benchmark.h>

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#include "builtinRules.h"
#include "compiler/interpreter/interpreter.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/driver/driver.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "runtime/match/compiled_rules.h"
#include "runtime/tidy/tidy.h"
#include "tools/bench/choosing_program.h"

namespace integrum::bench {
namespace {

using core::Expr;

struct NamedText {
  const char* name;
  const char* text;
};

constexpr NamedText kIntegrands[] = {
    {"rational", "(d + e*x)^3/(a + b*x + c*x^2)^2"},
    {"radical", "(f + g*x)*Sqrt[a + b*x + c*x^2]/(d + e*x)^2"},
    {"elliptic", "x^2/Sqrt[a + b*x^2 + c*x^4]"},
    {"trigonometric", "x^2*Sin[a + b*x]^3"},
};

constexpr NamedText kCandidatesForZero[] = {
    {"nonzero", "(b + c)^2 - 4*a*c"},
    {"polynomial", "(a + b + c)^2 - (a + b)^2 - c*(2*a + 2*b + c)"},
    {"radical", "(1 + Sqrt[a])*(1 - Sqrt[a]) + a - 1"},
};

// Each iteration has an empty arena, or memo tables would answer it. The time includes one reading of the clock.
template <class Prepare, class Work>
void addPart(const std::string& name, Prepare prepare, Work work) {
  const auto measure = [=](benchmark::State& state) {
    core::ScopedArena arena;
    core::useDeclarationsOf(generated::builtinRules());
    while (state.KeepRunning()) {
      arena.reset();
      const auto input = prepare();
      const auto start = std::chrono::steady_clock::now();
      benchmark::DoNotOptimize(work(input));
      state.SetIterationTime(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
  };
  // A fixed count, as preparing can take a thousand times as long as the work.
  constexpr int kIterations = 2000;
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it.
  benchmark::RegisterBenchmark(name.c_str(), measure)->UseManualTime()->Iterations(kIterations);
}

Expr untidyAnswer(const char* integrand) {
  const core::RuleSet* const rules[] = {&generated::builtinRules()};
  return core::integrate(core::read(integrand), core::variable(), rules, {.tidy = false}).result;
}

void addConstructing() {
  const auto symbols = [] { return std::vector{core::symbol("a"), core::symbol("b"), core::symbol("c")}; };
  addPart("construct/quadratic", symbols, [](const std::vector<Expr>& s) {
    return s[0] + s[1] * core::variable() + s[2] * core::power(core::variable(), 2);
  });
  addPart("construct/sum-of-100", symbols, [](const std::vector<Expr>& s) {
    std::vector<Expr> terms;
    for (int k = 100; k > 0; --k) terms.push_back(s[k % 3] * core::power(core::variable(), k) / k);
    return core::sum(terms);
  });
}

void addStages(const std::string& name, const char* text, const compiler::Interpreter& interpreter) {
  const auto* tree = static_cast<const core::match::CompiledRules*>(&generated::builtinRules());
  const auto integrand = [text] { return core::read(text); };
  const auto untidy = [text] { return untidyAnswer(text); };
  const auto answer = [text] { return core::tidyAntiderivative(untidyAnswer(text)); };
  const auto typed = [text] { return text; };
  addPart("read/" + name, typed, core::read);
  addPart("choose/tree/" + name, integrand, [tree](Expr e) { return tree->choose(e); });
  addPart("choose/interpreter/" + name, integrand, [&interpreter](Expr e) { return interpreter.apply(e).rule; });
  addPart("tidy/" + name, untidy, core::tidyAntiderivative);
  addPart("write/" + name, answer, [](Expr e) { return core::write(e); });
}

void runPartsBench() {
  const compiler::Program program = loadChoosingProgram();
  const compiler::Interpreter interpreter(program);
  addConstructing();
  for (const NamedText& candidate : kCandidatesForZero) {
    const auto expression = [candidate] { return core::read(candidate.text); };
    addPart(std::string("zero-test/") + candidate.name, expression, core::isZero);
  }
  for (const NamedText& integrand : kIntegrands) addStages(integrand.name, integrand.text, interpreter);
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace
}  // namespace integrum::bench

int main(int argc, char** argv) {
  try {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    integrum::bench::runPartsBench();
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "parts_bench: error: %s\n", error.what());
    return 2;
  }
}
