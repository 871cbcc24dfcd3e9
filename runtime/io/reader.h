// Reads expressions from text.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "runtime/expr/expr.h"

namespace integrum::core {

class InputError : public std::runtime_error {
 public:
  InputError(std::size_t column, const std::string& cause) : std::runtime_error(cause), column_(column) {}
  std::size_t column() const { return column_; }  // In characters, from 1; 0 if no place is to blame.

 private:
  std::size_t column_;
};

inline constexpr std::size_t kMostInputBytes = 4 << 20;

// Wolfram syntax as the writer gives it. Unknown functions and comparisons are kept as calls (a >= b is GreaterEqual,
// n! is Factorial, ArcTan[x, y] is ArcTan2), and Expand[u] is u. Throws InputError or LimitReached.
Expr read(std::string_view text);

}  // namespace integrum::core
