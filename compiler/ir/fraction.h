// Reads the text of a Number pattern or term without an arena.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace integrum::compiler {

struct SmallFraction {
  std::int32_t top = 0;
  std::int32_t bottom = 1;
};

// Nothing if the number is too long.
inline std::optional<SmallFraction> readSmallFraction(std::string_view text) {
  SmallFraction fraction;
  const char* const end = text.data() + text.size();
  std::from_chars_result read = std::from_chars(text.data(), end, fraction.top);
  if (read.ec == std::errc() && read.ptr != end) read = std::from_chars(read.ptr + 1, end, fraction.bottom);
  if (read.ec != std::errc()) return std::nullopt;
  return fraction;
}

}  // namespace integrum::compiler
