// Fingerprints: the value of a rational expression modulo 2^61 - 1 at one fixed point.
#pragma once

#include <cstdint>

namespace integrum::core {

// A fraction, so that nothing needs a modular inverse. 0/0 stands for "unknown" (a radical, a function) and absorbs.
struct Residue {
  static constexpr std::uint64_t kPrime = (std::uint64_t{1} << 61) - 1;

  std::uint64_t top = 0;
  std::uint64_t bottom = 0;

  static constexpr std::uint64_t reduce(std::int64_t value) {
    const std::int64_t rest = value % static_cast<std::int64_t>(kPrime);
    return static_cast<std::uint64_t>(rest < 0 ? rest + static_cast<std::int64_t>(kPrime) : rest);
  }
  static constexpr std::uint64_t add(std::uint64_t a, std::uint64_t b) {
    return a + b >= kPrime ? a + b - kPrime : a + b;
  }
  static constexpr std::uint64_t multiply(std::uint64_t a, std::uint64_t b) {
    const __uint128_t wide = static_cast<__uint128_t>(a) * b;
    return add(static_cast<std::uint64_t>(wide) & kPrime, static_cast<std::uint64_t>(wide >> 61));
  }
  static constexpr Residue of(std::int64_t top, std::int64_t bottom = 1) { return {reduce(top), reduce(bottom)}; }

  constexpr bool known() const { return bottom != 0; }
  constexpr bool provesNonzero() const { return top != 0 && bottom != 0; }
  constexpr bool provablyDiffers(Residue other) const {
    return multiply(top, other.bottom) != multiply(other.top, bottom) && known() && other.known();
  }

  friend constexpr Residue operator+(Residue a, Residue b) {
    return {add(multiply(a.top, b.bottom), multiply(b.top, a.bottom)), multiply(a.bottom, b.bottom)};
  }
  friend constexpr Residue operator*(Residue a, Residue b) {
    return {multiply(a.top, b.top), multiply(a.bottom, b.bottom)};
  }
  friend constexpr Residue operator-(Residue a) { return {a.top == 0 ? 0 : kPrime - a.top, a.bottom}; }
  friend constexpr Residue operator-(Residue a, Residue b) { return a + -b; }

  constexpr Residue raised(std::int64_t exponent) const {
    if (!known()) return {};
    Residue square = exponent < 0 ? Residue{bottom, top} : *this;
    Residue result{1, 1};
    auto bits = exponent < 0 ? 0 - static_cast<std::uint64_t>(exponent) : static_cast<std::uint64_t>(exponent);
    for (; bits != 0; bits >>= 1, square = square * square) {
      if ((bits & 1) != 0) result = result * square;
    }
    return result;
  }
};

}  // namespace integrum::core
