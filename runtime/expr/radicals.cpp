// Splits radicands into primes and gathers the primes by exponent.
#include "runtime/expr/radicals.h"

#include <flint/ulong_extras.h>

#include <algorithm>

#include "runtime/expr/node_factory.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

// Beyond a machine word only small primes are taken out: a large cofactor stands in for a prime.
constexpr unsigned long kLargestTrialDivisor = 2000;
constexpr unsigned long kLargestRootTried = 12;

}  // namespace

void RadicalProduct::multiply(Expr radical) {
  if (radical == Builtin::I) {
    multiply(-1, rational(1, 2));
  } else {
    multiply(radical[0], radical[1]);
  }
}

void RadicalProduct::multiply(Expr number, Expr exponent) {
  if (number.isNegativeNumber()) turn_ = addNumbers(turn_, exponent);
  multiplyInteger(absoluteValue(numeratorOf(number)), exponent);
  if (!number.isInteger()) multiplyInteger(denominatorOf(number), -exponent);
}

void RadicalProduct::multiplyInteger(Expr positive, Expr exponent) {
  if (positive == 1) return;
  // FLINT would first sieve a table of primes.
  constexpr std::int64_t kMostForDivision = 10'000;
  if (positive.isSmall() && positive.smallNumerator() <= kMostForDivision) {
    auto rest = static_cast<int>(positive.smallNumerator());
    for (int divisor = 2; rest > 1; ++divisor) {
      if (divisor * divisor > rest) divisor = rest;
      int times = 0;
      for (; rest % divisor == 0; rest /= divisor) ++times;
      if (times > 0) multiplyPrime(divisor, multiplyNumbers(times, exponent));
    }
    return;
  }
  if (positive.isSmall()) {
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, static_cast<ulong>(positive.smallNumerator()), 0);
    for (int i = 0; i < factors.num; ++i) {
      multiplyPrime(static_cast<std::int64_t>(factors.p[i]), multiplyNumbers(factors.exp[i], exponent));
    }
    return;
  }
  BigRational rest(positive);
  BigRational scratch;
  for (unsigned long divisor = 2; divisor <= kLargestTrialDivisor; ++divisor) {
    if (mpz_divisible_ui_p(rest.top(), divisor) == 0) continue;
    mpz_set_ui(scratch.top(), divisor);
    const auto times = static_cast<std::int64_t>(mpz_remove(rest.top(), rest.top(), scratch.top()));
    multiplyPrime(static_cast<std::int64_t>(divisor), multiplyNumbers(times, exponent));
  }
  const Expr cofactor = numberFrom(rest.top());
  if (cofactor.isSmall()) return multiplyInteger(cofactor, exponent);
  for (unsigned long root = 2; root <= kLargestRootTried; ++root) {
    if (mpz_root(scratch.top(), rest.top(), root) != 0) {
      return multiplyInteger(numberFrom(scratch.top()), multiplyNumbers(static_cast<std::int64_t>(root), exponent));
    }
  }
  multiplyPrime(cofactor, exponent);
}

void RadicalProduct::multiplyPrime(Expr prime, Expr exponent) {
  for (PrimePower& known : primes_) {
    if (known.prime == prime) {
      known.exponent = addNumbers(known.exponent, exponent);
      return;
    }
  }
  primes_.push_back({prime, exponent});
}

Expr RadicalProduct::finish(ExprVector& radicals) {
  Expr coefficient = raiseNumber(-1, floorOf(turn_));
  const Expr turn = turn_ - floorOf(turn_);
  const std::size_t first = radicals.size();
  if (turn != 0) radicals.push_back(turn == rational(1, 2) ? Expr(Builtin::I) : makePower(-1, turn));

  ShortVector<PrimePower> groups;
  for (const auto [prime, exponent] : primes_) {
    const Expr whole = floorOf(exponent);
    coefficient = multiplyNumbers(coefficient, raiseNumber(prime, whole));
    if (whole == exponent) continue;
    const Expr fraction = exponent - whole;
    auto* group = std::ranges::find(groups, fraction, &PrimePower::exponent);
    if (group == groups.end()) {
      groups.push_back({prime, fraction});
    } else {
      group->prime = multiplyNumbers(group->prime, prime);
    }
  }
  for (const auto [radicand, fraction] : groups) radicals.push_back(makePower(radicand, fraction));
  std::sort(radicals.begin() + first, radicals.end(), [](Expr a, Expr b) { return compare(a, b) < 0; });
  return coefficient;
}

}  // namespace integrum::core
