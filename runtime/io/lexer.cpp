// Cuts the text of an expression into tokens.
#include "runtime/io/lexer.h"

#include <algorithm>
#include <cstdio>

#include "runtime/io/reader.h"
#include "runtime/io/utf8.h"

namespace integrum::core {
namespace {

struct PastedCharacters {
  std::u32string_view codes;
  TokenKind kind;
  std::string_view value;
};

constexpr PastedCharacters kPasted[] = {
    {U"−–—‐‑﹣－", TokenKind::Minus, ""},
    {U"＋", TokenKind::Plus, ""},
    {U"×·⋅∙•∗＊\u2062", TokenKind::Star, ""},
    {U"÷∕⁄／", TokenKind::Slash, ""},
    {U"ˆ＾", TokenKind::Caret, ""},
    {U"（", TokenKind::OpenParenthesis, ""},
    {U"）", TokenKind::CloseParenthesis, ""},
    {U"，", TokenKind::Comma, ""},
    {U"∣｜", TokenKind::Bar, ""},
    {U"≤⩽", TokenKind::Comparison, "LessEqual"},
    {U"≥⩾", TokenKind::Comparison, "GreaterEqual"},
    {U"≠", TokenKind::Comparison, "Unequal"},
    {U"√", TokenKind::Radical, "2"},
    {U"∛", TokenKind::Radical, "3"},
    {U"∜", TokenKind::Radical, "4"},
    {U"½", TokenKind::Fraction, "1/2"},
    {U"⅓", TokenKind::Fraction, "1/3"},
    {U"⅔", TokenKind::Fraction, "2/3"},
    {U"¼", TokenKind::Fraction, "1/4"},
    {U"¾", TokenKind::Fraction, "3/4"},
    {U"π", TokenKind::Name, "Pi"},
    {U"∞", TokenKind::Name, "Infinity"},
    {U"ℯⅇ", TokenKind::Name, "E"},
    {U"ⅈ", TokenKind::Name, "I"},
    {U"µ", TokenKind::Name, "mu"},
    {U"ϕ", TokenKind::Name, "phi"},
    {U"ϵ", TokenKind::Name, "epsilon"},
};

// In the order of Unicode, which has a second sigma for the ends of words.
constexpr std::string_view kGreekLetters[] = {
    "alpha", "beta",    "gamma", "delta", "epsilon", "zeta",  "eta", "theta",   "iota", "kappa", "lambda", "mu",   "nu",
    "xi",    "omicron", "pi",    "rho",   "sigma",   "sigma", "tau", "upsilon", "phi",  "chi",   "psi",    "omega"};

constexpr std::u32string_view kSuperscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

bool isPastedSpace(char32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x205F || code == 0x2060 ||
         code == 0x2061 || code == 0x3000 || code == 0xFEFF;
}

std::string unexpectedCharacter(std::string_view text) {
  const Character character = firstCharacter(text);
  if (character.bytes == 0) return "the text is not valid UTF-8";
  if (character.code < 0x20 || (character.code >= 0x7F && character.code < 0xA0)) {
    char name[16];
    std::snprintf(name, sizeof name, "U+%04X", static_cast<unsigned>(character.code));
    return std::string("unexpected control character ") + name;
  }
  std::string message = "unexpected character '" + std::string(text.substr(0, character.bytes)) + "'";
  switch (character.code) {
    case '_': return message + ": a name is letters and digits, as in a1";
    case '\\': return message + ": LaTeX is not read; write sqrt(x) and a/b";
    case '=': return message + ": give an expression, not an equation";
    case U'∫': return message + ": give the integrand alone, or Int[f, x]";
    default: return message;
  }
}

}  // namespace

bool isGreekLetterName(std::string_view name) {
  return std::find(std::begin(kGreekLetters), std::end(kGreekLetters), name) != std::end(kGreekLetters);
}

bool isIndexedLetter(std::string_view name) {
  return !name.empty() && isLetter(name[0]) && std::all_of(name.begin() + 1, name.end(), isDigit);
}

void Lexer::fail(std::size_t offset, const std::string& cause) const { throw InputError(columnOf(offset), cause); }

std::size_t Lexer::columnOf(std::size_t offset) const { return countCharacters(source_.substr(0, offset)) + 1; }

Token Lexer::next() {
  Token token;
  const std::size_t previousEnd = at_;
  skipSpace();
  token.afterSpace = at_ != previousEnd;
  token.offset = at_;
  token.kind = scan(token.value);
  token.text = source_.substr(token.offset, at_ - token.offset);
  return token;
}

void Lexer::skipSpace() {
  for (;;) {
    const char c = peek();
    if (c == ' ' || (c >= '\t' && c <= '\r')) {
      ++at_;
    } else if (c == '(' && peek(1) == '*') {
      skipComment();
    } else if ((c & 0x80) != 0 && isPastedSpace(firstCharacter(rest()).code)) {
      at_ += firstCharacter(rest()).bytes;
    } else if (c == '#' && hashOpensComment_) {
      at_ = std::min(source_.find('\n', at_), source_.size());
    } else {
      return;
    }
  }
}

void Lexer::skipComment() {
  const std::size_t start = at_;
  std::size_t depth = 0;
  do {
    if (at_ >= source_.size()) fail(start, "this comment is never closed");
    const bool opens = rest().starts_with("(*");
    const bool closes = rest().starts_with("*)");
    depth = depth + (opens ? 1 : 0) - (closes ? 1 : 0);
    at_ += opens || closes ? 2 : 1;
  } while (depth > 0);
}

void Lexer::skipDigits() {
  while (isDigit(peek())) ++at_;
}

TokenKind Lexer::scan(std::string_view& value) {
  if (at_ == source_.size()) return TokenKind::End;
  const char c = peek();
  if (isLetter(c) || c == '$' || (c == '%' && syntax_ == Syntax::Typed && isLetter(peek(1)))) {
    value = scanName();
    return TokenKind::Name;
  }
  if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
    scanNumber();
    return TokenKind::Number;
  }
  if (c == '#') {
    ++at_;
    skipDigits();
    return TokenKind::Slot;
  }
  if (c == '"' && syntax_ == Syntax::Wolfram) {
    value = scanString();
    return TokenKind::String;
  }
  return (c & 0x80) != 0 && syntax_ == Syntax::Typed ? scanPasted(value) : scanOperator(value);
}

void Lexer::scanNumber() {
  skipDigits();
  if (peek() == '.') {
    ++at_;
    skipDigits();
    if (peek() == '.') fail(at_, "a number has only one decimal point");
  }
  const bool letter = syntax_ == Syntax::Typed && (peek() == 'e' || peek() == 'E');
  std::size_t marker = letter ? 1 : rest().starts_with("*^") ? 2 : 0;
  if (marker == 0) return;
  if (peek(marker) == '-' || peek(marker) == '+') ++marker;
  if (!isDigit(peek(marker))) return;
  at_ += marker;
  skipDigits();
}

std::string_view Lexer::scanName() {
  const std::size_t start = at_++;
  while (isLetter(peek()) || isDigit(peek()) || peek() == '$') ++at_;
  const std::string_view name = source_.substr(start, at_ - start);
  if (name[0] == '%') {
    if (name != "%e" && name != "%i" && name != "%pi") fail(start, unexpectedCharacter(name));
    return name == "%e" ? "E" : name == "%i" ? "I" : "Pi";
  }
  if ((peek() & 0x80) == 0 || syntax_ != Syntax::Typed) return name;
  spelled_ = name;
  for (Character c; (c = firstCharacter(rest())).code >= U'₀' && c.code <= U'₉'; at_ += c.bytes) {
    spelled_ += static_cast<char>('0' + (c.code - U'₀'));
  }
  return spelled_;
}

std::string_view Lexer::scanString() {
  const std::size_t start = at_++;
  spelled_.clear();
  for (; peek() != '"'; ++at_) {
    if (at_ >= source_.size()) fail(start, "this string is never closed");
    const bool escaped = peek() == '\\';
    at_ += escaped ? 1 : 0;
    spelled_ += escaped && peek() == 'n' ? '\n' : peek();
  }
  ++at_;
  return spelled_;
}

TokenKind Lexer::scanOperator(std::string_view& value) {
  const auto taking = [&](std::size_t bytes, TokenKind kind) {
    at_ += bytes;
    return kind;
  };
  const auto comparing = [&](std::size_t bytes, std::string_view head) {
    value = head;
    return taking(bytes, TokenKind::Comparison);
  };
  const char second = peek(1);
  switch (peek()) {
    case '+': return taking(1, TokenKind::Plus);
    case '-': return second == '>' ? taking(2, TokenKind::Arrow) : taking(1, TokenKind::Minus);
    case '*':
      return second == '*' && syntax_ == Syntax::Typed ? taking(2, TokenKind::Caret) : taking(1, TokenKind::Star);
    case '/': return taking(1, TokenKind::Slash);
    case '^': return taking(1, TokenKind::Caret);
    case '(': return taking(1, TokenKind::OpenParenthesis);
    case ')': return taking(1, TokenKind::CloseParenthesis);
    case '[': return taking(1, TokenKind::OpenBracket);
    case ']': return taking(1, TokenKind::CloseBracket);
    case '{': return taking(1, TokenKind::OpenBrace);
    case '}': return taking(1, TokenKind::CloseBrace);
    case ',': return taking(1, TokenKind::Comma);
    case '\'': return taking(1, TokenKind::Prime);
    case '&': return second == '&' ? taking(2, TokenKind::DoubleAmpersand) : taking(1, TokenKind::Ampersand);
    case '|': return taking(1, TokenKind::Bar);
    case '!':
      if (second == '!') fail(at_, "the double factorial is not supported");
      return second == '=' ? comparing(2, "Unequal") : taking(1, TokenKind::Bang);
    case '<': return second == '=' ? comparing(2, "LessEqual") : comparing(1, "Less");
    case '>': return second == '=' ? comparing(2, "GreaterEqual") : comparing(1, "Greater");
    default:
      if (rest().starts_with("==")) return comparing(2, "Equal");
      fail(at_, unexpectedCharacter(rest()));
  }
}

TokenKind Lexer::scanPasted(std::string_view& value) {
  const std::size_t start = at_;
  Character c = firstCharacter(rest());
  for (const PastedCharacters& pasted : kPasted) {
    if (pasted.codes.find(c.code) == std::u32string_view::npos) continue;
    at_ += c.bytes;
    value = pasted.value;
    return pasted.kind;
  }
  if (c.code >= U'α' && c.code <= U'ω') {
    at_ += c.bytes;
    value = kGreekLetters[c.code - U'α'];
    return TokenKind::Name;
  }
  spelled_ = c.code == U'⁻' ? "-" : "";
  at_ += spelled_.empty() ? 0 : c.bytes;
  for (;; at_ += c.bytes) {
    c = firstCharacter(rest());
    const std::size_t digit = kSuperscriptDigits.find(c.code);
    if (digit == std::u32string_view::npos) break;
    spelled_ += static_cast<char>('0' + digit);
  }
  if (spelled_.empty() || spelled_ == "-") fail(start, unexpectedCharacter(source_.substr(start)));
  value = spelled_;
  return TokenKind::Superscript;
}

}  // namespace integrum::core
