// Features that an integrand must have for a pattern to match. Two may collide: that costs time, but no answer.
#pragma once

#include <cstdint>

#include "runtime/expr/expr_vector.h"
#include "runtime/expr/node_factory.h"

namespace integrum::core::match {

using Landmark = std::uint64_t;

// Landmarks deeper than this below the integrand are neither looked for nor required.
inline constexpr int kLandmarkDepth = 8;

inline constexpr Landmark kExponential = 0x100;  // A power with the variable in its exponent.
inline constexpr Landmark kAnyCall = 0x101;

constexpr Landmark callOf(Builtin head) { return static_cast<Landmark>(head); }
// Of any other function, from the hash of its symbol.
constexpr Landmark callOf(std::uint64_t hash) { return Landmark{1} << 62 | hash >> 2; }
constexpr Landmark callOf(std::string_view function) { return callOf(nameHash(Kind::Symbol, function)); }

// Of a power that holds the variable or is a factor of the integrand, unless it is common.
constexpr Landmark exponentOf(std::int64_t top, std::int64_t bottom = 1) {
  return Landmark{1} << 63 | static_cast<Landmark>(bottom) << 32 | static_cast<std::uint32_t>(top);
}

// These are in most integrands, and the classes of factors tell them apart for less.
constexpr bool isCommonExponent(std::int64_t top, std::int64_t bottom) {
  return bottom == 1 ? top == -1 || top == 2 : bottom == 2 && (top == 1 || top == -1);
}

void collectLandmarks(Expr integrand, ShortVector<Landmark>& landmarks);

}  // namespace integrum::core::match
