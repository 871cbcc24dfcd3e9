// A slip in a declaration, or in an operator's rule, must be found.
#include <gtest/gtest.h>

#include "compiler/front/load.h"
#include "compiler/verify/declaration_check.h"
#include "runtime/expr/arena.h"

namespace integrum::compiler {
namespace {

// Of the text's first rule, or else of its first function.
Verification verifyFirst(const std::string& text) {
  const LoadResult loaded = loadProgramText("declared.m", text);
  EXPECT_EQ(loaded.diagnostics.render(), "");
  const Interpreter interpreter(loaded.program);
  const core::ScopedArena arena;
  core::useDeclarationsOf(interpreter);
  const RuleContext context{loaded.program, interpreter, {&interpreter}};
  const std::vector<Rule>& rules = loaded.program.files.at(0).rules;
  return rules.empty() ? verifyFunction(context, loaded.program.functions.at(0)) : verifyRule(context, rules[0]);
}

struct Pair {
  std::string right;
  std::string wrong;
};

void expectToldApart(const std::string& before, const Pair& pair, const std::string& after) {
  const Verification right = verifyFirst(before + pair.right + after);
  EXPECT_EQ(right.finding, Finding::Verified) << pair.right << ": " << right.message;
  EXPECT_EQ(verifyFirst(before + pair.wrong + after).finding, Finding::Wrong) << pair.wrong;
}

TEST(DeclarationCheck, FindsASlipInEachKindOfClaim) {
  const Pair kOptions[] = {
      {R"("Derivatives" -> {z -> (J[m - 1, z] - J[m + 1, z])/2})",
       R"("Derivatives" -> {z -> (J[m - 1, z] + J[m + 1, z])/2})"},
      {R"("Values" -> {J[m_, 0] :> 0 /; GtQ[m, 0]})", R"("Values" -> {J[m_, 0] :> 0 /; IGeQ[m, 0]})"},
      {R"("Values" -> {J[1/2, z_] :> Sqrt[2/Pi]*Sin[z]/Sqrt[z]})",
       R"("Values" -> {J[1/2, z_] :> Sqrt[2/Pi]*Cos[z]/Sqrt[z]})"},
      {R"("Series" -> {{z, 0, n_} :> (z/2)^m*(Sum[(-z^2/4)^k/(Factorial[k]*Gamma[m + k + 1]), {k, 0, n - 1}] + O[z^(2*n)])})",
       R"("Series" -> {{z, 0, n_} :> (z/2)^m*(Sum[(-z^2/4)^k/Gamma[m + k + 1], {k, 0, n - 1}] + O[z^(2*n)])})"},
      {R"("Series" -> {{z, Infinity, n_} :> Sqrt[2/(Pi*z)]*Cos[z - m*Pi/2 - Pi/4] + O[z^(-3/2)]})",
       R"("Series" -> {{z, Infinity, n_} :> Sqrt[2/(Pi*z)]*Cos[z - m*Pi/2 - Pi/4] + O[z^(-2)]})"},
  };
  for (const Pair& pair : kOptions)
    expectToldApart(R"(DeclareFunction[J[m_, z_], "Numerics" -> "acb_hypgeom_bessel_j", )", pair, "]");
  expectToldApart(R"(DeclareFunction[Sinc[z_], "Numerics" -> "acb_sinc", "Symmetry" -> )", {"Even[z]", "Odd[z]"}, "]");
  expectToldApart(R"(DeclareFunction[Beta[a_, b_], "Symmetry" -> Symmetric[a, b], "Numerics" -> )",
                  {"Gamma[a]*Gamma[b]/Gamma[a + b]", "Gamma[a]/Gamma[a + b]"}, "]");
}

TEST(DeclarationCheck, TakesARealFunctionOnBothSidesOfItsStep) {
  const std::string ramp = R"(DeclareFunction[Ramp[u_], "Numerics" -> (u + Inactive[Abs][u])/2, )";
  expectToldApart(ramp + R"("Derivatives" -> {u -> )", {"UnitStep[u]", "1"}, "}]");
  expectToldApart(ramp + R"("Values" -> {Ramp[u_] :> u /; )", {"GtQ[u, 0]", "NumericQ[u]"}, "}]");
}

TEST(Verifier, ChecksRulesWithRealFunctionsOnTheRealAxis) {
  expectToldApart("Int[Abs[a_. + b_.*x_], x_Symbol] := (a + b*x)*", {"Inactive[Abs][a + b*x]", "(a + b*x)"},
                  "/(2*b) /; FreeQ[{a, b}, x] && ComplexFreeQ[{a, b}]");
  expectToldApart("Int[UnitStep[a_ + x_], x_Symbol] := (a + x)*", {"UnitStep[a + x]", "UnitStep[x]"},
                  " /; FreeQ[a, x]");
}

TEST(DeclarationCheck, RefusesNumericsThatGoInACircle) {
  EXPECT_EQ(verifyFirst(R"(DeclareFunction[Loop[z_], "Numerics" -> 1 + Loop[z + 1]])").finding, Finding::NoInstance);
}

TEST(OperatorCheck, FindsAWrongRuleOfEachOperator) {
  const std::string declarations = R"(
DeclareOperator[Limit[u_, x_Symbol -> p_], "Value" -> NLimit[u, x -> p]]
DeclareOperator[Int[u_, {x_Symbol, a_, b_}], "Value" -> NIntegrate[u, {x, a, b}]]
DeclareOperator[Antidifference[u_, x_Symbol], "Check" -> Function[s, (s /. x -> x + 1) - s == u]]
)";
  const Pair kRules[] = {
      {"Limit[(E^(a_.*x_) - 1)/x_, x_Symbol -> 0] := a /; FreeQ[a, x]",
       "Limit[(E^(a_.*x_) - 1)/x_, x_Symbol -> 0] := 1 /; FreeQ[a, x]"},
      {"Limit[E^(a_.*x_), x_Symbol -> Infinity] := 0 /; LtQ[a, 0]",
       "Limit[E^(a_.*x_), x_Symbol -> Infinity] := 0 /; FreeQ[a, x]"},
      {"Int[Cos[x_], {x_Symbol, a_, b_}] := Sin[b] - Sin[a]", "Int[Cos[x_], {x_Symbol, a_, b_}] := Sin[a] - Sin[b]"},
      {"Int[1/(a_ + x_^2), {x_Symbol, 0, Infinity}] := Pi/(2*Sqrt[a]) /; GtQ[a, 0]",
       "Int[1/(a_ + x_^2), {x_Symbol, 0, Infinity}] := Pi/(2*a) /; GtQ[a, 0]"},
      {"Antidifference[x_, x_Symbol] := x*(x - 1)/2", "Antidifference[x_, x_Symbol] := x*(x + 1)/2"},
  };
  for (const Pair& pair : kRules) expectToldApart(declarations, pair, "");
}

TEST(Verifier, ChecksRulesOnUnknownFunctions) {
  expectToldApart("Int[Derivative[n_][f_][a_. + b_.*x_], x_Symbol] := Derivative[n - 1][f][a + b*x]", {"/b", "*b"},
                  " /; FreeQ[{a, b, f, n}, x]");
  expectToldApart("Int[f_'[x_]*f_[x_], x_Symbol] := f[x]^2", {"/2", ""}, "");
  expectToldApart("Int[g''[x_], x_Symbol] := ", {"g'[x]", "g[x]"}, "");
}

}  // namespace
}  // namespace integrum::compiler
