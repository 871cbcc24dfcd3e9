// The canonical order: numbers, then whatever lacks the variable, then by structure.
#include "runtime/expr/order.h"

#include <algorithm>

#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

// a, A, b, B, ...
int compareNames(std::string_view a, std::string_view b) {
  const std::size_t common = std::min(a.size(), b.size());
  for (std::size_t i = 0; i < common; ++i) {
    if (a[i] == b[i]) continue;
    const int left = static_cast<unsigned char>(a[i]);
    const int right = static_cast<unsigned char>(b[i]);
    return (left | 0x20) != (right | 0x20) ? (left | 0x20) - (right | 0x20) : right - left;
  }
  return static_cast<int>(a.size() > b.size()) - static_cast<int>(a.size() < b.size());
}

}  // namespace

int compareOperands(ExprSpan a, ExprSpan b) {
  std::size_t i = a.size();
  std::size_t j = b.size();
  while (i > 0 && j > 0) {
    if (a[--i] != b[--j]) return compare(a[i], b[j]);
  }
  return static_cast<int>(i > 0) - static_cast<int>(j > 0);
}

int compare(Expr a, Expr b) {
  if (a == b) return 0;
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
