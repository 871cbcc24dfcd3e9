// PosQ and Rt read signs in the same way, so that Rt of what is PosQ shows no root of a negative.
#include "runtime/helpers/roots.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/nonsquare.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/helpers/comparisons.h"

namespace integrum::core {
namespace {

// Factoring is slow, and large radicands are hardly ever powers.
constexpr std::uint32_t kMostLeavesToFactor = 200;

bool appearsNegative(Expr u) {
  if (u.isNumber()) return u.isNegativeNumber();
  if (u.isProduct() && u.has(kHasParameter)) {
    if (const std::optional<int> sign = provableSign(u)) return *sign < 0;
  }
  if (u.isPower()) return isOddInteger(u[1]) && appearsNegative(u[0]);
  if (u.isProduct()) return std::ranges::count_if(u.operands(), appearsNegative) % 2 == 1;
  if (const std::optional<int> sign = provableSign(u)) return *sign < 0;
  if (!u.isSum()) return false;
  // b + Sqrt[b^2 - 4 a c] and the like go by their leading term.
  return appearsNegative(u[0]);
}

// Whether u could be a perfect power that its form hides. Binomials such as b^2 - 4 a c never are.
bool mayHidePower(Expr u) {
  if (u.isSum()) {
    const auto plain = [](Expr term) {
      return std::ranges::none_of(term.factors(), [](Expr part) { return part.base().isSum(); });
    };
    return u.size() > 2 || !std::ranges::all_of(u.operands(), plain);
  }
  return u.isPower() ? mayHidePower(u[0]) : u.isProduct() && std::ranges::any_of(u.operands(), mayHidePower);
}

// Sqrt[a + b Sqrt[c]] with rational a, b, c is a sum of two square roots when a^2 - b^2 c is a square. Else null.
Expr denestedSquareRoot(Expr u) {
  if (!u.isSum() || u.size() != 2 || !u[0].isPositiveNumber() || u.has(kHasParameter)) return {};
  const Expr norm = u[0] * u[0] - u[1] * u[1];
  if (!norm.isPositiveNumber() || !squareRoot(norm).isNumber()) return {};
  const Expr larger = squareRoot((u[0] + squareRoot(norm)) / 2);
  const Expr smaller = squareRoot((u[0] - squareRoot(norm)) / 2);
  return looksNegative(u[1]) ? larger - smaller : larger + smaller;
}

struct RootFactor {
  Expr base;
  Expr exponent;
};

// Takes the root of each factor apart; a leftover sign goes under the root that suits it best.
Expr rootByFactors(Expr u, Expr n) {
  ShortVector<RootFactor> parts;
  bool negative = false;
  for (Expr part : u.factors()) {
    const bool flip = part.exponent().isInteger() && appearsNegative(part.base());
    negative ^= flip && isOddInteger(part.exponent());
    parts.push_back({flip ? -part.base() : part.base(), part.exponent()});
  }
  ExprVector roots;
  if (negative && isOddInteger(n)) {
    roots.push_back(-1);
  } else if (negative) {
    const auto suitability = [](const RootFactor& part) {
      if (!isOddInteger(part.exponent) || part.base.isNumber()) return 0;
      return (part.base.has(kHasParameter) ? 4 : 1) + (part.base.isSum() ? 2 : 0) + (part.exponent == 1 ? 1 : 0);
    };
    RootFactor* host = std::ranges::max_element(parts, {}, suitability);
    if (suitability(*host) >= 4) {
      host->base = -host->base;
    } else {
      roots.push_back(power(-1, 1 / n));
    }
  }
  for (const auto [base, exponent] : parts) {
    const Expr denested = n == 2 && exponent.isInteger() ? denestedSquareRoot(base) : Expr();
    roots.push_back(denested ? power(denested, exponent) : power(base, exponent / n));
  }
  return product(roots);
}

// With a b > 0 assumed, Sqrt[a b] is real, and Sqrt[a] Sqrt[b] only seems to be.
bool isPositiveOnlyAsAWhole(Expr u) {
  const auto isUnsettled = [](Expr part) { return isOddInteger(part.exponent()) && !provableSign(part.base()); };
  return u.isProduct() && u.has(kHasParameter) && provableSign(u) == 1 &&
         std::ranges::any_of(u.operands(), isUnsettled);
}

// The leaves that stand under fractional powers.
std::uint32_t radicandSize(Expr root) {
  std::uint32_t size = 0;
  for (Expr part : root.factors()) size += part.exponent().isInteger() ? 0 : part.base().leafCount();
  return size;
}

// Whether the root has a radical that u did not have; radicals of rationals count only if `countNumbers`.
bool needsNewRadical(Expr u, bool countNumbers) {
  const Expr root = simplestRoot(u, 2);
  if (root.has(kHasImaginary) && !u.has(kHasImaginary)) return true;
  return std::ranges::any_of(root.factors(), [&](Expr part) {
    if (part.exponent().isInteger() || contains(u, part)) return false;
    if (part[0].isNumber()) return countNumbers || denominatorOf(part[1]) != 2;
    return splitNumericFactor(part[1]).constant.isFraction();
  });
}

}  // namespace

bool posQ(Expr u) {
  u = simplifyAssuming(u);
  return !appearsNegative(u) && neQ(u, 0);
}

bool negQ(Expr u) {
  u = simplifyAssuming(u);
  return appearsNegative(u) && neQ(u, 0);
}

Expr simplestRoot(Expr u, Expr n) {
  if (!n.isInteger() || !n.isPositiveNumber()) throw Undefined("Rt needs a positive integer");
  u = simplifyAssuming(u);
  if (isPositiveOnlyAsAWhole(u)) return refineAnalytically(power(u, 1 / n));
  const Expr plain = rootByFactors(u, n);
  if (!mayHidePower(u) || u.leafCount() > kMostLeavesToFactor) return plain;
  const Expr factored = rootByFactors(factor(u), n);
  return radicandSize(factored) < radicandSize(plain) ? factored : plain;
}

bool perfectSquareQ(Expr u) { return !isProvablyNonsquare(u) && !needsNewRadical(u, true); }
bool niceSqrtQ(Expr u) { return !needsNewRadical(u, false); }

}  // namespace integrum::core
