// Runs the lexer and the parser that ANTLR generates. Nothing else includes ANTLR's headers.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "dsl/syntax.h"
#include "dsl/token.h"

namespace integrum::dsl {

// A comment, with those nested in it, is one token.
std::vector<Token> tokenize(const Source& source);
// The same, but the lexer reads `bytes`, which stand for the source's text and are as many.
std::vector<Token> tokenize(const Source& source, std::string_view bytes);

class StatementParser {
 public:
  StatementParser();
  ~StatementParser();

  // There is at least one token, none is a comment, and brackets nest within the limit. Throws SyntaxError.
  Syntax parse(std::span<const Token> tokens);

 private:
  struct Generated;
  std::unique_ptr<Generated> generated_;
};

}  // namespace integrum::dsl
