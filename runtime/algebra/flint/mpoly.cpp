// The calls into FLINT, and short cuts past its set-up costs for polynomials of a few terms.
#include "runtime/algebra/flint/mpoly.h"

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/mpoly.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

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

int Mpoly::degreeIn(int generator) const {
  int degree = -1;
  for (int term = 0; term < size(); ++term) degree = std::max(degree, exponent(term, generator));
  return degree;
}

std::uint64_t Mpoly::usedGenerators() const {
  std::array<ulong, kMostMonomialWords> seen{};
  const int count = words();
  for (int term = 0; term < size(); ++term) {
    for (int word = 0; word < count; ++word) seen[word] |= monomial(term)[word];
  }
  std::uint64_t used = 0;
  for (int generator = 0; generator < context_->minfo->nvars; ++generator) {
    const unsigned at = position(generator);
    if (((seen[at / 64] >> (at % 64)) & ((ulong{1} << poly_.bits) - 1)) != 0) used |= std::uint64_t{1} << generator;
  }
  return used;
}

std::size_t Mpoly::coefficientBits() const { return std::abs(fmpz_mpoly_max_bits(&poly_)); }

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

void Mpoly::reserve(int terms, std::int64_t degree) {
  fmpz_mpoly_fit_length_reset_bits(&poly_, terms, bitsForDegree(degree), context_);
}

void Mpoly::shiftTerm(int term, const Monomial& shift) {
  ulong* packed = monomial(term);
  for (const auto [generator, exponent] : shift) {
    const unsigned at = position(generator);
    packed[at / 64] += static_cast<ulong>(exponent) << (at % 64);
  }
}

void Mpoly::appendTerm(const fmpz* scale, const Monomial& shift) {
  if (poly_.length == poly_.alloc) fmpz_mpoly_fit_length(&poly_, poly_.length + 1, context_);
  fmpz_set(poly_.coeffs + size(), scale);
  std::fill_n(monomial(size()), words(), 0);
  shiftTerm(size(), shift);
  ++poly_.length;
}

void Mpoly::appendMultiple(const Mpoly& other, const fmpz* scale, const Monomial& shift) {
  if (other.poly_.bits != poly_.bits) {
    Mpoly repacked(other);
    repacked.repack(poly_.bits);
    return appendMultiple(repacked, scale, shift);
  }
  fmpz_mpoly_fit_length(&poly_, size() + other.size(), context_);
  for (int term = 0; term < other.size(); ++term) {
    fmpz_mul(poly_.coeffs + size(), other.coefficient(term), scale);
    std::copy_n(other.monomial(term), words(), monomial(size()));
    shiftTerm(size(), shift);
    ++poly_.length;
  }
}

void Mpoly::copyTerm(const Mpoly& other, int term) {
  fmpz_set(poly_.coeffs + size(), other.coefficient(term));
  std::copy_n(other.monomial(term), words(), monomial(size()));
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
  fmpz_mpoly_struct output = result.poly_;
  const bool found = whileWatched(mostGrowth, [&] { return call(&output); });
  result.poly_ = output;
  if (!found) return std::nullopt;
  result.restorePacking();
  return result;
}

Mpoly Mpoly::coefficientOf(int generator, int exponent) const {
  Mpoly part = termsWhere([&](int term) { return this->exponent(term, generator) == exponent; });
  part.divideByGenerator(generator, exponent);
  return part;
}

Mpoly Mpoly::derivative(int generator) const {
  Mpoly result(context_);
  fmpz_mpoly_derivative(&result.poly_, &poly_, generator, context_);
  return result;
}

Mpoly Mpoly::combination(Expr integer, const Mpoly& a, Expr otherInteger, const Mpoly& b) {
  Mpoly result(a.context_);
  BigInteger first(integer);
  BigInteger second(otherInteger);
  fmpz_mpoly_scalar_fmma(&result.poly_, &a.poly_, first.get(), &b.poly_, second.get(), a.context_);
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
  static constexpr ulong kLexicographic[kMostMonomialWords] = {};
  fmpz_mpoly_struct& out = result.poly_;
  fmpz_mpoly_fit_length_reset_bits(&out, pairs, poly_.bits, context_);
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

bool Mpoly::hasSquareFreeImage(int generator, std::uint64_t used) const {
  constexpr ulong kPrime = 2147483647;
  ShortVector<ulong, 16> image;
  for (int term = 0; term < size(); ++term) {
    ulong value = fmpz_fdiv_ui(coefficient(term), kPrime);
    forEachGenerator(used & ~(std::uint64_t{1} << generator), [&](int id) {
      const ulong point = (id + 1) * (id + 7) * ulong{0x9e3779b1} % kPrime;
      for (int left = exponent(term, id); left > 0; --left) value = value * point % kPrime;
    });
    const auto degree = static_cast<std::size_t>(exponent(term, generator));
    while (image.size() <= degree) image.push_back(0);
    image[degree] = (image[degree] + value) % kPrime;
  }
  nmod_t modulus;
  nmod_init(&modulus, kPrime);
  return image.back() != 0 && _nmod_poly_is_squarefree(image.data(), static_cast<slong>(image.size()), modulus) != 0;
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
