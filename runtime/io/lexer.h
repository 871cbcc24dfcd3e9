// Cuts the text of an expression into tokens.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "runtime/io/names.h"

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
  Superscript,  // Its value is typed input, such as "-1" or "n+1".
  Subscript,    // Likewise; only where it follows no name.
  Fraction,     // One character, such as a half; its value is "1/2".
  // The rest are of typed input only.
  OpenRounding,  // The value of these two is Floor or Ceiling.
  CloseRounding,
  Integral,
  Differential,
  Underscore,
  Equals,
  Dot,
  TwoDots,
  Colon,
  Semicolon,
  Quote,
};

constexpr bool opensBracket(TokenKind kind) {
  using enum TokenKind;
  return kind == OpenParenthesis || kind == OpenBracket || kind == OpenBrace || kind == OpenRounding;
}

constexpr bool closesBracket(TokenKind kind) {
  using enum TokenKind;
  return kind == CloseParenthesis || kind == CloseBracket || kind == CloseBrace || kind == CloseRounding;
}

// A part of a text, in bytes.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  bool empty() const { return begin >= end; }
  std::string_view of(std::string_view text) const { return text.substr(begin, end - begin); }
};

// The message for the character that starts the text.
std::string unexpectedCharacter(std::string_view text);

// In characters, from 1.
std::size_t columnAt(std::string_view text, std::size_t offset);

struct Token {
  TokenKind kind = TokenKind::End;
  std::size_t offset = 0;
  std::string_view text;    // As it stands in the source.
  std::string_view value;   // In ASCII; a comparison's is its head. Valid until the lexer moves on.
  std::string_view module;  // Of a name: the np of np.sin.
  bool afterSpace = false;
};

class Lexer {
 public:
  Lexer(std::string_view source, Syntax syntax) : Lexer(source, syntax, {0, source.size()}) {}
  // Reads a part, in which `differential` is one token. Offsets count from the start of the whole.
  Lexer(std::string_view source, Syntax syntax, Span part, Span differential = {})
      : source_(source.substr(0, part.end)),
        syntax_(syntax),
        hashOpensComment_(syntax == Syntax::Typed && part.of(source).find("RootSum") == std::string_view::npos),
        differential_(differential),
        at_(part.begin) {}

  // From now on, the factors of a word such as xlnx are tokens of their own.
  void splitWordsThatHold(char variableLetter) { variableLetter_ = variableLetter; }

  Token next();
  std::string_view source() const { return source_; }
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;

 private:
  char peek(std::size_t ahead = 0) const { return at_ + ahead < source_.size() ? source_[at_ + ahead] : '\0'; }
  std::string_view rest() const { return source_.substr(at_); }
  void skipSpace();
  void skipComment();
  void skipDigits();
  TokenKind scan(Token& token);
  void scanNumber();
  bool atDifferential() const { return at_ == differential_.begin && !differential_.empty(); }
  bool inSplitWord();
  std::string_view scanName(std::string_view& module);
  std::string_view scanMaximaConstant();
  void scanLetters();
  void scanSubscripts();
  bool scanSubscriptGroup();
  void scanScript(char (*plain)(char32_t));
  std::string_view scanString();
  TokenKind scanOperator(std::string_view& value);
  TokenKind scanPasted(std::string_view& value);

  std::string_view source_;
  Syntax syntax_;
  bool hashOpensComment_;  // Typed input needs # as a slot only in a RootSum.
  Span differential_;
  std::size_t at_;
  char variableLetter_ = '\0';
  std::size_t endOfSplitWord_ = 0;
  std::string spelled_;
};

}  // namespace integrum::core
