// Identifiers and facts for the symbols of builtins.def.
#pragma once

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

// Builtin::None for any other name.
constexpr Builtin findBuiltin(std::string_view name) {
  for (std::size_t i = 1; i < static_cast<std::size_t>(Builtin::Declared); ++i) {
    if (kBuiltins[i].name == name) return static_cast<Builtin>(i);
  }
  return Builtin::None;
}

}  // namespace integrum::core
