// What patterns bind and in which order, what rejects a binding, and how that is explained.
#include "compiler/interpreter/interpreter.h"

#include <gtest/gtest.h>

#include "compiler/front/load.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/match/sharing.h"
#include "tests/support/random_expr.h"

namespace integrum::compiler {
namespace {

using core::Expr;

Program programOf(const std::string& text) {
  LoadResult loaded = loadProgramText("test.m", text);
  EXPECT_FALSE(loaded.diagnostics.hasErrors()) << loaded.diagnostics.render();
  return std::move(loaded.program);
}

// The names a to d, m, n and p are free of x.
Expr bindingsOf(const std::string& pattern, const std::string& subject) {
  std::string conditions = "True";
  for (const std::string name : {"a", "b", "c", "d", "m", "n", "p"}) {
    if (pattern.find(name + "_") != std::string::npos) conditions.append(" && FreeQ[").append(name).append(", x]");
  }
  const Program program = programOf("Int[" + pattern + ", x_Symbol] := 0 /; " + conditions);
  const Expr e = core::read(subject);
  core::ExprVector rows;
  for (const Locals& locals : Interpreter::bindings(program.files.at(0).rules.at(0).clause, {&e, 1})) {
    rows.push_back(core::list(locals));
  }
  return core::list(rows);
}

TEST(Interpreter, BindsPatternsInOrder) {
  const char* const kCases[][3] = {
      {"b_.*x_", "2*c*d*x", "{{2*c*d}}"},
      {"a_. + b_.*x_", "x", "{{0, 1}}"},
      {"a_ + b_.*x_", "x", "{}"},
      {"a_. + b_*x_", "1 + x", "{}"},
      {"a_. + b_.*x_", "c + d + 2*x", "{{c + d, 2}}"},
      {"a_. + b_.*x_", "1 + x + x^2", "{}"},
      {"a_. + b_.*x_", "c*x + d*x", "{}"},
      {"x_^m_.", "x", "{{1}}"},
      {"x_^m_", "x", "{}"},
      {"x_^m_", "x^x", "{}"},
      {"u_^m_.", "x^2", "{{x, 2}, {x^2, 1}}"},
      {"1/Sqrt[u_]", "(1 + x)^(-1/2)", "{{1 + x}}"},
      {"(a_ + x_)^m_.*(c_ + x_)^n_.", "(1 + x)*(2 + x)^3", "{{1, 1, 2, 3}, {2, 3, 1, 1}}"},
      {"(a_ + x_)*(c_ + x_)", "1 + x", "{}"},
      {"a_*u_", "2*c*x*Log[x]", "{{2*c, x*Log[x]}}"},
      {"u_.*Log[v_]", "2*Log[x]", "{{2, x}}"},
      {"u_ + v_.", "1 + x", "{{1, x}, {x, 1}, {1 + x, 0}}"},
      {"u_. + v_", "1 + x", "{{1, x}, {x, 1}, {0, 1 + x}}"},
      {"u_*v_", "2*c*x", "{{2, c*x}, {c, 2*x}, {x, 2*c}, {2*c, x}, {2*x, c}, {c*x, 2}}"},
      {"a_ + Optional[b_.*x_] + c_.*x_^2", "1 + 3*x^2", "{{1, 0, 3}}"},
      {"a_ + Optional[b_.*x_] + c_.*x_^2", "1 + x + 3*x^2", "{{1, 1, 3}}"},
      {"Optional[(d_.*x_)^m_.]*u_", "x*Log[x]", "{{1, 1, Log[x]}, {1, 0, x*Log[x]}}"},
      {"u_Plus*v_", "x*(1 + x)", "{{1 + x, x}}"},
      {"u_^n_Integer", "Sqrt[x]", "{}"},
      {"F_[u_]", "Sin[x]", "{{Sin, x}}"},
      {"F_[u_]", "f[x, 1]", "{}"},
      {"F_[u__, v__]", "f[1, 2, x]", "{{f, {1}, {2, x}}, {f, {1, 2}, {x}}}"},
      {"F_[u__Integer, v__]", "f[1, x, 2]", "{{f, {1}, {x, 2}}}"},
  };
  for (const auto& [pattern, subject, expected] : kCases) {
    const core::ScopedArena arena;
    EXPECT_EQ(bindingsOf(pattern, subject), core::read(expected)) << pattern << " on " << subject;
  }
}

TEST(Interpreter, SharesALongSumInBoundedWays) {
  const core::ScopedArena arena;
  std::string sum = "x";
  for (int k = 2; k <= 40; ++k) sum += "+x^" + std::to_string(k);
  EXPECT_EQ(bindingsOf("u_ + v_", sum).size(), core::match::kMostSharings);
}

constexpr const char* kRules = R"(
Half[n_Integer] := n/2 /; EvenQ[n]
SmallQ[n_] := True /; n < 3
Forever[n_] := Forever[n + 1]
(* name: pair *)
Int[(a_ + x_)^m_*(c_ + x_)^n_, x_Symbol] := With[{q = 1/(m + 1)}, {q, a} /; a > 1] /; FreeQ[{a, c, m, n}, x] && IntegerQ[m]
(* name: same *)
Int[Sin[u_]*Cos[u_], x_Symbol] := u
Int[x_^n_, x_Symbol] := Half[n] /; FreeQ[n, x]
Int[x_^n_, x_Symbol] := 0 /; FreeQ[n, x] && Not[SmallQ[n]]
Int[Erf[x_], x_Symbol] := Forever[0]
Int[u_, x_Symbol] := False
)";

TEST(Interpreter, TakesTheFirstRuleWithABindingThatIsNotRejected) {
  const Program program = programOf(kRules);
  const Interpreter interpreter(program);
  const core::ScopedArena arena;
  const char* const kCases[][2] = {
      {"(2 + x)^2*(3 + x)^3", "{1/3, 2}"},
      {"(2 + x)^p*(3 + x)^3", "{1/4, 3}"},
      {"(3 + x)^3/(2 + x)", "{1/4, 3}"},
      {"(1 + x)^2*(3 + x)^3", "{1/4, 3}"},
      {"(1 + x)^2/(3 + x)", "False"},
      {"Sin[2*x]*Cos[2*x]", "2*x"},
      {"Sin[x]*Cos[2*x]", "False"},
      {"x^6", "3"},
      {"x^5", "0"},
      {"1/x", "False"},
  };
  for (const auto& [integrand, result] : kCases) {
    EXPECT_EQ(interpreter.apply(core::read(integrand)).result, core::read(result)) << integrand;
  }
  EXPECT_THROW(interpreter.apply(core::read("Erf[x]")), core::LimitReached);
  EXPECT_EQ(interpreter.apply(core::read("x^6")).result, 3);
}

TEST(Interpreter, ExplainsWhatFailed) {
  const Program program = programOf(kRules);
  const Interpreter interpreter(program);
  const core::ScopedArena arena;
  const char* const kCases[][3] = {
      {"pair", "(2 + x)^p*(3 + x)^3", "condition fails: IntegerQ[m] (line 6)"},
      {"pair", "(2 + x)^p*(3 + x)^3", "binding 2: a = 3, m = 3, c = 2, n = p\n  the rule applies"},
      {"pair", "(1 + x)^2/(3 + x)", "the body rejects it at Greater[a, 1]"},
      {"pair", "(1 + x)^2/(3 + x)", "the result is undefined"},
      {"pair", "(1 + x)^x*(2 + x)^x", "m_ cannot be x, which is not free of x"},
      {"pair", "(1 + x)^2*(2 + x)^2*Log[x]", "takes the factor Log[x]"},
      {"pair", "(1 + x)^2", "cannot be shared out"},
      {"pair", "Sin[x]*x^2", "x has no constant term for a_"},
      {"same", "Sin[x]*Tan[x]", "matches Cos[u_]"},
      {"same", "Sin[x]*Cos[2*x]", "condition fails: one value for u"},
  };
  for (const auto& [rule, integrand, expected] : kCases) {
    const std::string text = interpreter.explain(interpreter.findRule(rule).value_or(0), core::read(integrand));
    EXPECT_NE(text.find(expected), std::string::npos) << text;
  }
}

}  // namespace
}  // namespace integrum::compiler
