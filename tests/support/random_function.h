// Seeded random functions of x, built from one family of functions each.
#pragma once

#include <span>

#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "tests/support/random_expr.h"

namespace integrum::core {

// In each function, x stands for the argument.
using FunctionFamily = std::span<const char* const>;

inline constexpr const char* kExponentialsAndLogarithms[] = {"E^x",    "E^x", "E^(-x)",   "Log[x]",
                                                             "Log[x]", "2^x", "Log[x^2]", "x^a"};
inline constexpr const char* kTrigonometric[] = {"Sin[x]",     "Cos[x]",  "Tan[x]",  "Sec[x]",  "Cot[x]", "Sin[2*x]",
                                                 "Cos[1 + x]", "Sinh[x]", "Cosh[x]", "Tanh[x]", "E^x",    "Log[x]"};
inline constexpr const char* kInversesAndRoots[] = {"ArcTan[x]",  "ArcSin[x]",  "ArcCos[x]", "ArcCot[x]", "ArcSinh[x]",
                                                    "ArcCosh[x]", "ArcTanh[x]", "ArcSec[x]", "Sqrt[x]",   "x^(1/3)",
                                                    "E^x",        "Log[x]",     "Sin[x]",    "Tan[x]"};
inline constexpr const char* kSpecialFunctions[] = {
    "Erf[x]",      "Erfc[x]", "ExpIntegralEi[x]", "LogIntegral[x]", "SinIntegral[x]", "FresnelS[x]", "PolyLog[2, x]",
    "Gamma[a, x]", "E^x",     "E^(-x^2)",         "Log[x]",         "Sin[x]"};
// Each is an identity on part of the plane only, holds a constant that is zero in disguise, or has a shifted angle.
inline constexpr const char* kDisguises[] = {"ArcTanh[Tanh[x]]",
                                             "ArcSin[Sin[x]]",
                                             "ArcTan[Tan[x]]",
                                             "Log[E^x]",
                                             "Sqrt[x^2]",
                                             "Sqrt[E^(2*x)]",
                                             "Log[x^2] - 2*Log[x]",
                                             "ArcSin[x] + ArcCos[x]",
                                             "E^((Log[4] - 2*Log[2])*x)",
                                             "(Sin[1]^2 + Cos[1]^2)*x",
                                             "(3 - 2*Sqrt[2])*(1 + Sqrt[2])^2*x",
                                             "Csc[Pi + x]",
                                             "Tan[Pi/2 + x]",
                                             "E^(I*x)",
                                             "Sin[x]",
                                             "E^x",
                                             "Log[x]"};

class RandomFunction {
 public:
  RandomFunction(std::uint64_t seed, FunctionFamily family)
      : random_(seed, RandomExpr::Level::Rational, 2), family_(family) {}

  // With this many operations. A draw that lands on a pole, is huge, or is constant, is made again.
  Expr next(int operations) {
    for (;;) {
      try {
        if (const Expr e = draw(operations); e.dependent()) return e;
      } catch (const Undefined&) {
        continue;
      } catch (const LimitReached&) {
        continue;
      }
    }
  }

 private:
  Expr draw(int operations) {
    if (operations == 0) return random_.between(0, 2) == 0 ? random_.atom() : variable();
    const int choice = random_.between(0, 11);
    if (choice < 4) {
      const Expr function = read(family_[random_.between(0, static_cast<int>(family_.size()) - 1)]);
      return substitute(function, variable(), draw(operations - 1));
    }
    if (choice == 4) return power(draw(operations - 1), 2);
    const int onLeft = random_.between(0, operations - 1);
    const Expr left = draw(onLeft);
    const Expr right = draw(operations - 1 - onLeft);
    if (choice < 8) return choice == 5 ? left - right : left + right;
    return choice < 10 ? left * right : left / right;
  }

  RandomExpr random_;
  FunctionFamily family_;
};

}  // namespace integrum::core
