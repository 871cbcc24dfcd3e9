// The shapes of symbols' names.
#include "runtime/io/names.h"

#include <algorithm>

namespace integrum::core {
namespace {

// In the order of Unicode, which has a second sigma for the ends of words.
constexpr std::string_view kGreekLetters[] = {
    "alpha", "beta",    "gamma", "delta", "epsilon", "zeta",  "eta", "theta",   "iota", "kappa", "lambda", "mu",   "nu",
    "xi",    "omicron", "pi",    "rho",   "sigma",   "sigma", "tau", "upsilon", "phi",  "chi",   "psi",    "omega"};

// Sigma and Pi are left out, as they mostly stand for sums and products.
constexpr std::u32string_view kGreekCapitals = U"ΓΔΘΛΞΦΨΩ";
constexpr std::string_view kNamesOfCapitals[] = {"Gamma", "Delta", "Theta", "Lambda", "Xi", "Phi", "Psi", "Omega"};

bool hasSubscripts(std::string_view name) {
  return name.find('_') != std::string_view::npos && isLetter(name[0]) && name.back() != '_' &&
         name.find("__") == std::string_view::npos &&
         std::ranges::all_of(name, [](char c) { return isAlphanumeric(c) || c == '_'; });
}

}  // namespace

std::string_view nameOfGreekLetter(char32_t code) {
  if (code >= U'α' && code <= U'ω') return kGreekLetters[code - U'α'];
  const std::size_t capital = kGreekCapitals.find(code);
  return capital == std::u32string_view::npos ? "" : kNamesOfCapitals[capital];
}

bool isGreekLetterName(std::string_view name) {
  return std::ranges::find(kGreekLetters, name) != std::end(kGreekLetters);
}

bool isLatexLetterName(std::string_view name) {
  if (isGreekLetterName(name)) return name != "omicron" && name != "pi";
  return std::ranges::find(kNamesOfCapitals, name) != std::end(kNamesOfCapitals) ||
         isListed(name, "Upsilon varepsilon vartheta varphi varrho varsigma varpi hbar ell");
}

bool isIndexedLetter(std::string_view name) {
  return !name.empty() && isLetter(name[0]) && std::all_of(name.begin() + 1, name.end(), isDigit);
}

bool isLetterLike(std::string_view name) { return isIndexedLetter(stemOf(name)) || isGreekLetterName(stemOf(name)); }

std::string_view stemOf(std::string_view name) { return hasSubscripts(name) ? name.substr(0, name.find('_')) : name; }

std::vector<std::string_view> subscriptsOf(std::string_view name) {
  std::vector<std::string_view> subscripts;
  for (name.remove_prefix(stemOf(name).size()); !name.empty(); name.remove_prefix(subscripts.back().size() + 1)) {
    subscripts.push_back(name.substr(1, name.find('_', 1) - 1));
  }
  return subscripts;
}

bool isListed(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const std::string_view first = words.substr(0, words.find(' '));
    if (first == word) return true;
    words.remove_prefix(std::min(words.size(), first.size() + 1));
  }
  return false;
}

}  // namespace integrum::core
