// Cuts LaTeX into tokens that say what is shown, and not how: sizes, fonts and spacing are gone.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "runtime/io/reading.h"

namespace integrum::core::latex {

enum class TokenKind : std::uint8_t {
  End,
  Digit,    // One digit, or a decimal point.
  Letter,   // Such as x, alpha or Omega.
  Italic,   // The name in \mathit.
  Word,     // Upright: \sin, \operatorname{erf}, \mathrm{d}, \text{if}.
  Command,  // frac, sqrt, binom, over, int, lim, sum, pi, infty or mathbb.
  Sign,     // One of + - * / ^ _ ! ' , ; . | & \\ = < > <= >= != and, or, not, in, to, downto or upto.
  Open,     // Its value, and that of Close: ( [ { \{ Abs Floor Ceiling or cases.
  Close,
  Prescript,  // The _ that starts {}_2F_1.
  Slot,       // In a declared spelling; its value is a digit.
  Unit,       // A differential that an integral has claimed.
};

enum class Gap : std::uint8_t { None, Blank, Thin, Wide };  // A blank is in the source only.

struct Token {
  TokenKind kind = TokenKind::End;
  Gap gap = Gap::None;  // Before it.
  std::uint32_t offset = 0;
  std::uint32_t partner = 0;  // Of Open, the index of its Close.
  std::string_view value{};

  bool is(TokenKind wanted, std::string_view wantedValue) const { return kind == wanted && value == wantedValue; }
};

// The brackets are paired, and the last token is End. Throws InputError or LimitReached.
std::vector<Token> tokensOf(std::string_view text, Span span, Reading& reading);
std::vector<Token> tokensOfSpelling(std::string_view spelling);

}  // namespace integrum::core::latex
