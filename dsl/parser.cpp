// Tokenizes a file, splits it into statements and parses each.
#include "dsl/parser.h"

#include <utility>

#include "dsl/grammar.h"
#include "dsl/statements.h"

namespace integrum::dsl {
namespace {

std::string commentText(const Source& source, const std::vector<Span>& comments) {
  std::string text;
  for (const Span comment : comments) {
    if (!text.empty()) text += '\n';
    text += source.text({comment.begin + 2, comment.end - 2});
  }
  return text;
}

// `a := 1; b := 2;` is two statements.
void appendStatements(Syntax syntax, std::string comment, std::vector<Statement>& statements) {
  if (!syntax.isCall("CompoundExpression")) {
    statements.push_back({std::move(syntax), std::move(comment)});
    return;
  }
  for (Syntax& part : syntax.operands) {
    if (!part.isSymbol() || part.text != "Null") statements.push_back({std::move(part), std::exchange(comment, {})});
  }
}

}  // namespace

std::vector<Statement> parse(const Source& source, Diagnostics& diagnostics, Statements wanted) {
  std::vector<Statement> statements;
  StatementParser parser;
  for (const TokenStatement& statement : splitStatements(source, tokenize(source))) {
    if (wanted == Statements::NoRules && statement.tokens.front().text == "Int") continue;
    try {
      checkTokens(source, statement.tokens);
      appendStatements(parser.parse(statement.tokens), commentText(source, statement.comments), statements);
    } catch (const SyntaxError& error) {
      diagnostics.error(source, error.span(), error.what());
    }
  }
  return statements;
}

}  // namespace integrum::dsl
