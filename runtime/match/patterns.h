// All that generated pattern functions include.
#pragma once

#include "runtime/match/rows.h"

namespace integrum::core::match {

// The operands of a sum or product that its parts did not take.
class Leftovers {
 public:
  enum Which { kFree = 1, kDependent = 2, kAll = 3 };

  Leftovers(Kind flat, ExprSpan operands, std::span<const int> taken);

  std::size_t count(Which which) const {
    return ((which & kFree) != 0 ? free_ : 0) + ((which & kDependent) != 0 ? dependent_ : 0);
  }
  Expr joined(Which which) const;

  // A row for each way in which the blanks can share them; `optional` has a bit for each blank.
  Rows shared(Matcher& m, Which which, int blanks, std::uint64_t optional) const;

 private:
  template <class Visit>
  void forEach(Which which, Visit visit) const;

  Kind flat_;
  ExprSpan operands_;
  std::span<const int> taken_;
  std::size_t firstDependent_;
  std::size_t free_;
  std::size_t dependent_;
};

class Scratch;

// Owns the rows of one integrand or one call of a definition. Matchers must end in the reverse order of their start.
class Matcher {
 public:
  explicit Matcher(Expr integrand = {});
  ~Matcher();
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;

  // For the pattern function that is running.
  template <class... Values>
  void add(Values... values) {
    [[maybe_unused]] Expr* slot = addRow(sizeof...(values));
    ((*slot++ = values), ...);
  }
  // For nested loops over many operands: checks the budget now and then.
  void poll() {
    if (++polls_ == 0) checkBudget();
  }

  // The bindings of `part` on each operand in turn.
  Rows readings(PatternFunction* part, ExprSpan operands);
  Rows orAbsent(Rows readings, std::initializer_list<Expr> defaults);
  Rows rowsOf(ExprSpan values, std::size_t width);
  Rows argumentBindings(ArgumentsFunction* patterns, const Expr* arguments);

  std::span<std::uint64_t> zeroedWords(std::size_t count);

  // Worked out once for the integrand, whichever shape asks.
  Rows factorReadings(PatternFunction* part);
  // The product of the factors at other places than these, which may be kAbsent.
  Expr otherFactors(std::initializer_list<int> taken) {
    if (factorCount_ > kFewFactors) return joinOtherFactors(taken);
    unsigned key = 0;
    for (const int place : taken) key |= (1U << (place + 1)) >> 1;
    return ((knownProducts_ >> key) & 1) != 0 ? products_[key] : learnOtherFactors(key);
  }

  // Not for use inside a pattern function.
  Rows integrandBindings(PatternFunction* shape) {
    Row* first = nullptr;
    tail_ = &first;
    shape(*this, integrand_);
    tail_ = nullptr;
    return Rows(first);
  }

 private:
  struct Memo;
  static constexpr int kBucketBits = 6;
  static constexpr std::size_t kFewFactors = 5;

  Expr* addRow(std::size_t width);
  Row* newRow(ExprSpan values, int operand);
  Rows readEach(PatternFunction* part, ExprSpan operands);
  Rows readFactors(PatternFunction* part, std::size_t bucket);
  Expr joinOtherFactors(std::span<const int> taken) const;
  Expr learnOtherFactors(unsigned taken);
  static void checkBudget();

  Expr integrand_;
  std::size_t factorCount_;
  Scratch& scratch_;
  std::size_t startBlock_;
  std::byte* start_;
  Row** tail_ = nullptr;
  int operand_ = 0;
  std::uint64_t usedBuckets_ = 0;  // Saves clearing them.
  std::uint32_t knownProducts_ = 0;
  std::uint8_t polls_ = 0;
  Memo* buckets_[1 << kBucketBits];
  union {  // Not cleared either.
    Expr products_[1 << kFewFactors];
  };
};

// A sum read as free multiples of distinct powers of the variable.
struct PolynomialView {
  static constexpr int kMostDegree = 62;
  static constexpr std::uint64_t kNoPolynomial = std::uint64_t{1} << (kMostDegree + 1);

  std::uint64_t powers;      // Bit k for a term in x^k; bit 0 for free terms.
  const Expr* coefficients;  // By power; null for an atom.

  bool fits(std::uint64_t required, std::uint64_t optional) const { return (powers & ~optional) == required; }
  bool has(int power) const { return ((powers >> power) & 1) != 0; }
  Expr operator[](int power) const { return coefficients != nullptr ? coefficients[power] : Expr(power); }
};

const PolynomialView& buildPolynomialView(Expr e);
inline const PolynomialView& polynomialView(Expr e) {
  const void* cached = e.node()->matchView;
  return cached != nullptr ? *static_cast<const PolynomialView*>(cached) : buildPolynomialView(e);
}

// Goes through the indices of some operands, and then kAbsent.
class PlaceOrAbsent {
 public:
  explicit PlaceOrAbsent(ExprSpan operands) : count_(static_cast<int>(operands.size())) {}
  explicit operator bool() const { return index != kEnd; }
  void next() { index = index == kAbsent ? kEnd : index + 1 == count_ ? kAbsent : index + 1; }

  int index = 0;

 private:
  static constexpr int kEnd = kAbsent - 1;
  int count_;
};

// Reads a power as (base, exponent), and then anything as (itself, 1).
class PowerReading {
 public:
  explicit PowerReading(Expr e) : base(e.base()), exponent(e.exponent()), whole_(e) {}
  explicit operator bool() const { return static_cast<bool>(base); }
  void next() {
    base = base == whole_ ? Expr() : whole_;
    exponent = 1;
  }

  Expr base;
  Expr exponent;

 private:
  Expr whole_;
};

// The operands without the variable come first, so counting from the end is enough.
inline bool moreDependentThan(ExprSpan operands, std::size_t count) {
  return operands.size() > count && operands[operands.size() - count - 1].dependent();
}

inline bool isFraction(Expr e, std::int64_t top, std::int64_t bottom) {
  return e.isNumber() && e.smallDenominator() == bottom && e.smallNumerator() == top;
}

bool hasHead(Expr e, Expr head);

// The one operand that holds the variable; else null.
inline Expr soleDependent(Kind flat, Expr e) {
  if (e.isFree()) return {};
  if (e.kind() != flat) return e;
  const std::size_t count = e.node()->count;
  return e[count - 2].dependent() ? Expr() : e[count - 1];
}

// The sum or product of the operands that lack the variable, and of those that hold it.
Expr freePart(Kind flat, Expr e);
Expr dependentPart(Kind flat, Expr e);

// The list of a call's arguments from `first` up to `end`; null if one is not free or lacks the head, where asked.
Expr argumentSequence(Expr e, std::size_t first, std::size_t end, bool free, Expr head);

}  // namespace integrum::core::match
