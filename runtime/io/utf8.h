// Reads and writes single UTF-8 characters.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace integrum::core {

struct Character {
  char32_t code = 0;
  std::size_t bytes = 0;  // 0 at the end of the text, or where it is not UTF-8.
};

Character firstCharacter(std::string_view text);
void appendCharacter(char32_t code, std::string& text);
std::size_t countCharacters(std::string_view text);

}  // namespace integrum::core
