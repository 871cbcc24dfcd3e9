// Cuts the text of an expression into tokens.
#include "runtime/io/lexer.h"

#include <algorithm>
#include <cstdio>

#include "runtime/io/foreign_names.h"
#include "runtime/io/pasted_characters.h"
#include "runtime/io/reader.h"
#include "runtime/io/run_together.h"
#include "runtime/io/utf8.h"

namespace integrum::core {
namespace {

bool isPlainLetter(char32_t code) { return code < 0x80 && isLetter(static_cast<char>(code)); }

}  // namespace

std::string unexpectedCharacter(std::string_view text) {
  const Character character = firstCharacter(text);
  if (character.bytes == 0) return "the text is not valid UTF-8";
  if (character.code < 0x20 || (character.code >= 0x7F && character.code < 0xA0)) {
    char name[16];
    std::snprintf(name, sizeof name, "U+%04X", static_cast<unsigned>(character.code));
    return std::string("unexpected control character ") + name;
  }
  if (const std::size_t length = lengthOfWolframCharacter(text); length != 0) {
    return "unknown character '" + std::string(text.substr(0, std::min<std::size_t>(length, 40))) + "'";
  }
  return "unexpected character '" + std::string(text.substr(0, character.bytes)) + "'";
}

std::size_t columnAt(std::string_view text, std::size_t offset) { return countCharacters(text.substr(0, offset)) + 1; }

void Lexer::fail(std::size_t offset, const std::string& cause) const {
  throw InputError(columnAt(source_, offset), cause);
}

Token Lexer::next() {
  Token token;
  const std::size_t previousEnd = at_;
  skipSpace();
  token.afterSpace = at_ != previousEnd;
  token.offset = at_;
  token.kind = scan(token);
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

TokenKind Lexer::scan(Token& token) {
  std::string_view& value = token.value;
  if (at_ == source_.size()) return TokenKind::End;
  if (atDifferential()) {
    at_ = differential_.end;
    return TokenKind::Differential;
  }
  const char c = peek();
  const bool isPasted = syntax_ == Syntax::Typed && ((c & 0x80) != 0 || c == '\\');
  if (isLetter(c) || c == '$' || (isPasted && isPlainLetter(firstPlainCharacter(rest()).code))) {
    value = scanName(token.module);
    return TokenKind::Name;
  }
  if (c == '%' && syntax_ == Syntax::Typed && isLetter(peek(1))) {
    value = scanMaximaConstant();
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
  return isPasted ? scanPasted(value) : scanOperator(value);
}

void Lexer::scanNumber() {
  skipDigits();
  if (peek() == '.' && peek(1) != '.') {
    ++at_;
    skipDigits();
    if (peek() == '.' && peek(1) != '.') fail(at_, "a number has only one decimal point");
  }
  const bool letter = syntax_ == Syntax::Typed && (peek() == 'e' || peek() == 'E');
  std::size_t marker = letter ? 1 : rest().starts_with("*^") ? 2 : 0;
  if (marker == 0) return;
  if (peek(marker) == '-' || peek(marker) == '+') ++marker;
  if (!isDigit(peek(marker))) return;
  at_ += marker;
  skipDigits();
}

bool Lexer::inSplitWord() {
  if (variableLetter_ == '\0' || at_ < endOfSplitWord_) return at_ < endOfSplitWord_;
  std::size_t length = 0;
  while (isAlphanumeric(peek(length)) && (at_ + length != differential_.begin || differential_.empty())) ++length;
  const bool standsAlone = peek(length) != '_' && peek(length) != '.';
  if (standsAlone && isRunTogether(rest().substr(0, length), variableLetter_)) endOfSplitWord_ = at_ + length;
  return at_ < endOfSplitWord_;
}

std::string_view Lexer::scanName(std::string_view& module) {
  if (inSplitWord()) {
    const std::string_view factor = rest().substr(0, lengthOfLeadingFactor(source_.substr(at_, endOfSplitWord_ - at_)));
    at_ += factor.size();
    return factor;
  }
  for (;;) {
    const std::size_t start = at_;
    scanLetters();
    if (syntax_ != Syntax::Typed) return spelled_;
    if (peek() != '.' || !isLetter(peek(1)) || !isModuleName(spelled_)) break;
    module = source_.substr(start, at_++ - start);
  }
  scanSubscripts();
  return spelled_;
}

std::string_view Lexer::scanMaximaConstant() {
  const std::size_t start = at_++;
  scanLetters();
  if (spelled_ == "gamma") return "EulerGamma";
  if (spelled_ == "catalan") return "Catalan";
  if (!isListed(spelled_, "e i pi")) fail(start, unexpectedCharacter("%"));
  return spelled_ == "e" ? "E" : spelled_ == "i" ? "I" : "Pi";
}

void Lexer::scanLetters() {
  spelled_.clear();
  while (!atDifferential()) {
    if (isAlphanumeric(peek()) || peek() == '$') {
      spelled_ += source_[at_++];
      continue;
    }
    if ((peek() & 0x80) == 0 || syntax_ != Syntax::Typed) return;
    const Character italic = firstPlainCharacter(rest());
    if (!isPlainLetter(italic.code)) return;
    spelled_ += static_cast<char>(italic.code);
    at_ += italic.bytes;
  }
}

// Adds those of a_1, v_{max} and xₙ to the name. Lowered digits after a Latin name are plain digits: a₁ is a1.
void Lexer::scanSubscripts() {
  if (peek() != '_' && (peek() & 0x80) == 0) return;
  const bool afterAscii = isAlphanumeric(source_[at_ - 1]) || source_[at_ - 1] == '$';
  const bool takesSubscripts = spelled_.find('$') == std::string::npos;
  for (bool first = true;; first = false) {
    const Character character = firstCharacter(rest());
    const char lowered = loweredCharacter(character.code);
    if (!isDigit(lowered) && !(takesSubscripts && isLetter(lowered))) break;
    if (first && !(afterAscii && isDigit(lowered))) spelled_ += '_';
    spelled_ += lowered;
    at_ += character.bytes;
  }
  while (takesSubscripts && peek() == '_' && (isAlphanumeric(peek(1)) || scanSubscriptGroup())) {
    if (peek() != '_' || !isAlphanumeric(peek(1))) continue;
    do {
      spelled_ += source_[at_++];
    } while (isAlphanumeric(peek()) && !atDifferential());
  }
}

// _{max}, _(max), _{i,j} or _θ.
bool Lexer::scanSubscriptGroup() {
  if (const Character greek = firstPlainCharacter(rest().substr(1)); !nameOfGreekLetter(greek.code).empty()) {
    spelled_.append("_").append(nameOfGreekLetter(greek.code));
    at_ += 1 + greek.bytes;
    return true;
  }
  if (peek(1) != '{' && peek(1) != '(') return false;
  const char closer = peek(1) == '{' ? '}' : ')';
  std::string subscripts;
  std::size_t ahead = 1;
  do {
    ahead += peek(ahead + 1) == ' ' ? 2 : 1;
    if (!isAlphanumeric(peek(ahead))) return false;
    for (subscripts += '_'; isAlphanumeric(peek(ahead)); ++ahead) subscripts += peek(ahead);
  } while (peek(ahead) == ',');
  if (peek(ahead) != closer) return false;
  spelled_ += subscripts;
  at_ += ahead + 1;
  return true;
}

// Letters side by side are factors, and a digit after one is its power, as in e⁻ˣ².
void Lexer::scanScript(char (*plain)(char32_t)) {
  spelled_.clear();
  for (Character c; plain((c = firstCharacter(rest())).code) != '\0'; at_ += c.bytes) {
    const char next = plain(c.code);
    // x²⁻¹ is two powers.
    const bool startsNumber = next == '-' && isDigit(plain(firstCharacter(rest().substr(c.bytes)).code));
    if (startsNumber && !spelled_.empty() && spelled_.find_first_not_of("-0123456789") == std::string::npos) return;
    if (!spelled_.empty() && isLetter(spelled_.back()) && isAlphanumeric(next)) spelled_ += isDigit(next) ? '^' : ' ';
    if (!spelled_.empty() && isDigit(spelled_.back()) && isLetter(next)) spelled_ += ' ';
    spelled_ += next;
  }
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
  }
  if (syntax_ == Syntax::Typed) {
    switch (peek()) {
      case '_': return taking(1, TokenKind::Underscore);
      case '=': return taking(1, TokenKind::Equals);
      case '.':
        // Matlab's .*, ./ and .^ are the plain operators.
        if (second == '*' || second == '/' || second == '^') {
          ++at_;
          return scanOperator(value);
        }
        return second == '.' ? taking(2, TokenKind::TwoDots) : taking(1, TokenKind::Dot);
      case ':': return second == '=' ? taking(2, TokenKind::Equals) : taking(1, TokenKind::Colon);
      case ';': return taking(1, TokenKind::Semicolon);
      case '"': return taking(1, TokenKind::Quote);
      default: break;
    }
  }
  fail(at_, unexpectedCharacter(rest()));
}

TokenKind Lexer::scanPasted(std::string_view& value) {
  const Character c = firstPlainCharacter(rest());
  const PastedCharacters* pasted = findPasted(c.code);
  value = pasted != nullptr ? pasted->value : nameOfGreekLetter(c.code);
  if (pasted != nullptr || !value.empty()) {
    at_ += c.bytes;
    if (!isLatexLetterName(value)) return pasted != nullptr ? pasted->kind : TokenKind::Name;
    spelled_ = value;
    scanSubscripts();
    value = spelled_;
    return TokenKind::Name;
  }
  const bool isRaised = raisedCharacter(c.code) != '\0';
  if (!isRaised && loweredCharacter(c.code) == '\0') fail(at_, unexpectedCharacter(rest()));
  scanScript(isRaised ? raisedCharacter : loweredCharacter);
  value = spelled_;
  return isRaised ? TokenKind::Superscript : TokenKind::Subscript;
}

}  // namespace integrum::core
