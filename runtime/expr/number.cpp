// Rationals: machine words while they fit, GMP beyond.
#include "runtime/expr/number.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <new>
#include <numeric>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"

namespace integrum::core {
namespace {

// Below 2^62, so that negating or adding two never overflows.
constexpr int kSmallBits = 62;

bool fitsSmall(__int128_t value) {
  return value > -(__int128_t{1} << kSmallBits) && value < (__int128_t{1} << kSmallBits);
}

[[noreturn]] void numberTooLarge() {
  throw LimitReached(Limit::Size, "a number has more than " + std::to_string(kMostNumberBits) + " bits");
}

std::size_t bitsOf(mpq_srcptr value) {
  return std::max(mpz_sizeinbase(mpq_numref(value), 2), mpz_sizeinbase(mpq_denref(value), 2));
}

// The copy is read-only and its limbs belong to the arena, so it needs no destructor.
void copyInteger(Arena& arena, mpz_ptr copy, mpz_srcptr source) {
  const auto size = static_cast<mp_size_t>(mpz_size(source));
  auto* limbs = static_cast<mp_limb_t*>(arena.allocate(size * sizeof(mp_limb_t)));
  std::copy_n(mpz_limbs_read(source), size, limbs);
  mpz_roinit_n(copy, limbs, mpz_sgn(source) * size);
}

// Denominators are small, so a few divisions do it. std::gcd takes a step for each bit of the numerator.
std::int64_t gcdOfWords(std::int64_t a, std::int64_t b) {
  auto larger = static_cast<std::uint64_t>(std::max(std::abs(a), std::abs(b)));
  auto smaller = static_cast<std::uint64_t>(std::min(std::abs(a), std::abs(b)));
  while (smaller > 1) larger = std::exchange(smaller, larger % smaller);
  return smaller == 1 ? 1 : static_cast<std::int64_t>(larger);
}

// Null unless it plainly fits in words.
Expr smallPower(Expr base, Expr exponent) {
  if (!base.isSmall() || !exponent.isSmall()) return {};
  const std::int64_t times = std::abs(exponent.smallNumerator());
  const auto bits = static_cast<int>(
      std::bit_width(static_cast<std::uint64_t>(std::abs(base.smallNumerator()) | base.smallDenominator())));
  if (times > kSmallBits / bits) return {};
  std::int64_t top = 1;
  std::int64_t bottom = 1;
  for (std::int64_t i = 0; i < times; ++i) {
    top *= base.smallNumerator();
    bottom *= base.smallDenominator();
  }
  return exponent.isNegativeNumber() ? rational(bottom, top) : makeSmallNumber(top, bottom);
}

template <class Operation>
Expr combineBig(Expr a, Expr b, Operation operation) {
  BigRational left(a);
  BigRational right(b);
  operation(left.get(), left.get(), right.get());
  return numberFrom(left.get());
}

template <class Division>
Expr roundBig(Expr number, Division division) {
  BigRational value(number);
  division(value.top(), value.top(), value.bottom());
  return numberFrom(value.top());
}

}  // namespace

BigRational::BigRational(Expr number) : BigRational() {
  if (number.isSmall()) {
    mpq_set_si(value_, number.smallNumerator(), static_cast<unsigned long>(number.smallDenominator()));
  } else {
    mpq_set(value_, static_cast<mpq_srcptr>(number.node()->payload));
  }
}

const Node* internInteger(std::int64_t value) {
  if (fitsSmall(value)) return makeSmallNumber(value, 1).node();
  BigRational big;
  mpz_set_si(big.top(), value);
  return numberFrom(big.get()).node();
}

Expr numberFrom(mpq_srcptr canonical) {
  mpz_srcptr top = mpq_numref(canonical);
  mpz_srcptr bottom = mpq_denref(canonical);
  const std::size_t bits = bitsOf(canonical);
  if (bits <= kSmallBits) return makeSmallNumber(mpz_get_si(top), mpz_get_si(bottom));
  if (bits > kMostNumberBits) numberTooLarge();
  // One operation on such numbers can take as long as thousands of nodes.
  if (bits > 4096) Arena::current().checkBudget();
  const bool integer = mpz_cmp_ui(bottom, 1) == 0;
  Node draft{};
  draft.kind = Kind::Number;
  draft.leaves = integer ? 1 : 3;
  draft.residue = {mpz_fdiv_ui(top, Residue::kPrime), mpz_fdiv_ui(bottom, Residue::kPrime)};
  if (!draft.residue.known()) draft.residue = {};
  draft.hash = mixHash(mixHash(bits, draft.residue.top), draft.residue.bottom);
  draft.numerator = mpz_sgn(top);
  draft.denominator = integer ? 0 : -1;
  Arena& arena = Arena::current();
  const auto isWanted = [&](Expr e) {
    return e.isNumber() && !e.isSmall() && mpq_equal(static_cast<mpq_srcptr>(e.node()->payload), canonical) != 0;
  };
  return Expr(arena.intern(draft.hash, isWanted, [&] {
    auto* copy = static_cast<mpq_ptr>(arena.allocate(sizeof(mpq_t)));
    copyInteger(arena, mpq_numref(copy), top);
    copyInteger(arena, mpq_denref(copy), bottom);
    draft.payload = copy;
    return new (arena.allocate(sizeof(Node))) Node(draft);
  }));
}

Expr numberFrom(mpz_srcptr integer) {
  BigRational value;
  mpz_set(value.top(), integer);
  return numberFrom(value.get());
}

Expr rational(std::int64_t numerator, std::int64_t denominator) {
  if (denominator == 0) throw Undefined("division by zero");
  if (!fitsSmall(numerator) || !fitsSmall(denominator)) return combineBig(numerator, denominator, mpq_div);
  // Most fractions are exponents of square roots, and this saves them a gcd and two divisions.
  if (denominator == 2) return numerator % 2 == 0 ? Expr(numerator / 2) : makeSmallNumber(numerator, 2);
  const std::int64_t common = gcdOfWords(numerator, denominator) * (denominator < 0 ? -1 : 1);
  if (common == 1) return makeSmallNumber(numerator, denominator);
  return makeSmallNumber(numerator / common, denominator / common);
}

Expr parseNumber(std::string_view digits) {
  if (digits.size() > kMostNumberBits) numberTooLarge();
  if (!digits.empty() && digits.size() <= 18 && digits.find_first_not_of("0123456789") == std::string_view::npos) {
    std::int64_t value = 0;
    for (const char digit : digits) value = 10 * value + (digit - '0');
    return value;
  }
  BigRational value;
  if (mpq_set_str(value.get(), std::string(digits).c_str(), 10) != 0) throw Undefined("not a number");
  if (mpz_sgn(value.bottom()) == 0) throw Undefined("division by zero");
  mpq_canonicalize(value.get());
  return numberFrom(value.get());
}

Expr addNonzeroNumbers(Expr a, Expr b) {
  if (a.isSmall() && b.isSmall()) {
    if (a.isSmallInteger() && b.isSmallInteger()) return a.smallNumerator() + b.smallNumerator();
    const __int128_t top =
        __int128_t{a.smallNumerator()} * b.smallDenominator() + __int128_t{b.smallNumerator()} * a.smallDenominator();
    const __int128_t bottom = __int128_t{a.smallDenominator()} * b.smallDenominator();
    if (fitsSmall(top) && fitsSmall(bottom)) {
      return rational(static_cast<std::int64_t>(top), static_cast<std::int64_t>(bottom));
    }
  }
  return combineBig(a, b, mpq_add);
}

Expr multiplyNumbersOtherThanOne(Expr a, Expr b) {
  if (a.isSmall() && b.isSmall()) {
    if (a == -1) return makeSmallNumber(-b.smallNumerator(), b.smallDenominator());
    if (b == -1) return makeSmallNumber(-a.smallNumerator(), a.smallDenominator());
    const __int128_t top = __int128_t{a.smallNumerator()} * b.smallNumerator();
    const __int128_t bottom = __int128_t{a.smallDenominator()} * b.smallDenominator();
    if (fitsSmall(top) && bottom == 1) return static_cast<std::int64_t>(top);
    if (fitsSmall(top) && fitsSmall(bottom)) {
      return rational(static_cast<std::int64_t>(top), static_cast<std::int64_t>(bottom));
    }
  }
  return combineBig(a, b, mpq_mul);
}

Expr raiseNumber(Expr base, Expr integerExponent) {
  if (integerExponent == 0 || base == 1) return 1;
  if (base == 0) {
    if (integerExponent.isNegativeNumber()) throw Undefined("division by zero");
    return 0;
  }
  if (base == -1) return isEvenInteger(integerExponent) ? 1 : -1;
  if (integerExponent == -1 && base.isSmall()) return rational(base.smallDenominator(), base.smallNumerator());
  if (integerExponent == 2) return multiplyNumbers(base, base);
  if (const Expr small = smallPower(base, integerExponent)) return small;
  BigRational value(base);
  if (!integerExponent.isSmall()) numberTooLarge();
  const auto times = static_cast<unsigned long>(std::abs(integerExponent.smallNumerator()));
  if (times > kMostNumberBits / (bitsOf(value.get()) - 1)) numberTooLarge();
  if (integerExponent.isNegativeNumber()) mpq_inv(value.get(), value.get());
  mpz_pow_ui(value.top(), value.top(), times);
  mpz_pow_ui(value.bottom(), value.bottom(), times);
  return numberFrom(value.get());
}

int compareBigNumbers(Expr a, Expr b) { return mpq_cmp(BigRational(a).get(), BigRational(b).get()); }

Expr numeratorOf(Expr number) {
  return number.isSmall() ? Expr(number.smallNumerator()) : numberFrom(BigRational(number).top());
}

Expr denominatorOf(Expr number) {
  return number.isSmall() ? Expr(number.smallDenominator()) : numberFrom(BigRational(number).bottom());
}

Expr floorOf(Expr number) {
  if (number.isInteger()) return number;
  if (!number.isSmall()) return roundBig(number, mpz_fdiv_q);
  return number.smallNumerator() / number.smallDenominator() - (number.isNegativeNumber() ? 1 : 0);
}

Expr truncated(Expr number) {
  return number.isSmall() ? Expr(number.smallNumerator() / number.smallDenominator()) : roundBig(number, mpz_tdiv_q);
}

Expr absoluteValue(Expr number) { return number.isNegativeNumber() ? multiplyNumbers(-1, number) : number; }

Expr gcdOfNumbers(Expr a, Expr b) {
  if (a.isSmallInteger() && b.isSmallInteger()) return gcdOfWords(a.smallNumerator(), b.smallNumerator());
  if (a.isSmall() && b.isSmall() && fitsSmall(__int128_t{a.smallDenominator()} * b.smallDenominator())) {
    return rational(std::gcd(a.smallNumerator(), b.smallNumerator()),
                    std::lcm(a.smallDenominator(), b.smallDenominator()));
  }
  return combineBig(a, b, [](mpq_ptr result, mpq_srcptr left, mpq_srcptr right) {
    mpz_gcd(mpq_numref(result), mpq_numref(left), mpq_numref(right));
    mpz_lcm(mpq_denref(result), mpq_denref(left), mpq_denref(right));
  });
}

bool isOddInteger(Expr e) {
  if (e.isSmallInteger()) return (e.smallNumerator() & 1) != 0;
  return e.isInteger() && mpz_tstbit(BigRational(e).top(), 0) != 0;
}

bool isEvenInteger(Expr e) { return e.isInteger() && !isOddInteger(e); }

std::size_t bitsOfNumber(Expr number) { return bitsOf(BigRational(number).get()); }

double toDouble(Expr number) {
  if (number.isSmall()) {
    return static_cast<double>(number.smallNumerator()) / static_cast<double>(number.smallDenominator());
  }
  // mpq_get_d may trap when the value overflows a double.
  BigRational value(number);
  long topExponent = 0;
  long bottomExponent = 0;
  const double ratio = mpz_get_d_2exp(&topExponent, value.top()) / mpz_get_d_2exp(&bottomExponent, value.bottom());
  return std::ldexp(ratio, static_cast<int>(topExponent - bottomExponent));
}

std::string numberText(Expr number) {
  if (number.isSmallInteger()) return std::to_string(number.smallNumerator());
  if (number.isSmall())
    return std::to_string(number.smallNumerator()) + '/' + std::to_string(number.smallDenominator());
  BigRational value(number);
  std::string text(mpz_sizeinbase(value.top(), 10) + mpz_sizeinbase(value.bottom(), 10) + 3, '\0');
  text.resize(std::strlen(mpq_get_str(text.data(), 10, value.get())));
  return text;
}

}  // namespace integrum::core
