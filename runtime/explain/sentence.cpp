// A backslash makes the next character of the words plain.
#include "runtime/explain/sentence.h"

#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// The value before a differential or beside a slash may need brackets.
std::string writtenBefore(Expr value, std::string_view following, Format format) {
  std::string text = write(value, format);
  if (!following.starts_with(" d") || !value.isSum()) return text;
  return format == Format::Latex ? "\\left(" + text + "\\right)" : "(" + text + ")";
}

}  // namespace

Sentence Sentence::plain(std::string_view words) {
  Sentence sentence;
  for (const char character : words) {
    if (character == '$' || character == '\\') sentence.words_ += '\\';
    sentence.words_ += character;
  }
  return sentence;
}

Sentence& Sentence::operator+=(const Sentence& next) {
  if (!words_.empty() && !next.words_.empty()) words_ += ' ';
  words_ += next.words_;
  values_.insert(values_.end(), next.values_.begin(), next.values_.end());
  return *this;
}

std::string Sentence::write(Format format) const {
  const bool isLatex = format == Format::Latex;
  std::string text;
  bool isInMaths = false;
  auto value = values_.begin();
  for (std::size_t at = 0; at < words_.size();) {
    const std::string_view rest = std::string_view(words_).substr(at);
    std::size_t length = 1;
    if (rest[0] == '$') {
      isInMaths = !isInMaths;
      text += isLatex ? "$" : "";
    } else if (!isInMaths) {
      const std::size_t start = rest[0] == '\\' ? 1 : 0;
      length = std::min(rest.find_first_of("$\\", start + 1), rest.size());
      text +=
          isLatex ? escapeLatex(rest.substr(start, length - start)) : std::string(rest.substr(start, length - start));
    } else if (rest[0] == '#' && value != values_.end()) {
      const bool isUnitFactor = (*value == 1 || *value == -1) && rest.starts_with("# d");
      text += !isUnitFactor ? writtenBefore(*value, rest.substr(1), format) : *value == 1 ? "" : "-";
      length = isUnitFactor ? 2 : 1;
      ++value;
    } else if (isLatex && rest.starts_with("d#")) {
      text += "\\mathrm{d}";
    } else {
      text += isLatex && rest.starts_with(" d#") ? "\\," : rest.substr(0, 1);
    }
    at += length;
  }
  return isLatex && isInMaths ? text + '$' : text;
}

}  // namespace integrum::core
