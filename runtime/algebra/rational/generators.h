// The kernels in which some expressions are rational functions: symbols, calls, radicals and symbolic powers.
#pragma once

#include <cstdint>

#include "runtime/algebra/flint/mpoly.h"
#include "runtime/expr/expr_map.h"

namespace integrum::core {

// Stands for base^(unit/root). Every power of `base` by a rational multiple of `unit` is an integer power of it, on
// the principal branch. So beside Sqrt[a] the symbol a is the square of a generator.
struct Generator {
  Expr base;
  Expr unit;
  int root;

  Expr exponentFor(std::int64_t times) const;
  Expr raised(std::int64_t times) const { return power(base, exponentFor(times)); }
};

// Whether the base of a radical has a value in other generators, which gives the relation generator^root = base.
inline bool isCompound(Expr base) {
  return base == Builtin::I || base.isNumber() || base.isSum() || base.isProduct() || base.isPower();
}

// A generator that no relation ties to others.
inline bool isPlainKernel(Expr e) { return e.isCall() || (e.isSymbol() && e != Builtin::I); }

// What a Ring has to represent: whole expressions, or only their coefficients in the variable.
enum class Coverage { Whole, Coefficients };

class Generators {
 public:
  Generators(ExprSpan expressions, Coverage coverage);

  int size() const { return static_cast<int>(all_.size()); }
  const Generator& operator[](int id) const { return all_[id]; }
  int find(Expr base, Expr unit) const;  // -1 if there is none.

  // Sets of generators, one bit each.
  std::uint64_t related() const { return related_; }      // Radicals of compound bases, and I.
  std::uint64_t dependent() const { return dependent_; }  // Those that hold the variable.
  std::uint64_t opaque() const { return opaque_; }        // Those that may satisfy identities unknown here.

  // One factor base^(share * unit) of a power.
  struct Part {
    Expr base;
    Expr unit;
    Expr share;
  };
  // Splits a power over the terms of its exponent, and a radical of a number over the primes.
  static ShortVector<Part, 4> partsOf(Expr base, Expr exponent);

 private:
  void scan(Expr e);
  void note(Expr base, Expr unit, std::int64_t root);

  ShortVector<Generator, 16> all_;
  ExprMap<bool> scanned_;
  Coverage coverage_;
  std::uint64_t related_ = 0;
  std::uint64_t dependent_ = 0;
  std::uint64_t opaque_ = 0;
};

}  // namespace integrum::core
