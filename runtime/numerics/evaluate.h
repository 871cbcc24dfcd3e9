// Numerical values of expressions, on principal branches with Wolfram's conventions.
#pragma once

#include <complex>
#include <optional>
#include <utility>
#include <vector>

#include "runtime/expr/expr.h"

namespace integrum::core {

using Complex = std::complex<double>;

inline constexpr double kCatalan = 0.915965594177219015;

// Values of symbols, each taken as exact.
struct Assignment {
  std::vector<std::pair<Expr, Complex>> values;

  void set(Expr symbol, Complex value) {
    for (auto& entry : values) {
      if (entry.first == symbol) {
        entry.second = value;
        return;
      }
    }
    values.emplace_back(symbol, value);
  }

  std::optional<Complex> find(Expr symbol) const {
    for (const auto& entry : values) {
      if (entry.first == symbol) return entry.second;
    }
    return std::nullopt;
  }
};

// The value to about the precision of a double, from balls of rising precision. Nothing if a symbol has no value, at a
// pole, or when no precision within reach settles it. An unknown function stands for a fixed analytic function that
// depends on its name, and an Int for an arbitrary function that depends on its integrand.
std::optional<Complex> evaluate(Expr e, const Assignment& assignment);

// The same in plain doubles: much faster, but cancellation may take any number of its digits.
std::optional<Complex> estimate(Expr e, const Assignment& assignment);

}  // namespace integrum::core
