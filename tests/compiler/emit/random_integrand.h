// Seeded integrands of the kinds that rules look for, with the coincidences that their conditions test.
#pragma once

#include "tests/support/random_expr.h"

namespace integrum::compiler {

class RandomIntegrand {
 public:
  explicit RandomIntegrand(std::uint64_t seed) : random_(seed * 0x9E3779B97F4A7C15U) {}

  core::Expr next() {
    for (;;) {
      try {
        if (oneIn(12)) return random_.next(3);
        core::Expr integrand = oneIn(8) ? coefficient() : 1;
        for (int count = random_.between(1, oneIn(3) ? 4 : 2); count > 0; --count) integrand = integrand * factor();
        return integrand;
      } catch (const core::Undefined&) {
        continue;
      }
    }
  }

 private:
  bool oneIn(int count) { return random_.between(1, count) == 1; }
  core::Expr parameter() { return core::symbol({&"abc"[random_.between(0, 2)], 1}); }

  core::Expr coefficient() {
    switch (random_.between(0, 9)) {
      case 0: return random_.number();
      case 1: return parameter() * 2;
      case 2: return parameter() + 1;
      case 3: return core::squareRoot(random_.between(2, 3));
      case 4:
      case 5: return parameter();
      case 6: return random_.between(-2, 4);
      default: return 1;
    }
  }

  core::Expr exponent() {
    switch (random_.between(0, 7)) {
      case 0: return core::symbol("p");
      case 1: return random_.number();
      case 2:
      case 3: return core::rational(2 * random_.between(-2, 1) + 1, 2);
      case 4:
      case 5: return random_.between(-3, 3);
      default: return 1;
    }
  }

  // In x, x^2, x^3 or x^n; a term may be missing.
  core::Expr polynomial(int degree) {
    const core::Expr step = oneIn(4) ? (oneIn(3) ? core::symbol("n") : random_.between(2, 3)) : 1;
    core::Expr sum = 0;
    for (int k = 0; k <= degree; ++k) {
      if (k == degree || !oneIn(5)) sum = sum + coefficient() * core::power(core::variable(), step * k);
    }
    return sum;
  }

  core::Expr base() {
    using core::Builtin;
    constexpr Builtin kHeads[] = {Builtin::Sin,  Builtin::Cos,    Builtin::Tan,
                                  Builtin::Sinh, Builtin::ArcTan, Builtin::Log};
    switch (random_.between(0, 15)) {
      case 0: return random_.next(2);
      case 1: {
        const core::Expr exponentialBase = oneIn(2) ? Builtin::E : parameter();
        return core::power(exponentialBase, polynomial(1));
      }
      case 2: return core::call(kHeads[random_.between(0, 5)], {polynomial(1)});
      case 3: return core::call(Builtin::Log, {core::product({factor(), factor()})});
      case 4:
      case 5: return core::variable();
      case 6:
      case 7:
      case 8: return polynomial(2);
      case 9: return polynomial(random_.between(3, 4));
      default: return polynomial(1);
    }
  }

  core::Expr factor() {
    const core::Expr chosen = base();
    return core::power(chosen, exponent());
  }

  core::RandomExpr random_;
};

}  // namespace integrum::compiler
