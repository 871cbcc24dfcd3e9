// What rule text lowers to.
#include <gtest/gtest.h>

#include <utility>

#include "compiler/front/load.h"

namespace integrum::compiler {
namespace {

using LoweringCases = std::vector<std::pair<std::string, std::string>>;

template <class Node>
std::string shownOperands(const std::vector<Node>& nodes, std::string (*show)(const Node&)) {
  std::string text;
  for (const Node& node : nodes) text += (text.empty() ? "" : " ") + show(node);
  return text;
}

// A blank is %slot, then its head and flags: f for free, . for optional, * for a sequence, =0 or =null when absent.
std::string shownPattern(const Pattern& pattern) {
  constexpr const char* kKinds[] = {"", "x", "", "", "+", "*", "^", "call"};
  constexpr const char* kWhenAbsent[] = {"=0", "", "=null"};
  std::string text = kKinds[static_cast<int>(pattern.kind)] + pattern.text;
  if (pattern.kind == Pattern::Kind::Blank) {
    text = "%" + std::to_string(pattern.slot) + text + (pattern.free ? "f" : "") + (pattern.optional ? "." : "") +
           (pattern.sequence ? "*" : "") + kWhenAbsent[static_cast<int>(pattern.whenAbsent)];
  }
  if (!pattern.operands.empty()) text += "(" + shownOperands(pattern.operands, shownPattern) + ")";
  return (pattern.mayBeAbsent ? "?" : "") + text;
}

std::string shownTerm(const Term& term) {
  constexpr const char* kKinds[] = {"",      "",     "'",   "x",      "%",     "+",   "*",  "^",   "",
                                    "apply", "h:",   "d:",  "and",    "or",    "not", "if", "set", "seq",
                                    "guard", "same", "map", "select", "first", "all", "any"};
  std::string text = kKinds[static_cast<int>(term.kind)] + term.text;
  if (term.index >= 0 && term.text.empty()) text += std::to_string(term.index);
  return term.operands.empty() ? text : text + "(" + shownOperands(term.operands, shownTerm) + ")";
}

std::string shownLeftSide(const Clause& clause) {
  return shownOperands(clause.patterns, shownPattern) +
         (clause.conditions.empty() ? "" : " /; " + shownOperands(clause.conditions, shownTerm));
}

Program loadedCleanly(const std::string& text) {
  LoadResult loaded = loadProgramText("folder/t.m", text);
  EXPECT_FALSE(loaded.diagnostics.hasErrors()) << loaded.diagnostics.render();
  return std::move(loaded.program);
}

Rule firstRuleOf(const std::string& text) { return loadedCleanly(text).files.at(0).rules.at(0); }

TEST(Lowering, Patterns) {
  const LoweringCases cases = {
      {"(a_. + b_.*t_)^m_, t_Symbol] := 0 /; FreeQ[{a, b}, t] && FreeQ[m, t]", "^(+(%0f. *(%1f. x)) %2f)"},
      {"1/(x_^2*Sqrt[u_]), x_] := 0", "*(^(%0 -1/2) ^(x -2))"},
      {"Exp[u_]/2*4 - v_, x_] := 0", "+(*(^(E %0) 2) *(%1 -1))"},
      {"Log[v_]*Sin[u_]*z_Plus, x_] := 0", "*(call(Log %0) call(Sin %1) %2Plus)"},
      {"F_[u_, w__]*z__, x_] := 0", "*(call(%0 %1 %2*) %3)"},
      {"x^n_*Log[x_^n_], x_] := 0 /; FreeQ[{n, n + 1}, x]",
       "*(^(x %0f) call(Log ^(x %1f))) /; same(%0 %1) h:FreeQ(+(1 %0) x)"},
      {"x_^m_?OddQ, x_] := 0 /; LtQ[-1, m, 5]", "^(x %0) /; h:OddQ(%0) h:LtQ(-1 %0) h:LtQ(%0 5)"},
      {"u_, x_] := 0 /; FreeQ[u, x] || SumQ[u]", "%0 /; or(h:FreeQ(%0 x) h:SumQ(%0))"},
      {"Optional[(d_. + e_.*x_)^m_.]*u_, x_] := 0", "*(?^(+(%0.=0 *(%1. x)) %2.=0) %3)"},
      {"Optional[u_*b_.*x_^n_.] + Log[n_], x_] := 0 /; FreeQ[b, x]",
       "+(?*(%0 %1f.=0 ^(x %2.=null)) call(Log %3)) /; same(%3 %2)"},
      {"Optional[x_^m_.]*Log[m_], x_] := 0", "*(?^(x %0.=0) call(Log %1)) /; same(%0 %1)"},
  };
  for (const auto& [text, expected] : cases)
    EXPECT_EQ(shownLeftSide(firstRuleOf("Int[" + text).clause), expected) << text;
}

TEST(Lowering, Results) {
  const LoweringCases cases = {
      {"-1/2", "-1/2"},
      {"1 - u/2 + 2^3", "+(9 *(-1/2 %0))"},
      {"Exp[x]/Sqrt[u]", "*(^(E x) ^(%0 -1/2))"},
      {"Sqrt[u^2]", "^(^(%0 2) 1/2)"},
      {"u'[x] + u[[1]]", "+(apply(apply(Derivative(1) %0) x) h:Part(%0 1))"},
      {"2 \\[Star] Int[u /. x -> \"s\", x]", "h:Star(2 Int(h:ReplaceAll(%0 Rule(x 's)) x))"},
      {"With[{q = u, u = q}, u /; 0 < q <= 1]", "seq(set1(%0) set2(%1) guard(and(h:Less(0 %1) h:LessEqual(%1 1)) %2))"},
      {"Module[{q = 1}, If[u, q = 2]; q]", "seq(set1(1) if(%0 set1(2) False) %1)"},
      {"Module[{q, r}, {q, r} = u; r]", "seq(set3(%0) set1(h:Part(%3 1)) set2(h:Part(%3 2)) %3 %2)"},
      {"Which[u, 1, !u, 2]", "if(%0 1 if(not(%0) 2 guard(False False)))"},
      {"Which[u, 1, True, 2]", "if(%0 1 2)"},
      {"Log /@ Select[u, AnyTrue[#, Function[v, v === #]] &]", "map3(select1(%0 any2(%1 h:SameQ(%2 %1))) Log(%3))"},
      {"AllTrue[SelectFirst[u, SumQ], AtomQ]", "all2(first1(%0 h:SumQ(%1)) h:AtomQ(%2))"},
      {"Sum[x^k, {k, u}]", "h:Apply(Plus map1(h:Range(1 %0) ^(x %1)))"},
      {"Table[k, {k, 0, u, 2}]", "map1(h:Range(0 %0 2) %1)"},
      {"Times @@ u", "h:Apply(Times %0)"},
      {"GCD @@ u", "seq(set2(h:Apply(List %0)) set3(h:First(%2)) map1(%2 set3(h:GCD(%3 %1))) %3)"},
      {"(#1 - #2 &)[u, x]", "seq(set1(%0) set2(x) +(%1 *(-1 %2)))"},
      {"RootSum[#^3 + u &, Function[r, Log[r]]]", "RootSum(Function(+(^(Slot(1) 3) %0)) Function(Log(Slot(1))))"},
      {"F[$N]\nF[v_] := v\n$N = 2", "d:F(d:$N)"},
  };
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(shownTerm(firstRuleOf("Int[u_, x_Symbol] := " + text).clause.result), expected) << text;
  }
}

TEST(Lowering, TheVariableInDefinitions) {
  const LoweringCases cases = {
      {"F[a_*x_, x_Symbol] := x /; FreeQ[a, x]", "*(%0f x) x -> x"},
      {"F[u_] := x", "%0 -> x"},
      {"F[x_] := x", "%0 -> %0"},
  };
  for (const auto& [text, expected] : cases) {
    const Clause clause = loadedCleanly(text).definitions.at(0).clauses.at(0);
    EXPECT_EQ(shownLeftSide(clause) + " -> " + shownTerm(clause.result), expected) << text;
  }
}

TEST(Lowering, MatchQBecomesAPredicateOfTheLocalsThatItUses) {
  const Program program =
      loadedCleanly("Int[u_*Log[v_]^m_, x_] := 0 /; FreeQ[m, x] && MatchQ[u, (c_ + x)^m /; FreeQ[c, x] && c == v]");
  const Term& call = program.files.at(0).rules.at(0).clause.conditions.at(0);
  ASSERT_EQ(call.kind, Term::Kind::Defined);
  EXPECT_EQ(shownOperands(call.operands, shownTerm), "%0 %2 %1");
  const Definition& predicate = program.definitions.at(call.index);
  EXPECT_TRUE(predicate.name.ends_with('Q'));
  EXPECT_EQ(shownLeftSide(predicate.clauses.at(0)), "^(+(%0f x) %1f) %2f %3 /; same(%1 %2) h:Equal(%0 %3)");
}

TEST(Lowering, ReadsTheCommentAboveARule) {
  const Rule rule = firstRuleOf(
      "\n(* name: first; method: by parts; twice\n   reference: Rubi 1.1, Rubi 1.2; instance: x\n"
      "   Free text: not a key.\n   instance: f[x, 2] *)\nInt[u_, x_] :=\n  0 (* after *)");
  EXPECT_EQ(rule.name, "first");
  EXPECT_EQ(rule.method, "by parts; twice");
  EXPECT_EQ(rule.references, (std::vector<std::string>{"Rubi 1.1", "Rubi 1.2"}));
  EXPECT_EQ(rule.instances, (std::vector<std::string>{"x", "f[x, 2]"}));
  EXPECT_EQ(rule.clause.text, "Int[u_, x_] :=\n  0");
  EXPECT_EQ(rule.clause.location.line, 6);
}

TEST(Lowering, ADefaultNameIgnoresLayout) {
  const std::string name = firstRuleOf("Int[u_, x_] := 0").name;
  EXPECT_TRUE(name.starts_with("t-")) << name;
  EXPECT_EQ(firstRuleOf("\nInt[u_,x_]:=\n  0").name, name);
  EXPECT_NE(firstRuleOf("Int[u_, x_] := 1").name, name);
}

}  // namespace
}  // namespace integrum::compiler
