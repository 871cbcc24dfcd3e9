// The shapes of symbols' names: letters, Greek letters, and subscripts, which an underscore sets off.
#pragma once

#include <string_view>
#include <vector>

namespace integrum::core {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool isAlphanumeric(char c) { return isLetter(c) || isDigit(c); }

// Of a letter from α to ω, or of a capital that no Latin one looks like; else empty.
std::string_view nameOfGreekLetter(char32_t code);
// "alpha" to "omega", in lower case.
bool isGreekLetterName(std::string_view name);
// Whether a backslash before the name gives a letter in LaTeX, as for alpha, Omega, varphi and hbar.
bool isLatexLetterName(std::string_view name);
// One letter, and any number of digits.
bool isIndexedLetter(std::string_view name);
// Such as a, a1, theta and v_max.
bool isLetterLike(std::string_view name);
// The letters before whose bracket one expects a call.
inline bool isUsualFunctionLetter(std::string_view name) {
  return name.size() == 1 && std::string_view("fghFG").find(name[0]) != std::string_view::npos;
}

// Of v_max, v. A name with no subscript is its own stem.
std::string_view stemOf(std::string_view name);
// Of a_i_j, i and j.
std::vector<std::string_view> subscriptsOf(std::string_view name);

// Whether the word is in a list that single spaces separate.
bool isListed(std::string_view word, std::string_view words);

}  // namespace integrum::core
