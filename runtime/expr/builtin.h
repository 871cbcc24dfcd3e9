// Identifiers and facts for the symbols of builtins.def.
#pragma once

#include <array>
#include <cstdint>
#include <iterator>
#include <string_view>

namespace integrum::core {

enum class Builtin : std::uint8_t {
  None,
#define INTEGRUM_BUILTIN(name, role, fewest, most) name,
#include "runtime/expr/builtins.def"
#undef INTEGRUM_BUILTIN
  // Every function, and every operator, that rule text declares: see declarations.h.
  Declared,
  Operator,
};

inline constexpr Builtin kLastReservedBuiltin = Builtin::ArcCsch;

constexpr bool isBuiltIn(Builtin builtin) { return builtin != Builtin::None && builtin < Builtin::Declared; }

enum class BuiltinRole : std::uint8_t { Constant, Structure, Elementary, Special, Real };

inline constexpr int kAnyCount = INT32_MAX;

struct BuiltinInfo {
  std::string_view name;
  BuiltinRole role;
  int fewestArguments;
  int mostArguments;
};

inline constexpr BuiltinInfo kBuiltins[] = {
    {"", BuiltinRole::Structure, 0, 0},
#define INTEGRUM_BUILTIN(name, role, fewest, most) {#name, BuiltinRole::role, fewest, most},
#include "runtime/expr/builtins.def"
#undef INTEGRUM_BUILTIN
    {"", BuiltinRole::Special, 0, kAnyCount},
    {"", BuiltinRole::Structure, 0, kAnyCount},
};

constexpr const BuiltinInfo& infoOf(Builtin builtin) { return kBuiltins[static_cast<int>(builtin)]; }

namespace builtin_index {

inline constexpr std::size_t kSlots = 512;

constexpr std::size_t firstSlotOf(std::string_view name) {
  std::size_t hash = 0;
  for (const char letter : name) hash = 31 * hash + static_cast<unsigned char>(letter);
  return hash % kSlots;
}

// By open addressing.
inline constexpr auto kTable = [] {
  std::array<Builtin, kSlots> table{};
  for (std::size_t i = 1; i < static_cast<std::size_t>(Builtin::Declared); ++i) {
    std::size_t at = firstSlotOf(kBuiltins[i].name);
    while (table[at] != Builtin::None) at = (at + 1) % kSlots;
    table[at] = static_cast<Builtin>(i);
  }
  return table;
}();

}  // namespace builtin_index

// Builtin::None for any other name.
constexpr Builtin findBuiltin(std::string_view name) {
  using namespace builtin_index;
  std::size_t at = firstSlotOf(name);
  while (kTable[at] != Builtin::None && infoOf(kTable[at]).name != name) at = (at + 1) % kSlots;
  return kTable[at];
}

}  // namespace integrum::core
