// Cuts the text of an expression into tokens.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace integrum::core {

// Typed is a superset in spelling: it adds `**`, `1e-3`, `%pi` and the characters that people paste.
enum class Syntax { Wolfram, Typed };

enum class TokenKind {
  End,
  Number,
  Name,
  String,
  Slot,
  Plus,
  Minus,
  Star,
  Slash,
  Caret,
  OpenParenthesis,
  CloseParenthesis,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Comma,
  Bang,
  Prime,
  Ampersand,
  DoubleAmpersand,
  Bar,  // Two of them make ||, as they may also be those of |x| |y|.
  Arrow,
  Comparison,
  Radical,      // Its value is the degree.
  Superscript,  // Its value is an integer.
  Fraction,     // One character, such as a half; its value is "1/2".
};

struct Token {
  TokenKind kind = TokenKind::End;
  std::size_t offset = 0;
  std::string_view text;   // As it stands in the source.
  std::string_view value;  // In ASCII; a comparison's is its head. Valid until the lexer moves on.
  bool afterSpace = false;
};

class Lexer {
 public:
  Lexer(std::string_view source, Syntax syntax)
      : source_(source),
        syntax_(syntax),
        hashOpensComment_(syntax == Syntax::Typed && source.find("RootSum") == std::string_view::npos) {}

  Token next();
  std::size_t columnOf(std::size_t offset) const;
  std::string_view source() const { return source_; }
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;

 private:
  char peek(std::size_t ahead = 0) const { return at_ + ahead < source_.size() ? source_[at_ + ahead] : '\0'; }
  std::string_view rest() const { return source_.substr(at_); }
  void skipSpace();
  void skipComment();
  void skipDigits();
  TokenKind scan(std::string_view& value);
  void scanNumber();
  std::string_view scanName();
  std::string_view scanString();
  TokenKind scanOperator(std::string_view& value);
  TokenKind scanPasted(std::string_view& value);

  std::string_view source_;
  Syntax syntax_;
  bool hashOpensComment_;  // Typed input needs # as a slot only in a RootSum.
  std::size_t at_ = 0;
  std::string spelled_;
};

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

// "alpha" to "omega", in lower case.
bool isGreekLetterName(std::string_view name);
// One letter, and any number of digits.
bool isIndexedLetter(std::string_view name);

}  // namespace integrum::core
