// The rule parser and the runtime's reader are written apart, and must give the same text the same meaning.
#include <gtest/gtest.h>

#include "dsl/parser.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"

namespace integrum::dsl {
namespace {

using core::Expr;

Expr expressionOf(const Syntax& syntax) {
  if (syntax.kind == Syntax::Kind::Number) return core::parseNumber(syntax.text);
  if (syntax.isSymbol()) return core::symbol(syntax.text);
  std::vector<Expr> operands;
  operands.reserve(syntax.operands.size());
  for (const Syntax& operand : syntax.operands) operands.push_back(expressionOf(operand));
  return core::call(core::symbol(syntax.text), operands);
}

Expr parsedExpression(const std::string& text) {
  Diagnostics diagnostics;
  const std::vector<Statement> statements = parse(Source("t.m", text), diagnostics);
  return statements.size() == 1 ? expressionOf(statements[0].syntax) : Expr();
}

// Operators in any order, with few brackets: what the writer never produces.
std::string randomFormula(core::RandomExpr& random, int depth) {
  constexpr const char* kAtoms[] = {"a", "b", "c", "x", "2", "3", "Pi"};
  constexpr const char* kOperators[] = {"+", " - ", "*", "/", " ", "^", "^-", "*-", "/-"};
  std::string text = random.between(0, 4) == 0 ? "-" : "";
  for (int operands = random.between(1, 4); operands > 0; --operands) {
    const int choice = depth == 0 ? 2 : random.between(0, 4);
    text += choice > 1    ? kAtoms[random.between(0, 6)]
            : choice == 0 ? "(" + randomFormula(random, depth - 1) + ")"
                          : "Log[" + randomFormula(random, depth - 1) + "]";
    if (operands > 1) text += kOperators[random.between(0, 8)];
  }
  return text;
}

TEST(ReaderAgreement, OnWrittenExpressions) {
  const core::ScopedArena arena;
  core::RandomExpr random(1);
  for (int i = 0; i < test::thinned(2000); ++i) {
    const std::string text = core::write(random.next(4));
    ASSERT_EQ(parsedExpression(text), core::read(text)) << text;
  }
}

TEST(ReaderAgreement, OnUnbracketedFormulas) {
  const core::ScopedArena arena;
  core::RandomExpr random(2);
  int compared = 0;
  for (int i = 0; i < test::thinned(3000); ++i) {
    const std::string text = randomFormula(random, 2);
    Expr read;
    try {
      read = core::read(text);
    } catch (const std::runtime_error&) {
      EXPECT_ANY_THROW(parsedExpression(text)) << text;  // A division by zero, or a tower of powers.
      continue;
    }
    ASSERT_EQ(parsedExpression(text), read) << text;
    ++compared;
  }
  EXPECT_GT(compared, test::thinned(2500));
}

}  // namespace
}  // namespace integrum::dsl
