// The field of rational functions for one computation: its generators, its interned factors, and addition.
#pragma once

#include <bit>
#include <memory>
#include <optional>
#include <vector>

#include "runtime/algebra/rational/fraction.h"
#include "runtime/algebra/rational/generators.h"

namespace integrum::core {

// A primitive polynomial of two or more terms, the first positive, that no generator divides.
struct Factor {
  explicit Factor(Mpoly poly) : poly(std::move(poly)) {}
  static void* operator new(std::size_t bytes) { return takeBlock(bytes); }
  static void operator delete(void* block) { giveBlock(block, sizeof(Factor)); }

  Mpoly poly;
  ShortVector<int, 16> degrees;  // In each generator.
  std::uint64_t generators = 0;
  int degree = 0;                          // The greatest of `degrees`.
  std::optional<std::int64_t> valueAtOne;  // Where every generator is 1, if that is small.
  RecycledVector<Mpoly> higherPowers;      // The square, the cube and so on, as far as they were needed.

  // What factoring has learnt.
  std::optional<Fraction> pieces;
  bool inspected = false;
  bool irreducible = false;

  // How the input wrote it: `given` is the smallest sum that equals givenSign * poly. A sum that is another multiple
  // only leaves its sign.
  Expr given;
  int givenSign = 0;

  // An expression for sign * poly, in each style of rendering.
  struct Form {
    Expr expr;
    int sign = 1;
  };
  Form forms[2];
};

// A Ring lives for one call. Its few generators then pack into a word or two, and no result depends on earlier calls.
class Ring {
 public:
  static constexpr std::int64_t kDefaultWork = 100'000'000;
  // For the polynomials that it keeps, and again for the one in the making. The arena does not count these.
  static constexpr std::size_t kMostBytes = std::size_t{96} << 20;

  // `work` bounds the products of terms that it will form; beyond that it throws LimitReached.
  explicit Ring(ExprSpan expressions, Coverage coverage = Coverage::Whole, std::int64_t work = kDefaultWork);
  explicit Ring(std::initializer_list<Expr> expressions, Coverage coverage = Coverage::Whole,
                std::int64_t work = kDefaultWork)
      : Ring(ExprSpan(expressions.begin(), expressions.size()), coverage, work) {}

  const Generators& generators() const { return generators_; }
  bool isGenerator(int id) const { return id < generators_.size(); }
  Factor& factor(int id) { return *factors_[id - generators_.size()]; }
  std::uint64_t generatorsOf(int id) { return isGenerator(id) ? std::uint64_t{1} << id : factor(id).generators; }
  bool isDependent(int id) { return (generatorsOf(id) & generators_.dependent()) != 0; }
  Mpoly zeroPolynomial() const { return Mpoly(context_); }

  // Of one of the ring's expressions, or a part of one.
  Fraction fractionOf(Expr e);
  // Takes out the content, applies the relations of radicals, and divides by factors that are already known.
  Fraction fractionOf(Mpoly poly, const Monomial& likelyDivisors = {});

  // Pulls out what the terms share and expands only the rest.
  Fraction sum(std::span<const Fraction> terms);
  Fraction add(const Fraction& a, const Fraction& b);
  // Multiplies out a sum of terms that have integer numbers and no negative exponents.
  Mpoly expanded(std::span<const Fraction> terms);

  // Brings the exponent of each radical of a compound base into [0, root).
  Fraction withReducedRadicals(Fraction f);
  std::optional<Mpoly> exactQuotient(const Factor& dividend, const Factor& divisor);
  void charge(std::int64_t work);

 private:
  Fraction fractionOfSum(Expr e);
  Fraction fractionOfProduct(Expr e);
  Fraction fractionOfPower(Expr base, Expr exponent);
  bool reduceRadical(Fraction& f, int id, int lowest);
  Fraction sumOfUnlike(std::span<const Fraction> terms);
  Fraction applyRelation(const Mpoly& poly, int id);
  Mpoly multiplied(const Mpoly& a, const Mpoly& b);
  const Mpoly& powerOfFactor(FactorPower power);
  void keep(const Mpoly& poly);
  Monomial measure(Factor& candidate);
  int findFactor(const Mpoly& poly, std::uint64_t hash);
  Fraction intern(Factor candidate, const Monomial& likelyDivisors);

  Generators generators_;
  Mpoly::Context context_;
  std::int64_t workLeft_;
  std::size_t bytesKept_ = 0;
  RecycledVector<std::unique_ptr<Factor>> factors_;
  ShortVector<std::uint64_t, 32> hashes_;
  ExprMap<std::size_t> sumIndex_;
  Fractions sums_;
};

}  // namespace integrum::core
