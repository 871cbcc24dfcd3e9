// Tokenizes a file, splits it into statements and parses each.
#include "dsl/parser.h"

#include <utility>

#include "dsl/grammar.h"
#include "dsl/package.h"
#include "dsl/statements.h"

namespace integrum::dsl {
namespace {

std::string commentText(const Source& source, const std::vector<Span>& comments) {
  std::string text;
  for (const Span comment : comments) {
    if (!text.empty()) text += '\n';
    text += source.text({comment.begin + 2, comment.end - 2});
  }
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  for (std::size_t at = text.find(kNoBreakSpace); at != std::string::npos; at = text.find(kNoBreakSpace, at)) {
    text.erase(at, 1)[at] = ' ';
  }
  return text;
}

Syntax copyInto(const Syntax& node, std::pmr::memory_resource* storage) {
  SyntaxList operands(storage);
  operands.reserve(node.operands.size());
  for (const Syntax& operand : node.operands) operands.push_back(copyInto(operand, storage));
  return {node.kind, node.underscores,    node.optional, node.depth,
          node.text, std::move(operands), node.span,     node.headSpan};
}

// The tree is kept in one block. Left among ANTLR's short-lived nodes, it would fragment the heap and slow later
// parses.
Statement storedStatement(const Syntax& syntax, std::string comment) {
  std::size_t nodes = 0;
  forEachNode(syntax, [&](const Syntax& node) { nodes += node.isBlank() ? 1 + node.operands.size() : 1; });
  auto storage = std::make_unique<std::pmr::monotonic_buffer_resource>(nodes * sizeof(Syntax));
  Syntax copy = copyInto(syntax, storage.get());
  return {std::move(storage), std::move(copy), std::move(comment)};
}

// `a := 1; b := 2;` is two statements.
void appendStatements(const Syntax& syntax, std::string comment, std::vector<Statement>& statements) {
  if (!syntax.isCall("CompoundExpression")) {
    statements.push_back(storedStatement(syntax, std::move(comment)));
    return;
  }
  for (const Syntax& part : syntax.operands) {
    if (!part.isSymbol() || part.text != "Null")
      statements.push_back(storedStatement(part, std::exchange(comment, {})));
  }
}

}  // namespace

std::vector<Statement> parse(const Source& source, Diagnostics& diagnostics, Statements wanted,
                             const ParseOptions& options) {
  std::vector<Statement> statements;
  StatementParser parser;
  for (const TokenStatement& statement :
       options.package ? splitPackage(source) : splitStatements(source, tokenize(source))) {
    const bool isRule = statement.tokens.front().text == "Int";
    if (wanted == Statements::NoRules && isRule) continue;
    try {
      checkTokens(source, statement.tokens);
      appendStatements(parser.parse(statement.tokens), commentText(source, statement.comments), statements);
    } catch (const SyntaxError& error) {
      diagnostics.error(source, error.span(), error.what());
      if (options.onFault)
        options.onFault({statement.tokens.front().span.begin, statement.tokens.back().span.end}, isRule);
    }
  }
  return statements;
}

}  // namespace integrum::dsl
