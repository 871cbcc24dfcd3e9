// A hash of text that is the same on every machine, for seeds and for keys kept in files.
#pragma once

#include <cstdint>
#include <string_view>

namespace integrum::compiler {

// FNV-1a.
constexpr std::uint64_t stableHash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return hash;
}

}  // namespace integrum::compiler
