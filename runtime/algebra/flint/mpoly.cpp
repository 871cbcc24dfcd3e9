// The calls into FLINT, and short cuts past its set-up costs for polynomials of a few terms.
#include "runtime/algebra/flint/mpoly.h"

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/mpoly.h>

#include <array>
#include <cstdlib>
#include <numeric>
#include <random>
#include <string>

#include "runtime/algebra/flint/flint_watch.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

constexpr int kGeneratorsPerWord = 8;
constexpr int kMostMonomialWords = kMostGenerators / 2;

// FLINT keeps the top bit of each field clear.
flint_bitcnt_t bitsForDegree(std::int64_t degree) {
  if (degree > kMostExponent) tooLarge("an exponent");
  if (degree < 128) return 8;
  return degree < 32768 ? 16 : 32;
}

struct FlintFactors {
  FlintFactors(const fmpz_mpoly_factor_struct& found, Mpoly::Context context) : context(context), list{found} {}
  ~FlintFactors() { fmpz_mpoly_factor_clear(list, context); }
  FlintFactors(const FlintFactors&) = delete;
  FlintFactors& operator=(const FlintFactors&) = delete;

  Mpoly::Context context;
  fmpz_mpoly_factor_t list;
};

template <class Call>
bool whileWatched(std::size_t mostGrowth, const Call& call) {
  const FlintWatch watch(mostGrowth);
  return call() != 0;
}

// Shuffled by hand, as std::shuffle differs between standard libraries.
std::vector<slong> permutation(slong count, int seed) {
  std::vector<slong> places(count);
  std::iota(places.begin(), places.end(), 0);
  std::mt19937 random(seed);
  for (slong left = count; left > 1; --left) std::swap(places[left - 1], places[random() % left]);
  return places;
}

std::vector<slong> inverseOf(const std::vector<slong>& places) {
  std::vector<slong> inverse(places.size());
  for (slong from = 0; from < std::ssize(places); ++from) inverse[places[from]] = from;
  return inverse;
}

// These three save a call for what fits in a word.
void setInteger(fmpz* target, const fmpz* value) {
  if (COEFF_IS_MPZ(*target) || COEFF_IS_MPZ(*value)) return fmpz_set(target, value);
  *target = *value;
}

void setProduct(fmpz* target, const fmpz* a, const fmpz* b) {
  const auto isHalfWord = [](fmpz value) { return value > -(fmpz{1} << 30) && value < fmpz{1} << 30; };
  if (COEFF_IS_MPZ(*target) || !isHalfWord(*a) || !isHalfWord(*b)) return fmpz_mul(target, a, b);
  *target = *a * *b;
}

void copyMonomial(const ulong* from, int words, ulong* to) {
  to[0] = from[0];
  if (words > 1) std::copy_n(from, words, to);
}

bool integerDivides(const fmpz* divisor, const fmpz* value) {
  return fmpz_is_pm1(divisor) != 0 || fmpz_divisible(value, divisor) != 0;
}

}  // namespace

void tooLarge(const char* what) { throw LimitReached(Limit::Size, std::string(what) + " is too large"); }

BigInteger::BigInteger(Expr integer) {
  if (integer.isSmall()) {
    fmpz_set_si(&value_, integer.smallNumerator());
  } else {
    fmpz_set_mpz(&value_, BigRational(integer).top());
  }
}

Expr integerFrom(const fmpz* value) {
  return COEFF_IS_MPZ(*value) ? numberFrom(COEFF_TO_PTR(*value)) : Expr(std::int64_t{*value});
}

Mpoly::Context Mpoly::contextFor(int generators) {
  static const auto contexts = [] {
    std::array<fmpz_mpoly_ctx_struct, kMostGenerators / kGeneratorsPerWord> all{};
    for (std::size_t i = 0; i < all.size(); ++i) fmpz_mpoly_ctx_init(&all[i], (i + 1) * kGeneratorsPerWord, ORD_LEX);
    return all;
  }();
  return &contexts[generators == 0 ? 0 : (generators - 1) / kGeneratorsPerWord];
}

int Mpoly::degreeIn(int generator) const { return size() == 0 ? -1 : exponentRange(generator).second; }

std::pair<int, int> Mpoly::exponentRange(int generator) const {
  const unsigned at = position(generator);
  const ulong mask = (ulong{1} << poly_.bits) - 1;
  const std::ptrdiff_t stride = words();
  ulong low = mask;
  ulong high = 0;
  for (std::ptrdiff_t word = at / 64, end = stride * size(); word < end; word += stride) {
    const ulong exponent = (poly_.exps[word] >> (at % 64)) & mask;
    low = std::min(low, exponent);
    high = std::max(high, exponent);
  }
  return {static_cast<int>(low), static_cast<int>(high)};
}

std::uint64_t Mpoly::usedGenerators() const {
  const int count = words();
  const int bits = static_cast<int>(poly_.bits);
  std::uint64_t used = 0;
  for (int word = 0; word < count; ++word) {
    ulong seen = 0;
    for (int term = 0; term < size(); ++term) seen |= poly_.exps[term * count + word];
    // Each field that is not zero carries into its top bit, which is clear.
    for (seen = (seen + ~topBits()) & topBits(); seen != 0; seen &= seen - 1) {
      const int field = (64 * word + std::countr_zero(seen)) >> std::countr_zero(static_cast<unsigned>(bits));
      used |= std::uint64_t{1} << (context_->minfo->nvars - 1 - field);
    }
  }
  return used;
}

std::size_t Mpoly::coefficientBits() const {
  ulong seen = 0;
  for (const fmpz value : std::span(poly_.coeffs, size())) {
    if (COEFF_IS_MPZ(value)) return std::abs(fmpz_mpoly_max_bits(&poly_));
    seen |= static_cast<ulong>(std::abs(value));
  }
  return std::bit_width(seen);
}

std::size_t Mpoly::bytes() const {
  constexpr std::size_t kBigIntegerOverhead = 48;
  const std::size_t bits = coefficientBits();
  return size() * (sizeof(ulong) * (1 + words()) + (bits > FLINT_BITS - 2 ? kBigIntegerOverhead + bits / 8 : 0));
}

std::uint64_t Mpoly::hash() const {
  std::uint64_t hash = size();
  for (const fmpz value : std::span(poly_.coeffs, size())) hash = hash * 1000003 + (COEFF_IS_MPZ(value) ? 0 : value);
  return hash;
}

Mpoly::Mpoly(const Mpoly& other) : Mpoly(other.context_) {
  if (other.size() == 0) return;
  makeRoom(other.size(), other.poly_.bits);
  for (int term = 0; term < other.size(); ++term) copyTerm(other, term);
}

void Mpoly::makeRoom(std::int64_t terms, flint_bitcnt_t bits) {
  if (poly_.alloc == 0 && bits == kLeastBits) revivePolynomial(poly_, context_);
  if (poly_.alloc < terms || poly_.bits != bits) fmpz_mpoly_fit_length_reset_bits(&poly_, terms, bits, context_);
}

void Mpoly::reserve(int terms, std::int64_t degree) { makeRoom(terms, bitsForDegree(degree)); }

void Mpoly::shiftTerm(int term, const Monomial& shift) {
  ulong* packed = monomial(term);
  for (const auto [generator, exponent] : shift) {
    const unsigned at = position(generator);
    packed[at / 64] += static_cast<ulong>(exponent) << (at % 64);
  }
}

void Mpoly::appendTerm(const fmpz* scale, const Monomial& shift) {
  if (poly_.length == poly_.alloc) fmpz_mpoly_fit_length(&poly_, poly_.length + 1, context_);
  setInteger(poly_.coeffs + size(), scale);
  ulong* packed = monomial(size());
  packed[0] = 0;
  for (int word = 1; word < words(); ++word) packed[word] = 0;
  shiftTerm(size(), shift);
  ++poly_.length;
}

void Mpoly::appendMultiple(const Mpoly& other, const fmpz* scale, const Monomial& shift) {
  if (other.poly_.bits != poly_.bits) {
    Mpoly repacked(other);
    repacked.repack(poly_.bits);
    return appendMultiple(repacked, scale, shift);
  }
  if (poly_.alloc < size() + other.size()) fmpz_mpoly_fit_length(&poly_, size() + other.size(), context_);
  for (int term = 0; term < other.size(); ++term) {
    setProduct(poly_.coeffs + size(), other.coefficient(term), scale);
    copyMonomial(other.monomial(term), words(), monomial(size()));
    shiftTerm(size(), shift);
    ++poly_.length;
  }
}

void Mpoly::copyTerm(const Mpoly& other, int term) {
  setInteger(poly_.coeffs + size(), other.coefficient(term));
  copyMonomial(other.monomial(term), words(), monomial(size()));
  ++poly_.length;
}

void Mpoly::sort() {
  constexpr int kMostForInsertion = 48;
  const int count = words();
  if (size() > kMostForInsertion) {
    fmpz_mpoly_sort_terms(&poly_, context_);
  } else {
    for (int next = 1; next < size(); ++next) {
      for (int at = next; at > 0 && mpoly_monomial_gt_nomask(monomial(at), monomial(at - 1), count) != 0; --at) {
        std::swap_ranges(monomial(at), monomial(at) + count, monomial(at - 1));
        std::swap(poly_.coeffs[at], poly_.coeffs[at - 1]);
      }
    }
  }
  fmpz_mpoly_combine_like_terms(&poly_, context_);
}

Expr Mpoly::extractContent() {
  BigInteger content;
  fmpz_abs(content.get(), coefficient(0));
  for (int term = size() - 1; term > 0 && fmpz_is_one(content.get()) == 0; --term) {
    fmpz_gcd(content.get(), content.get(), coefficient(term));
  }
  if (fmpz_sgn(coefficient(0)) < 0) fmpz_neg(content.get(), content.get());
  if (fmpz_is_one(content.get()) == 0)
    _fmpz_vec_scalar_divexact_fmpz(poly_.coeffs, poly_.coeffs, size(), content.get());
  return integerFrom(content.get());
}

void Mpoly::divideByGenerator(int generator, int exponent) {
  const unsigned at = position(generator);
  for (int term = 0; term < size(); ++term) monomial(term)[at / 64] -= static_cast<ulong>(exponent) << (at % 64);
}

ulong Mpoly::topBits() const {
  if (poly_.bits == 8) return 0x8080808080808080;
  return poly_.bits == 16 ? 0x8000800080008000 : 0x8000000080000000;
}

bool Mpoly::hasRoomToMultiply() const {
  ulong used = 0;
  for (const ulong word : std::span(poly_.exps, size() * words())) used |= word;
  return (used & (topBits() >> 1)) == 0;
}

void Mpoly::repack(flint_bitcnt_t bits) {
  if (fmpz_mpoly_repack_bits_inplace(&poly_, bits, context_) == 0) tooLarge("an exponent");
}

void Mpoly::restorePacking() {
  if (poly_.bits != 8 && poly_.bits != 16 && poly_.bits != 32) repack(poly_.bits < 16 ? 16 : 32);
}

// The output gets an owner only after the call has returned: one that was stopped leaves it in no state to be cleared.
template <class Call>
std::optional<Mpoly> Mpoly::computedBy(std::size_t mostGrowth, const Call& call) const {
  Mpoly result(context_);
  result.makeRoom(1, kLeastBits);
  fmpz_mpoly_struct output = std::exchange(result.poly_, {});
  const bool found = whileWatched(mostGrowth, [&] { return call(&output); });
  result.poly_ = output;
  if (!found) {
    result.poly_.length = result.poly_.alloc;  // So that what a failed division has left is cleared.
    return std::nullopt;
  }
  result.restorePacking();
  return result;
}

Mpoly::Mpoly(Context context, const Monomial& powers) : Mpoly(context) {
  int degree = 0;
  for (const FactorPower power : powers) degree = std::max(degree, power.exponent);
  reserve(1, degree);
  const fmpz one = 1;
  appendTerm(&one, powers);
}

Mpoly Mpoly::coefficientOf(int generator, int exponent) const {
  Mpoly part = termsWhere([&](int term) { return this->exponent(term, generator) == exponent; });
  part.divideByGenerator(generator, exponent);
  return part;
}

Mpoly Mpoly::derivative(int generator) const {
  Mpoly result(context_);
  result.makeRoom(size(), poly_.bits);
  fmpz_mpoly_derivative(&result.poly_, &poly_, generator, context_);
  return result;
}

Mpoly Mpoly::combination(Expr integer, const Mpoly& a, Expr otherInteger, const Mpoly& b) {
  Mpoly result(a.context_);
  BigInteger first(integer);
  BigInteger second(otherInteger);
  result.makeRoom(a.size() + b.size(), std::max(a.poly_.bits, b.poly_.bits));
  fmpz_mpoly_scalar_fmma(&result.poly_, &a.poly_, first.get(), &b.poly_, second.get(), a.context_);
  return result;
}

bool Mpoly::toWordTerms(WordTerms& terms) const {
  constexpr int kMostShortTerms = 48;
  if (poly_.bits != kLeastBits || words() != 1 || size() > kMostShortTerms) return false;
  for (int term = 0; term < size(); ++term) {
    if (COEFF_IS_MPZ(poly_.coeffs[term])) return false;
    terms.push_back({poly_.exps[term], poly_.coeffs[term]});
  }
  return true;
}

Mpoly Mpoly::fromWordTerms(const WordTerms& terms) const {
  Mpoly result(context_);
  fmpz_mpoly_struct& out = result.poly_;
  result.makeRoom(std::ssize(terms), kLeastBits);
  for (const auto [packed, value] : terms) {
    fmpz_set_si(out.coeffs + out.length, value);
    out.exps[out.length++] = packed;
  }
  return result;
}

Mpoly Mpoly::times(const Mpoly& other) const {
  constexpr std::int64_t kMostForHeap = 400;
  if (size() > other.size()) return other.times(*this);
  Mpoly result(context_);
  if (size() == 0) return result;
  const std::int64_t pairs = std::int64_t{size()} * other.size();
  if (pairs > kMostForHeap || poly_.bits != other.poly_.bits || !hasRoomToMultiply() || !other.hasRoomToMultiply()) {
    std::optional<Mpoly> product = computedBy(FlintWatch::kMostBlockBytes, [&](fmpz_mpoly_struct* output) {
      fmpz_mpoly_mul(output, &poly_, &other.poly_, context_);
      return 1;
    });
    if (!product) tooLarge("a product of polynomials");
    return std::move(*product);
  }
  constexpr int kMostRows = 6;
  WordTerms rows;
  WordTerms columns;
  WordTerms product;
  if (size() <= kMostRows && toWordTerms(rows) && other.toWordTerms(columns) &&
      multiplyWordTerms(rows, columns, product)) {
    return fromWordTerms(product);
  }
  static constexpr ulong kLexicographic[kMostMonomialWords] = {};
  fmpz_mpoly_struct& out = result.poly_;
  result.makeRoom(pairs, poly_.bits);
  out.length =
      _fmpz_mpoly_mul_johnson(&out.coeffs, &out.exps, &out.alloc, poly_.coeffs, poly_.exps, size(), other.poly_.coeffs,
                              other.poly_.exps, other.size(), poly_.bits, words(), kLexicographic);
  return result;
}

bool Mpoly::mayDivide(const Mpoly& other) const {
  const auto termDivides = [&](int mine, int theirs) {
    const bool fits = poly_.bits != other.poly_.bits ||
                      mpoly_monomial_divides_test(other.monomial(theirs), monomial(mine), words(), topBits()) != 0;
    return fits && integerDivides(coefficient(mine), other.coefficient(theirs));
  };
  return termDivides(0, 0) && termDivides(size() - 1, other.size() - 1);
}

std::optional<Mpoly> Mpoly::dividedBy(const Mpoly& divisor) const {
  WordTerms above;
  WordTerms below;
  if (divisor.size() > 0 && toWordTerms(above) && divisor.toWordTerms(below)) {
    WordTerms quotient;
    const WordDivision division = divideWordTerms(above, below, topBits(), quotient);
    if (division != WordDivision::TooLarge)
      return division == WordDivision::Exact ? std::optional(fromWordTerms(quotient)) : std::nullopt;
  }
  // A quotient can have far more terms than its dividend, and each costs a pass over the divisor.
  constexpr std::size_t kMostDivisionBytes = std::size_t{512} << 20;
  constexpr std::size_t kFreeGrowth = 64 << 10;
  const std::size_t termBytes = sizeof(ulong) * words();
  const std::size_t mostTerms = kMostDivisionBytes / ((1 + bytes() / std::max(size(), 1)) * (32 + divisor.size()));
  const std::size_t mostGrowth = kFreeGrowth + termBytes * (mostTerms + std::size_t{2} * size());
  return computedBy(mostGrowth, [&](fmpz_mpoly_struct* quotient) {
    return fmpz_mpoly_divides_monagan_pearce(quotient, &poly_, &divisor.poly_, context_);
  });
}

Mpoly Mpoly::gcd(const Mpoly& other) const {
  std::optional<Mpoly> result = computedBy(FlintWatch::kMostBlockBytes, [&](fmpz_mpoly_struct* output) {
    return fmpz_mpoly_gcd(output, &poly_, &other.poly_, context_);
  });
  if (!result) tooLarge("a greatest common divisor");
  return std::move(*result);
}

Mpoly Mpoly::resultant(const Mpoly& other, int generator) const {
  std::optional<Mpoly> result = computedBy(FlintWatch::kMostBlockBytes, [&](fmpz_mpoly_struct* output) {
    return fmpz_mpoly_resultant(output, &poly_, &other.poly_, generator, context_);
  });
  if (!result) tooLarge("a resultant");
  return std::move(*result);
}

Mpoly Mpoly::withGeneratorsAt(const std::vector<slong>& places) const {
  std::optional<Mpoly> result = computedBy(FlintWatch::kMostBlockBytes, [&](fmpz_mpoly_struct* output) {
    fmpz_mpoly_compose_fmpz_mpoly_gen(output, &poly_, places.data(), context_, context_);
    return 1;
  });
  if (!result) tooLarge("a polynomial");
  return std::move(*result);
}

// Before 3.2, FLINT aborts on a few polynomials, but only with some orders of their variables.
std::vector<std::pair<Mpoly, int>> Mpoly::factors(bool squareFreeOnly) const {
  constexpr int kMostOrders = 12;
  for (int order = 0;; ++order) {
    try {
      if (order == 0) return factorsInThisOrder(squareFreeOnly);
      const std::vector<slong> places = permutation(context_->minfo->nvars, order);
      const std::vector<slong> back = inverseOf(places);
      auto found = withGeneratorsAt(places).factorsInThisOrder(squareFreeOnly);
      for (auto& [piece, exponent] : found) piece = piece.withGeneratorsAt(back);
      return found;
    } catch (const FlintAborted&) {
      if (order == kMostOrders) throw;
    }
  }
}

std::vector<std::pair<Mpoly, int>> Mpoly::factorsInThisOrder(bool squareFreeOnly) const {
  fmpz_mpoly_factor_struct output;
  fmpz_mpoly_factor_init(&output, context_);
  const auto method = squareFreeOnly ? fmpz_mpoly_factor_squarefree : fmpz_mpoly_factor;
  const bool factored = whileWatched(FlintWatch::kMostBlockBytes, [&] { return method(&output, &poly_, context_); });
  const FlintFactors found(output, context_);
  if (!factored) tooLarge("a polynomial to factor");
  std::vector<std::pair<Mpoly, int>> result;
  for (slong i = 0; i < found.list->num; ++i) {
    Mpoly& piece = result.emplace_back(Mpoly(context_), fmpz_get_si(found.list->exp + i)).first;
    std::swap(piece.poly_, found.list->poly[i]);
    piece.restorePacking();
  }
  return result;
}

}  // namespace integrum::core
