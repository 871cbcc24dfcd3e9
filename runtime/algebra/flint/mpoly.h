// A FLINT multivariate integer polynomial that frees itself, with direct access to its terms.
#pragma once

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>

#include <bit>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "runtime/algebra/flint/spare_polynomials.h"
#include "runtime/algebra/flint/word_terms.h"
#include "runtime/expr/expr.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

inline constexpr int kMostGenerators = 64;  // A set of generators is one word.
inline constexpr std::int64_t kMostExponent = 1 << 24;

// Calls `visit` with the id of each generator in a set.
template <class Visit>
void forEachGenerator(std::uint64_t set, Visit&& visit) {
  for (; set != 0; set &= set - 1) visit(std::countr_zero(set));
}

// Throws LimitReached for Limit::Size.
[[noreturn]] void tooLarge(const char* what);

class BigInteger {
 public:
  BigInteger() = default;
  explicit BigInteger(Expr integer);
  ~BigInteger() { fmpz_clear(&value_); }
  BigInteger(const BigInteger&) = delete;
  BigInteger& operator=(const BigInteger&) = delete;

  fmpz* get() { return &value_; }

 private:
  fmpz value_ = 0;
};

Expr integerFrom(const fmpz* value);

// A generator, or later any interned factor, to an integer power.
struct FactorPower {
  int id;
  int exponent;
  friend bool operator==(FactorPower, FactorPower) = default;
};

using Monomial = ShortVector<FactorPower, 8>;

// Exponents are always packed in 8, 16 or 32 bits, so that reading one takes a shift and a mask.
class Mpoly {
 public:
  using Context = const fmpz_mpoly_ctx_struct*;
  static Context contextFor(int generators);

  explicit Mpoly(Context context) : context_(context) { poly_.bits = kLeastBits; }
  Mpoly(Context context, const Monomial& powers);
  Mpoly(const Mpoly& other);
  Mpoly(Mpoly&& other) noexcept : Mpoly(other.context_) { std::swap(poly_, other.poly_); }
  Mpoly& operator=(Mpoly other) noexcept {
    std::swap(context_, other.context_);
    std::swap(poly_, other.poly_);
    return *this;
  }
  ~Mpoly() {
    if (poly_.alloc != 0) retirePolynomial(poly_, context_);
  }

  int size() const { return static_cast<int>(poly_.length); }
  const fmpz* coefficient(int term) const { return poly_.coeffs + term; }
  int exponent(int term, int generator) const {
    const unsigned at = position(generator);
    return static_cast<int>((monomial(term)[at / 64] >> (at % 64)) & ((ulong{1} << poly_.bits) - 1));
  }
  int degreeIn(int generator) const;                       // -1 for zero.
  std::pair<int, int> exponentRange(int generator) const;  // The least and the greatest. Not for zero.
  std::uint64_t usedGenerators() const;
  std::size_t coefficientBits() const;
  std::size_t bytes() const;  // At most, and roughly.
  std::uint64_t hash() const;
  friend bool operator==(const Mpoly& a, const Mpoly& b) { return fmpz_mpoly_equal(&a.poly_, &b.poly_, a.context_); }

  // Terms may be appended in any order, if sort() follows.
  void reserve(int terms, std::int64_t degree);
  void appendTerm(const fmpz* scale, const Monomial& monomial);
  void appendMultiple(const Mpoly& other, const fmpz* scale, const Monomial& monomial);
  void sort();

  // Leaves a primitive polynomial with a positive first term, and returns what it took out.
  Expr extractContent();
  void divideByGenerator(int generator, int exponent);
  void negateTerm(int term) { fmpz_neg(poly_.coeffs + term, poly_.coeffs + term); }

  template <class Predicate>
  Mpoly termsWhere(Predicate&& wanted) const {
    Mpoly part(context_);
    part.makeRoom(size(), poly_.bits);
    for (int term = 0; term < size(); ++term) {
      if (wanted(term)) part.copyTerm(*this, term);
    }
    return part;
  }

  Context context() const { return context_; }
  Mpoly coefficientOf(int generator, int exponent) const;
  Mpoly derivative(int generator) const;
  static Mpoly combination(Expr integer, const Mpoly& a, Expr otherInteger, const Mpoly& b);
  Mpoly times(const Mpoly& other) const;
  // A quick necessary condition for dividing `other`, from the first and last terms.
  bool mayDivide(const Mpoly& other) const;
  std::optional<Mpoly> dividedBy(const Mpoly& divisor) const;

  // Whether it is square-free in one generator, modulo a prime and at fixed values of the others in the set `used`.
  bool hasSquareFreeImage(int generator, std::uint64_t used) const;
  // The same for irreducible, over the integers.
  bool hasIrreducibleImage(int generator) const;

  // The caller checks sizes first, as stopping FLINT in mid-call leaks memory.
  Mpoly gcd(const Mpoly& other) const;
  Mpoly resultant(const Mpoly& other, int generator) const;
  // Up to a number. small_factoring.h is the quicker way to these.
  std::vector<std::pair<Mpoly, int>> factors(bool squareFreeOnly) const;
  std::vector<std::pair<Mpoly, int>> factorsInOneGenerator(int generator, bool squareFreeOnly) const;

 private:
  void makeRoom(std::int64_t terms, flint_bitcnt_t bits);  // In a polynomial that has no terms.
  int words() const { return static_cast<int>(context_->minfo->nvars * poly_.bits / 64); }
  unsigned position(int generator) const { return (context_->minfo->nvars - 1 - generator) * poly_.bits; }
  ulong* monomial(int term) const { return poly_.exps + static_cast<std::ptrdiff_t>(term) * words(); }
  bool toWordTerms(WordTerms& terms) const;  // False unless it is short and fits.
  Mpoly fromWordTerms(const WordTerms& terms) const;
  ulong topBits() const;
  bool hasRoomToMultiply() const;
  void shiftTerm(int term, const Monomial& monomial);
  void copyTerm(const Mpoly& other, int term);
  void repack(flint_bitcnt_t bits);
  void restorePacking();
  Mpoly withGeneratorsAt(const std::vector<slong>& places) const;
  std::vector<std::pair<Mpoly, int>> factorsInThisOrder(bool squareFreeOnly) const;
  template <class Call>
  std::optional<Mpoly> computedBy(std::size_t mostGrowth, const Call& call) const;

  Context context_;
  fmpz_mpoly_struct poly_{};
};

}  // namespace integrum::core
