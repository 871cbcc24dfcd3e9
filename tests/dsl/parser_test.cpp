// Precedence, statement boundaries, spans and syntax errors.
#include "dsl/parser.h"

#include <gtest/gtest.h>

#include <utility>

namespace integrum::dsl {
namespace {

using TextPair = std::pair<std::string, std::string>;

// The statements in full form, then the errors, joined by " | ".
std::string outcomeOf(const std::string& text) {
  Diagnostics diagnostics;
  std::string outcome;
  for (const Statement& statement : parse(Source("t.m", text), diagnostics))
    outcome += " | " + fullForm(statement.syntax);
  for (const Diagnostic& fault : diagnostics.all()) {
    outcome +=
        " | " + std::to_string(fault.position.line) + ":" + std::to_string(fault.position.column) + " " + fault.message;
  }
  return outcome.empty() ? "" : outcome.substr(3);
}

void expectOutcomes(const std::vector<TextPair>& cases) {
  for (const auto& [text, expected] : cases) EXPECT_EQ(outcomeOf(text), expected) << text;
}

std::string repeated(const std::string& piece, int count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

TEST(Parser, FollowsWolframPrecedence) {
  expectOutcomes({
      {"a - b*c", "Plus[a, Times[-1, Times[b, c]]]"},
      {"-a^2", "Times[-1, Power[a, 2]]"},
      {"a^-b^c*d", "Times[Power[a, Times[-1, Power[b, c]]], d]"},
      {"a/b c/-d", "Times[a, Power[b, -1], c, -1, Power[d, -1]]"},
      {"2x (a+b)", "Times[2, x, Plus[a, b]]"},
      {"a*b \\[Star] c + d", "Plus[Star[Times[a, b], c], d]"},
      {"3<=d<4", "Inequality[3, LessEqual, d, Less, 4]"},
      {"!a == b && c =!= d || e", "Or[And[Not[Equal[a, b]], UnsameQ[c, d]], e]"},
      {"a!=b", "Unequal[a, b]"},
      {"n! m", "Times[Factorial[n], m]"},
      {"f[a_., b__, _Integer, F_[u_]] := r /; c", "SetDelayed[f[a_., b__, _Integer, F_[u_]], Condition[r, c]]"},
      {"a_.*x_^m_.", "Times[a_., Power[x_, m_.]]"},
      {"u[[1, 2]][f[g[x]]]", "Part[u, 1, 2][f[g[x]]]"},
      {"f[u[[1]]]", "f[Part[u, 1]]"},
      {"u /. a -> b /. {}", "ReplaceAll[ReplaceAll[u, Rule[a, b]], List[]]"},
      {"#1 + #2 &[a, b]", "Function[Plus[Slot[1], Slot[2]]][a, b]"},
      {"f''[x]", "Derivative[2][f][x]"},
      {"#^2 + #2 &", "Function[Plus[Power[Slot[1], 2], Slot[2]]]"},
      {"g[#] & /@ u + v /; c", "Condition[Plus[Map[Function[g[Slot[1]]], u], v], c]"},
      {"Plus @@ f @ g /@ u // h", "h[Apply[Plus, Map[f[g], u]]]"},
      {"M[q = 1; r /; c;]", "M[CompoundExpression[Set[q, 1], Condition[r, c], Null]]"},
      {R"($Name = "a \" (* b")", R"(Set[$Name, "a " (* b"])"},
      {"m_?OddQ | n:u", "Pattern[Alternatives[PatternTest[m_, OddQ], n], u]"},
      {"a (* b (* c *) (d) * *) + e", "Plus[a, e]"},
  });
}

TEST(Parser, FindsWhereStatementsEnd) {
  expectOutcomes({
      {"", ""},
      {"a\nb", "a | b"},
      {"a +\nb", "Plus[a, b]"},
      {"a\n+ b\n/; c\n&& d", "Condition[Plus[a, b], And[c, d]]"},
      {"a\n  b", "Times[a, b]"},
      {"f[a,\nb]", "f[a, b]"},
      {"f[] :=\ng[a] /;\n\nh[a]", "SetDelayed[f[], Condition[g[a], h[a]]]"},
      {"  f[] := a\n  g[] := b\n  $C = 1", "SetDelayed[f[], a] | SetDelayed[g[], b] | Set[$C, 1]"},
      {"a; b;\n  c", "a | b | c"},
  });
}

TEST(Parser, ReportsEachFaultAndResumes) {
  expectOutcomes({
      {"f[] := (a\ng[] := b", "SetDelayed[g[], b] | 1:8 '(' is never closed"},
      {"f[a := b\ng[] := b +\nh[] := c",
       "SetDelayed[h[], c] | 1:2 '[' is never closed | 2:10 expected an expression after '+'"},
      {"f[(a]", "1:5 ']' does not match the '(' at 1:3"},
      {"a)", "1:2 ')' closes nothing"},
      {"a * / b", "1:5 unexpected '/'; expected an expression after '*'"},
      {"a, b", "1:2 unexpected ','"},
      {"a\n(* b (* c *)", "a | 2:1 the comment is never closed"},
      {"f[\"a]", "1:3 the string is never closed"},
      {"(* é *) a − b", "1:11 unexpected '−'; outside comments and strings, rule text is ASCII"},
      {"\\[Alfa]", "1:1 unexpected '\\[Alfa]'"},
  });
}

TEST(Parser, RefusesDeepNesting) {
  constexpr int kDepth = 5000;
  for (const std::string& text :
       {repeated("(", kDepth) + "a" + repeated(")", kDepth), repeated("f[", kDepth), repeated("a^", kDepth) + "a",
        repeated("!", kDepth) + "a", "a" + repeated("[]", kDepth), "a" + repeated(" &", kDepth),
        "a" + repeated("/;a", kDepth)}) {
    EXPECT_NE(outcomeOf(text).find(" more than "), std::string::npos) << text.substr(0, 10);
  }
  EXPECT_EQ(outcomeOf(repeated("(", 100) + "a" + repeated(")", 100)), "a");
}

TEST(Parser, KeepsOnlyTheCommentsDirectlyAbove) {
  Diagnostics diagnostics;
  const auto statements = parse(Source("t.m", "(*far*)\n\n(*one*)\n(*two*)\na (*after*)\nb"), diagnostics);
  ASSERT_EQ(statements.size(), 2U);
  EXPECT_EQ(statements[0].comment, "one\ntwo");
  EXPECT_EQ(statements[1].comment, "");
}

TEST(Diagnostics, ShowsTheLineAndACaretInOrderOfPosition) {
  const Source source("t.m", "é + foo\nb\n");
  Diagnostics diagnostics;
  diagnostics.warning(source, {9, 10}, "second");
  EXPECT_FALSE(diagnostics.hasErrors());
  diagnostics.error(source, {5, 8}, "first");
  EXPECT_EQ(diagnostics.render(), "t.m:1:5: error: first\n  é + foo\n      ^~~\nt.m:2:1: warning: second\n  b\n  ^\n");
}

}  // namespace
}  // namespace integrum::dsl
