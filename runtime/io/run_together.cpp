// After an integral sign, people run factors together as they would on paper.
#include "runtime/io/run_together.h"

#include <algorithm>

#include "runtime/io/foreign_names.h"
#include "runtime/io/function_names.h"
#include "runtime/io/names.h"

namespace integrum::core {

std::size_t lengthOfLeadingFactor(std::string_view word) {
  constexpr std::size_t kLongestName = 7;
  for (word = word.substr(0, kLongestName); word.size() > 1; word.remove_suffix(1)) {
    const bool isSmall = std::ranges::all_of(word.substr(1), [](char c) { return c >= 'a'; });
    if (word == "pi" || (isSmall && findFunctionName(word).isElementary())) return word.size();
  }
  return 1;
}

bool isRunTogether(std::string_view word, char variableLetter) {
  constexpr std::size_t kLongestWord = 40;
  if (word.size() > kLongestWord) return false;
  if (isLetterLike(word) || isLatexLetterName(word) || findFunctionName(word) || isForeignFunction(word)) return false;
  bool holdsVariable = false;
  std::size_t letters = 0;
  while (!word.empty()) {
    const std::string_view factor = word.substr(0, lengthOfLeadingFactor(word));
    word.remove_prefix(factor.size());
    // asinx may be a*sin(x), and log2x may be to the base 2.
    const bool isAmbiguous = (factor.size() > 1 && factor[0] == 'a' && factor[1] != 'r') ||
                             (factor == "log" && !word.empty() && isDigit(word[0]));
    letters = factor.size() == 1 ? letters + 1 : 0;
    if (isAmbiguous || letters > 2 || isDigit(factor[0])) return false;
    holdsVariable |= factor.size() == 1 && factor[0] == variableLetter;
    if (factor.size() > 1) word.remove_prefix(std::min(word.find_first_not_of("0123456789"), word.size()));
  }
  return holdsVariable;
}

}  // namespace integrum::core
