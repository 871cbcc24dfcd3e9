// A key starts a line or follows a semicolon; its value runs to the next key or the end of the line.
#include "compiler/front/annotation.h"

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

namespace integrum::compiler {
namespace {

std::string_view trimmedEntry(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \t") + 1);
  return text.substr(std::min(text.size(), text.find_first_not_of(" \t*")));
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.size(), text.find(separator, begin));
    pieces.push_back(text.substr(begin, end - begin));
    begin = end + 1;
  }
  return pieces;
}

struct AnnotationEntry {
  std::string key;
  std::string value;
};

// The key that opens the text, in lower case; or nothing.
std::string annotationKey(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) return "";
  std::string key(trimmedEntry(text.substr(0, colon)));
  for (char& c : key) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (key == "references") return "reference";
  return key == "name" || key == "method" || key == "reference" || key == "instance" ? key : "";
}

std::vector<AnnotationEntry> entriesOfLine(std::string_view line) {
  std::vector<AnnotationEntry> entries;
  for (const std::string_view piece : splitAt(line, ';')) {
    if (std::string key = annotationKey(piece); !key.empty()) {
      entries.push_back({std::move(key), std::string(piece.substr(piece.find(':') + 1))});
    } else if (!entries.empty() && entries.back().key == "method" && !trimmedEntry(piece).empty()) {
      entries.back().value.append(";").append(piece);  // Only a method is prose, in which a semicolon may belong.
    }
  }
  return entries;
}

}  // namespace

void annotate(Rule& rule, std::string_view comment) {
  for (const std::string_view line : splitAt(comment, '\n')) {
    for (const AnnotationEntry& entry : entriesOfLine(line)) {
      const std::string_view value = trimmedEntry(entry.value);
      if (value.empty()) continue;
      if (entry.key == "name") rule.name = value;
      if (entry.key == "method") rule.method = value;
      if (entry.key == "instance") rule.instances.emplace_back(value);
      if (entry.key != "reference") continue;
      for (const std::string_view reference : splitAt(value, ',')) {
        if (!trimmedEntry(reference).empty()) rule.references.emplace_back(trimmedEntry(reference));
      }
    }
  }
}

}  // namespace integrum::compiler
