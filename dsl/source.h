// The text of a rule file, and positions in it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace integrum::dsl {

// Byte offsets; `end` is one past the last.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
};

// Both count from 1; the column counts characters.
struct Position {
  int line = 0;
  int column = 0;
};

class Source {
 public:
  // The text is UTF-8 with "\n" between lines.
  Source(std::string path, std::string text);

  const std::string& path() const { return path_; }
  std::string_view text() const { return text_; }
  std::string_view text(Span span) const { return text().substr(span.begin, span.end - span.begin); }
  Position positionOf(std::size_t offset) const;
  std::string_view line(int number) const;

 private:
  std::string path_;
  std::string text_;
  std::vector<std::size_t> lineStarts_;
};

constexpr bool startsCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) != 0x80; }

}  // namespace integrum::dsl
