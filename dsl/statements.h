// Splits a file's tokens into statements, so that a fault in one costs only that one.
#pragma once

#include <span>
#include <vector>

#include "dsl/token.h"

namespace integrum::dsl {

struct TokenStatement {
  std::vector<Token> tokens;   // Never empty, and without comments.
  std::vector<Span> comments;  // Those directly above it.
};

// A line starts a statement if it opens with `Name[...] :=`, or if the text before it is complete and the line is
// neither indented nor opens with an operator.
// In a `package`, an If that stands as a statement may hold such lines.
std::vector<TokenStatement> splitStatements(const Source& source, const std::vector<Token>& tokens,
                                            bool package = false);

// The position of the bracket that closes the one at `opening`, or the number of tokens.
std::size_t closingOf(std::span<const Token> tokens, std::size_t opening);

// Throws SyntaxError for a stray character, an unclosed comment, or brackets that do not pair up or nest too deep.
void checkTokens(const Source& source, std::span<const Token> tokens);

}  // namespace integrum::dsl
