// The text of integrands with many terms or branches. In a form, # stands for 1, 2, and so on.
#pragma once

#include <string>
#include <string_view>

namespace integrum::test {

inline std::string repeatedForm(std::string_view form, int count, std::string_view separator) {
  std::string text;
  for (int k = 1; k <= count; ++k) {
    if (k > 1) text += separator;
    for (const char letter : form) text += letter == '#' ? std::to_string(k) : std::string(1, letter);
  }
  return text;
}

inline std::string longSum(std::string_view term, int count) { return repeatedForm(term, count, " + "); }

inline std::string longPiecewise(const std::string& value, const std::string& condition, int count) {
  return "Piecewise[{" + repeatedForm("{" + value + ", " + condition + "}", count, ", ") + "}]";
}

}  // namespace integrum::test
