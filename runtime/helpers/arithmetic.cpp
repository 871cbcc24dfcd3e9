// Tests and functions of exact numbers, mostly used on exponents.
#include <algorithm>

#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/helpers/comparisons.h"

namespace integrum::core {
namespace {

Expr requireRational(Expr u) {
  if (!u.isNumber()) throw Undefined("a rational number is needed");
  return u;
}

// Folds the arguments, or the items of a single list.
template <class Combine>
Expr foldRationals(ExprSpan values, Combine combine) {
  if (values.size() == 1 && values[0].isCall(Builtin::List)) values = values[0].operands();
  if (values.empty()) throw Undefined("at least one number is needed");
  Expr result = requireRational(values[0]);
  for (Expr value : values) result = combine(result, requireRational(value));
  return result;
}

// first * (first + step) * ..., with `count` factors.
Expr progression(Expr first, Expr step, Expr count) {
  if (!count.isSmallInteger() || count.isNegativeNumber()) throw Undefined("a count is needed");
  Expr result = 1;
  for (std::int64_t k = 0; k < count.smallNumerator() && result != 0; ++k) result = result * (first + k * step);
  return result;
}

}  // namespace

bool integerQ(Expr n) { return n.isInteger(); }
bool integersQ(ExprSpan values) { return std::ranges::all_of(values, &Expr::isInteger); }
bool rationalQ(ExprSpan values) { return std::ranges::all_of(values, &Expr::isNumber); }
bool fractionQ(ExprSpan values) { return std::ranges::all_of(values, &Expr::isFraction); }
bool evenQ(Expr n) { return isEvenInteger(n); }
bool oddQ(Expr n) { return isOddInteger(n); }
bool numericQ(Expr u) { return u.isFree() && !u.has(kHasParameter); }

bool halfIntegerQ(ExprSpan values) {
  return std::ranges::all_of(values, [](Expr value) { return value.isNumber() && denominatorOf(value) == 2; });
}

Expr intPart(Expr p) { return truncated(rationalTermOf(p)); }
Expr fracPart(Expr p) { return p - intPart(p); }
Expr floorOfRational(Expr r) { return floorOf(requireRational(r)); }
Expr ceilingOfRational(Expr r) { return -floorOfRational(-r); }
Expr quotientOfRationals(Expr r, Expr s) { return floorOfRational(r / s); }
Expr modOfRationals(Expr r, Expr s) { return r - s * quotientOfRationals(r, s); }
Expr gcdOfRationals(ExprSpan values) { return foldRationals(values, gcdOfNumbers); }

Expr lcmOfRationals(ExprSpan values) {
  return foldRationals(values, [](Expr a, Expr b) { return absoluteValue(a * b / gcdOfNumbers(a, b)); });
}

Expr minOfRationals(ExprSpan values) {
  return foldRationals(values, [](Expr a, Expr b) { return compareNumbers(a, b) <= 0 ? a : b; });
}

Expr maxOfRationals(ExprSpan values) {
  return foldRationals(values, [](Expr a, Expr b) { return compareNumbers(a, b) >= 0 ? a : b; });
}

Expr signOfReal(Expr r) {
  const std::optional<int> sign = provableSign(r);
  if (!sign) throw Undefined("a real constant is needed");
  return std::clamp(*sign, -1, 1);
}

Expr absOfConstant(Expr r) { return distribute(signOfReal(r), r); }
Expr factorialOf(Expr n) { return progression(1, 1, n); }
Expr binomialOf(Expr p, Expr k) { return progression(p, -1, k) / factorialOf(k); }
Expr pochhammerOf(Expr p, Expr k) { return progression(p, 1, k); }

}  // namespace integrum::core
