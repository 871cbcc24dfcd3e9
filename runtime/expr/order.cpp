// The canonical order in full, for nodes that their ranks do not tell apart.
#include "runtime/expr/order.h"

#include <algorithm>

#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

int compareNames(std::string_view a, std::string_view b) {
  const auto [left, right] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  if (left == a.end() || right == b.end())
    return static_cast<int>(left != a.end()) - static_cast<int>(right != b.end());
  return letterRank(*left) < letterRank(*right) ? -1 : 1;
}

}  // namespace

int compareEqualRanks(Expr a, Expr b) {
  if (a.dependent() != b.dependent()) return a.dependent() ? 1 : -1;
  if (a.isNumber() && b.isNumber()) return compareNumbers(a, b);
  if (a.isNumber() || b.isNumber()) return a.isNumber() ? -1 : 1;
  if (a.isProduct() || b.isProduct()) return compareOperands(a.factors(), b.factors());
  if (a.isPower() || b.isPower()) {
    return a.base() != b.base() ? compare(a.base(), b.base()) : compare(a.exponent(), b.exponent());
  }
  if (a.kind() != b.kind()) return a.kind() < b.kind() ? -1 : 1;
  if (a.isAtom()) return compareNames(a.name(), b.name());
  if (a.isCall() && a.head() != b.head()) return compare(a.head(), b.head());
  return compareOperands(a.operands(), b.operands());
}

}  // namespace integrum::core
