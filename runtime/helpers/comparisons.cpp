// EqQ, GtQ and their relatives.
#include "runtime/helpers/comparisons.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/numerics/zero_test.h"

namespace integrum::core {
namespace {

bool isPlainValue(Expr u) { return u.kind() == Kind::String || u == Builtin::True || u == Builtin::False; }

// Rules substitute for the variable, so what is assumed of it says nothing of their x.
bool isOpenToAssumptions(Expr u) { return u.has(kHasParameter) && u.isFree() && hasAssumptions(); }

inline std::optional<int> signOfDifference(Expr u, Expr v) {
  if (u.isNumber() && v.isNumber()) return compareNumbers(u, v);
  if (u.has(kHasParameter) != v.has(kHasParameter) && !hasAssumptions()) return {};
  return provableSign(u - v);
}

}  // namespace

std::optional<int> provableSign(Expr u) {
  if (u.isNumber()) return compareNumbers(u, 0);
  if (isOpenToAssumptions(u)) {
    const PossibleSigns signs = possibleSigns(u);
    if (signs.isPositive() || signs.isNegative()) return signs.positive ? 1 : -1;
  }
  if (u.dependent() || u.has(kHasParameter)) return {};
  if (const std::optional<int> sign = signOfConstant(u)) return sign;
  return isZero(u) ? std::optional(0) : std::nullopt;
}

Expr simplifyAssuming(Expr u) {
  const bool mayChange = u.has(kHasRadical) || u.has(kHasCall);
  return simplify(mayChange && isOpenToAssumptions(u) ? refineAnalytically(u) : u);
}

bool eqQ(Expr u, Expr v) {
  if (u == v || (u.isNumber() && v.isNumber())) return u == v;
  if (u.residue().provablyDiffers(v.residue()) || isPlainValue(u) || isPlainValue(v)) return false;
  if (u.isCall(Builtin::List) || v.isCall(Builtin::List)) {
    return u.builtin() == v.builtin() && std::ranges::equal(u.operands(), v.operands(), eqQ);
  }
  const Expr difference = u - v;
  return isZero(difference) || (isOpenToAssumptions(difference) && isZero(refine(difference)));
}

bool neQ(Expr u, Expr v) { return !eqQ(u, v); }

bool gtQ(Expr u, Expr v) { return signOfDifference(u, v).value_or(0) > 0; }
bool geQ(Expr u, Expr v) {
  if (const std::optional<int> sign = signOfDifference(u, v)) return *sign >= 0;
  return hasAssumptions() && isOpenToAssumptions(u - v) && possibleSigns(u - v).isNonnegative();
}
bool ltQ(Expr u, Expr v) { return gtQ(v, u); }
bool leQ(Expr u, Expr v) { return geQ(v, u); }

bool iGtQ(Expr n, Expr v) { return n.isInteger() && gtQ(n, v); }
bool iGeQ(Expr n, Expr v) { return n.isInteger() && geQ(n, v); }
bool iLtQ(Expr n, Expr v) { return n.isInteger() && ltQ(n, v); }
bool iLeQ(Expr n, Expr v) { return n.isInteger() && leQ(n, v); }

bool sameQ(Expr u, Expr v) { return u == v; }
bool unsameQ(Expr u, Expr v) { return u != v; }
bool trueQ(Expr u) { return u == Builtin::True; }

bool orderedQ(Expr items) {
  return std::ranges::is_sorted(items.operands(), [](Expr a, Expr b) { return compare(a, b) < 0; });
}

}  // namespace integrum::core
