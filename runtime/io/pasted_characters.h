// What the characters beyond ASCII mean in typed input, and Wolfram's names for them.
#pragma once

#include <string_view>

#include "runtime/io/lexer.h"
#include "runtime/io/utf8.h"

namespace integrum::core {

struct PastedCharacters {
  std::u32string_view codes;
  TokenKind kind;
  std::string_view value;
};

// Null unless the character is a token by itself.
const PastedCharacters* findPasted(char32_t code);
bool isPastedSpace(char32_t code);

// The ASCII for a raised or a lowered character; else 0.
char raisedCharacter(char32_t code);
char loweredCharacter(char32_t code);

// Like firstCharacter, but \[Alpha] is one character, and the italic letters of typeset formulas are plain ones.
Character firstPlainCharacter(std::string_view text);

// The length of a name such as \[Alpha] at the start of the text, known or not; else 0.
std::size_t lengthOfWolframCharacter(std::string_view text);

}  // namespace integrum::core
