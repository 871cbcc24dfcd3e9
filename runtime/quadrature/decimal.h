// The digits of a ball that are certain.
#pragma once

#include <optional>
#include <string>

#include "runtime/numerics/evaluate.h"

namespace integrum::core {

class Ball;

// Such as "0.7834", "-12.50" or "1.234e+56". A part that is too small to show beside the other is "0".
struct Decimal {
  std::string real;
  std::string imaginary;
  int digits;  // Of the larger part.
};

inline constexpr int kMostDigits = 1000;

int bitsForDigits(int digits);
// With at most so many significant digits, each correctly rounded. Nothing if no digit is certain.
std::optional<Decimal> decimalOf(const Ball& value, int digits);
std::optional<Decimal> decimalOfConstant(Expr constant, int digits);

}  // namespace integrum::core
