// Tokens and syntax errors, as the parts of the parser pass them to each other.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "dsl/source.h"

namespace integrum::dsl {

struct Token {
  enum class Role : std::uint8_t { Operand, Opening, Closing, Infix, Postfix, Comment, UnclosedComment, Invalid };

  Role role = Role::Invalid;
  std::size_t type = 0;  // The lexer's.
  Span span;
  std::string_view text;
};

class SyntaxError : public std::runtime_error {
 public:
  SyntaxError(Span span, const std::string& message) : std::runtime_error(message), span_(span) {}
  Span span() const { return span_; }

 private:
  Span span_;
};

// The parser and every pass over its trees recurse, so both depths are bounded to keep them within the stack.
inline constexpr std::size_t kMostBracketDepth = 100;
inline constexpr int kMostSyntaxDepth = 300;

}  // namespace integrum::dsl
