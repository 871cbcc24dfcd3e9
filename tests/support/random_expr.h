// Seeded random expressions for property tests, and the printing of expressions in GoogleTest's messages.
#pragma once

#include <cstdint>
#include <ostream>

#include "runtime/expr/errors.h"
#include "runtime/expr/expr_vector.h"
#include "runtime/io/writer.h"

namespace integrum::core {

inline void PrintTo(Expr e, std::ostream* out) { *out << (e ? write(e) : "(null)"); }

// The same seed gives the same expressions on every platform. They are built in the current arena.
class RandomExpr {
 public:
  // Each level includes those before it.
  enum class Level {
    Polynomial,
    Rational,
    Algebraic,  // Fractional powers, and I.
    Elementary  // Symbolic powers, E, Pi, Log, and trigonometric and hyperbolic functions with their inverses.
  };

  // The parameters are the first `parameters` letters, from a; at most 8.
  explicit RandomExpr(std::uint64_t seed, Level level = Level::Elementary, int parameters = 3)
      : state_(seed), level_(level), parameters_(parameters) {}

  // Both ends are included.
  int between(int least, int most) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return least + static_cast<int>((state_ >> 33) % static_cast<std::uint64_t>(most - least + 1));
  }

  // Never zero.
  Expr number() {
    const int magnitude = between(1, 7);
    const int top = between(0, 2) == 0 ? -magnitude : magnitude;
    return rational(top, between(0, 2) == 0 ? between(2, 6) : 1);
  }

  Expr atom() {
    const int choice = between(0, 19);
    if (choice < 8) return variable();
    if (choice < 13 && parameters_ > 0) return symbol({&"abcdefgh"[between(0, parameters_ - 1)], 1});
    if (choice == 13 && level_ >= Level::Algebraic) return Builtin::I;
    if (choice == 14 && level_ >= Level::Elementary) return between(0, 1) == 0 ? Builtin::E : Builtin::Pi;
    return number();
  }

  // At most `depth` operations deep. A draw that divides by zero or lands on a pole is made again.
  Expr next(int depth = 3) {
    for (;;) {
      try {
        return depth <= 0 || between(0, 7) == 0 ? atom() : compound(depth - 1);
      } catch (const Undefined&) {
        continue;
      }
    }
  }

 private:
  Expr compound(int depth) {
    constexpr int kLastChoice[] = {6, 7, 9, 13};
    const int choice = between(0, kLastChoice[static_cast<int>(level_)]);
    if (choice < 6) {
      ExprVector operands;
      for (int count = between(2, 3); count > 0; --count) operands.push_back(next(depth));
      return choice < 3 ? sum(operands) : product(operands);
    }
    const Expr operand = next(depth);
    switch (choice) {
      case 6: return power(operand, between(2, 3));
      case 7: return power(operand, -between(1, 2));
      case 8: return power(operand, rational(2 * between(-2, 1) + 1, 2));
      case 9: return power(operand, number());
      case 10: return between(0, 1) == 0 ? power(Builtin::E, operand) : power(operand, atom());
      case 11: return call(Builtin::Log, {operand});
      default: {
        const int function = between(static_cast<int>(Builtin::Sin), static_cast<int>(Builtin::ArcCsch));
        return call(static_cast<Builtin>(function), {operand});
      }
    }
  }

  std::uint64_t state_;
  Level level_;
  int parameters_;
};

}  // namespace integrum::core
