// Lists, and operands by position.
#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kLongestRange = 20'000;

ExprVector itemsOfAll(ExprSpan lists) {
  ExprVector items;
  for (Expr each : lists) {
    if (!each.isCall(Builtin::List)) throw Undefined("a list is needed");
    items.append(each.operands());
  }
  return items;
}

}  // namespace

bool memberQ(Expr items, Expr u) { return std::ranges::count(items.operands(), u) > 0; }
Expr lengthOf(Expr u) { return static_cast<std::int64_t>(u.size()); }

Expr partOf(Expr u, Expr position) {
  const auto size = static_cast<std::int64_t>(u.size());
  if (!position.isSmallInteger() || std::abs(position.smallNumerator()) > size) throw Undefined("no such part");
  const std::int64_t k = position.smallNumerator();
  return k == 0 ? headOf(u) : u[static_cast<std::size_t>(k > 0 ? k - 1 : size + k)];
}

Expr firstOf(Expr u) { return partOf(u, 1); }
Expr lastOf(Expr u) { return partOf(u, -1); }

Expr restOf(Expr u) {
  if (u.size() == 0) throw Undefined("no such part");
  return withOperands(u, u.operands().subspan(1));
}

Expr joinLists(ExprSpan lists) { return list(itemsOfAll(lists)); }

Expr reverseList(Expr items) {
  ExprVector reversed = itemsOfAll(ExprSpan(&items, 1));
  std::ranges::reverse(reversed);
  return list(reversed);
}

Expr unionOfLists(ExprSpan lists) {
  ExprVector items = itemsOfAll(lists);
  std::ranges::sort(items, [](Expr a, Expr b) { return compare(a, b) < 0; });
  return list(ExprSpan(items.begin(), std::unique(items.begin(), items.end())));
}

Expr applyHead(Expr head, Expr u) { return u.isAtom() ? u : call(head, u.operands()); }

Expr rangeOf(ExprSpan bounds) {
  if (bounds.empty() || bounds.size() > 3) throw Undefined("Range takes one to three arguments");
  const Expr first = bounds.size() == 1 ? Expr(1) : bounds[0];
  const Expr step = bounds.size() == 3 ? bounds[2] : Expr(1);
  const Expr strides = (bounds[bounds.size() == 1 ? 0 : 1] - first) / step;
  if (!strides.isNumber()) throw Undefined("a range needs a definite length");
  if (compareNumbers(strides, kLongestRange) >= 0) {
    throw LimitReached(Limit::Size, "a sum or list would have more than " + std::to_string(kLongestRange) + " terms");
  }
  ExprVector items;
  for (std::int64_t k = 0; compareNumbers(k, strides) <= 0; ++k) items.push_back(first + k * step);
  return list(items);
}

}  // namespace integrum::core
