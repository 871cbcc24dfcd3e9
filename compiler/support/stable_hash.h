// A hash of text that is the same on every machine: for names, seeds and keys that must not change between builds.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace integrum::compiler {

// FNV-1a.
constexpr std::uint64_t stableHash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  return hash;
}

inline std::string stableHashDigits(std::string_view text, int count) {
  std::string digits;
  for (std::uint64_t hash = stableHash(text); count > 0; --count, hash >>= 4) digits += "0123456789abcdef"[hash & 15];
  return digits;
}

}  // namespace integrum::compiler
