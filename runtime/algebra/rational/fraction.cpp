// Products and powers of factored fractions, which only touch exponents.
#include "runtime/algebra/rational/fraction.h"

#include <algorithm>

#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

int checkedExponent(std::int64_t exponent) {
  if (exponent > kMostExponent || exponent < -kMostExponent) tooLarge("an exponent");
  return static_cast<int>(exponent);
}

template <class Combine>
void mergePowers(const Monomial& a, const Monomial& b, Monomial& merged, Combine combine) {
  const FactorPower* left = a.begin();
  const FactorPower* right = b.begin();
  while (left != a.end() || right != b.end()) {
    const bool fromLeft = right == b.end() || (left != a.end() && left->id <= right->id);
    const int id = fromLeft ? left->id : right->id;
    const int first = fromLeft ? (left++)->exponent : 0;
    const int second = right != b.end() && right->id == id ? (right++)->exponent : 0;
    if (const int exponent = combine(first, second); exponent != 0) merged.push_back({id, checkedExponent(exponent)});
  }
}

}  // namespace

Fraction Fraction::ofFactor(int id, std::int64_t exponent) {
  Fraction result(1);
  if (exponent != 0) result.powers.push_back({id, checkedExponent(exponent)});
  return result;
}

int Fraction::exponentOf(int id) const {
  for (const FactorPower power : powers) {
    if (power.id == id) return power.exponent;
  }
  return 0;
}

void Fraction::multiplyByFactor(int id, std::int64_t exponent) {
  if (isZero() || exponent == 0) return;
  std::size_t at = powers.size();
  while (at > 0 && powers[at - 1].id > id) --at;
  if (at == 0 || powers[at - 1].id != id) return powers.insert(at, {id, checkedExponent(exponent)});
  powers[at - 1].exponent = checkedExponent(powers[at - 1].exponent + std::int64_t{checkedExponent(exponent)});
  if (powers[at - 1].exponent == 0) powers.erase(at - 1);
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  if (a.powers.empty()) return b * a.number;
  if (b.powers.empty()) return a * b.number;
  Fraction result(multiplyNumbers(a.number, b.number));
  if (!result.isZero()) mergePowers(a.powers, b.powers, result.powers, [](int i, int j) { return i + j; });
  return result;
}

Fraction operator*(const Fraction& a, Expr number) {
  Fraction result(multiplyNumbers(a.number, number));
  if (!result.isZero()) result.powers = a.powers;
  return result;
}

Fraction operator/(const Fraction& a, const Fraction& b) {
  if (b.isZero()) throw Undefined("division by zero");
  Fraction result(b.number == 1 ? a.number : multiplyNumbers(a.number, raiseNumber(b.number, -1)));
  if (!result.isZero()) mergePowers(a.powers, b.powers, result.powers, [](int i, int j) { return i - j; });
  return result;
}

Fraction operator-(const Fraction& a) { return a * Expr(-1); }

Fraction raised(const Fraction& base, std::int64_t exponent) {
  if (exponent == 0) return Fraction(1);
  if (exponent == 1) return base;
  if (base.isZero() && exponent < 0) throw Undefined("division by zero");
  const std::int64_t times = checkedExponent(exponent);
  Fraction result(base.number == 1 || times == 1 ? base.number : raiseNumber(base.number, times));
  for (const FactorPower power : base.powers) {
    result.powers.push_back({power.id, checkedExponent(power.exponent * times)});
  }
  return result;
}

Fraction commonFactor(std::span<const Fraction> terms) {
  Fraction common;
  for (const Fraction& term : terms) {
    if (term.isZero()) continue;
    if (common.isZero()) {
      common = term;
      if (common.number.isNegativeNumber()) common.number = absoluteValue(common.number);
      continue;
    }
    if (common.number != 1 || !term.number.isInteger()) common.number = gcdOfNumbers(common.number, term.number);
    Monomial least;
    mergePowers(common.powers, term.powers, least, [](int i, int j) { return std::min(i, j); });
    common.powers = least;
  }
  return common;
}

}  // namespace integrum::core
