// Reproducible generic numbers, drawn from keys such as structural hashes.
#pragma once

#include <complex>
#include <cstdint>

namespace integrum::core {

// Combines two keys, with the finaliser of SplitMix64.
constexpr std::uint64_t mixKeys(std::uint64_t a, std::uint64_t b) {
  std::uint64_t z = a + (b + 1) * 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

constexpr double drawBetween(std::uint64_t key, double low, double high) {
  return low + (high - low) * static_cast<double>(key >> 11) * 0x1p-53;
}

// In the first quadrant, away from both axes.
constexpr std::complex<double> drawComplex(std::uint64_t key) {
  return {drawBetween(mixKeys(key, 1), 0.3, 1.2), drawBetween(mixKeys(key, 2), 0.3, 1.2)};
}

}  // namespace integrum::core
