// What the characters beyond ASCII mean in typed input, and Wolfram's names for them.
#include "runtime/io/pasted_characters.h"

#include <algorithm>
#include <string>

namespace integrum::core {
namespace {

constexpr PastedCharacters kPasted[] = {
    {U"−–—‐‑﹣－", TokenKind::Minus, ""},
    {U"＋", TokenKind::Plus, ""},
    {U"×·⋅∙•∗＊\u2062", TokenKind::Star, ""},
    {U"÷∕⁄／", TokenKind::Slash, ""},
    {U"ˆ＾", TokenKind::Caret, ""},
    {U"（", TokenKind::OpenParenthesis, ""},
    {U"）", TokenKind::CloseParenthesis, ""},
    {U"⌊", TokenKind::OpenRounding, "Floor"},
    {U"⌋", TokenKind::CloseRounding, "Floor"},
    {U"⌈", TokenKind::OpenRounding, "Ceiling"},
    {U"⌉", TokenKind::CloseRounding, "Ceiling"},
    {U"，", TokenKind::Comma, ""},
    {U"∣｜", TokenKind::Bar, ""},
    {U"′’", TokenKind::Prime, ""},
    {U"“”„", TokenKind::Quote, ""},
    {U"→", TokenKind::Arrow, ""},
    {U"≈＝", TokenKind::Equals, ""},
    {U"∫", TokenKind::Integral, ""},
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
    {U"ⅆ", TokenKind::Name, "d"},
    {U"µ", TokenKind::Name, "mu"},
    {U"ϕ", TokenKind::Name, "phi"},
    {U"ϵ", TokenKind::Name, "epsilon"},
    {U"ϑ", TokenKind::Name, "vartheta"},
    {U"ℏħ", TokenKind::Name, "hbar"},
    {U"ℓ", TokenKind::Name, "ell"},
};

struct WolframCharacter {
  std::string_view name;
  char32_t code;
};

constexpr WolframCharacter kWolframCharacters[] = {
    {"Infinity", U'∞'},     {"ExponentialE", U'ⅇ'}, {"ImaginaryI", U'ⅈ'}, {"Integral", U'∫'},  {"DifferentialD", U'ⅆ'},
    {"CurlyEpsilon", U'ε'}, {"CurlyTheta", U'ϑ'},   {"CurlyPhi", U'φ'},   {"HBar", U'ℏ'},      {"ScriptL", U'ℓ'},
    {"Times", U'×'},        {"Divide", U'÷'},       {"Sqrt", U'√'},       {"LessEqual", U'≤'}, {"GreaterEqual", U'≥'},
    {"NotEqual", U'≠'},     {"Rule", U'→'},
};

char32_t codeOfWolframName(std::string_view name) {
  for (const WolframCharacter& character : kWolframCharacters) {
    if (character.name == name) return character.code;
  }
  constexpr std::string_view kCapital = "Capital";
  std::string wanted(name.starts_with(kCapital) ? name.substr(kCapital.size()) : name);
  if (wanted.size() == name.size()) wanted[0] = static_cast<char>(wanted[0] - 'A' + 'a');
  for (char32_t code = U'Γ'; code <= U'ω' && !wanted.empty(); ++code) {
    if (nameOfGreekLetter(code) == wanted) return code;
  }
  return 0;
}

char32_t withoutItalics(char32_t code) {
  if (code >= U'𝐴' && code <= U'𝑍') return U'A' + (code - U'𝐴');
  if (code >= U'𝑎' && code <= U'𝑧') return U'a' + (code - U'𝑎');
  if (code >= U'𝛼' && code <= U'𝜔') return U'α' + (code - U'𝛼');
  return code == U'ℎ' ? U'h' : code;
}

char counterpartOf(char32_t code, std::u32string_view codes, std::string_view counterparts) {
  const std::size_t index = codes.find(code);
  return index == std::u32string_view::npos ? '\0' : counterparts[index];
}

}  // namespace

const PastedCharacters* findPasted(char32_t code) {
  const auto* found = std::ranges::find_if(
      kPasted, [&](const PastedCharacters& pasted) { return pasted.codes.find(code) != std::u32string_view::npos; });
  return found == std::end(kPasted) ? nullptr : found;
}

bool isPastedSpace(char32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x205F || code == 0x2060 ||
         code == 0x2061 || code == 0x3000 || code == 0xFEFF;
}

char raisedCharacter(char32_t code) {
  return counterpartOf(code, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ", "0123456789+-()/abcdefghijklmnoprstuvwxyz");
}

char loweredCharacter(char32_t code) {
  return counterpartOf(code, U"₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-aehijklmnoprstuvx");
}

std::size_t lengthOfWolframCharacter(std::string_view text) {
  if (!text.starts_with("\\[") || text.size() < 4 || text[2] < 'A' || text[2] > 'Z') return 0;
  std::size_t end = 3;
  while (end < text.size() && isLetter(text[end])) ++end;
  return text.substr(end).starts_with(']') ? end + 1 : 0;
}

Character firstPlainCharacter(std::string_view text) {
  if (const std::size_t length = lengthOfWolframCharacter(text); length != 0) {
    if (const char32_t code = codeOfWolframName(text.substr(2, length - 3)); code != 0) return {code, length};
  }
  const Character character = firstCharacter(text);
  return {withoutItalics(character.code), character.bytes};
}

}  // namespace integrum::core
