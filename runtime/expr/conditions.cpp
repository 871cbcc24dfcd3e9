// Canonical conditions and Piecewise: whatever the shape decides goes.
#include "runtime/expr/conditions.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

std::optional<int> plainSignOfDifference(Expr left, Expr right) {
  if (left == right) return 0;
  if (contains(left, Builtin::Infinity) || contains(right, Builtin::Infinity)) {
    const auto isSettled = [](Expr e) { return directionOfInfinity(e) != 0 || !contains(e, Builtin::Infinity); };
    if (!isSettled(left) || !isSettled(right)) return std::nullopt;
    return std::clamp(directionOfInfinity(left) - directionOfInfinity(right), -1, 1);
  }
  const Expr difference = left - right;
  if (difference == 0) return 0;
  if (difference.dependent() || difference.has(kHasParameter)) return std::nullopt;
  if (isPlainlyPositiveConstant(difference)) return 1;
  if (isPlainlyPositiveConstant(-difference)) return -1;
  return std::nullopt;
}

Expr evaluateJunction(Builtin head, ExprSpan arguments) {
  const Expr neutral = truth(head == Builtin::And);
  const Expr decisive = truth(head != Builtin::And);
  ExprVector kept;
  for (const Expr& argument : arguments) {
    for (Expr part : argument.isCall(head) ? argument.operands() : ExprSpan(&argument, 1)) {
      if (part == decisive) return decisive;
      if (part != neutral && std::ranges::find(kept, part) == kept.end()) kept.push_back(part);
    }
  }
  if (kept.size() < 2) return kept.empty() ? neutral : kept[0];
  return makeCall(head, kept);
}

Expr evaluateNot(Expr e) {
  using enum Builtin;
  if (e == True || e == False) return truth(e == False);
  if (!e.isCall()) return {};
  switch (e.builtin()) {
    case Not: return e[0];
    case Less: return call(GreaterEqual, e.operands());
    case LessEqual: return call(Greater, e.operands());
    case Greater: return call(LessEqual, e.operands());
    case GreaterEqual: return call(Less, e.operands());
    case Equal: return call(Unequal, e.operands());
    case Unequal: return call(Equal, e.operands());
    default: return {};
  }
}

Expr evaluateElement(Expr item, Expr domain) {
  if (item.isCall(Builtin::List)) {
    ExprVector each;
    for (Expr part : item.operands()) each.push_back(call(Builtin::Element, {part, domain}));
    return call(Builtin::And, each);
  }
  if (!item.isNumber() || (domain != Builtin::Integers && domain != Builtin::Reals)) return {};
  return truth(domain == Builtin::Reals || item.isInteger());
}

}  // namespace

bool holdsForSign(Builtin comparison, int sign) {
  switch (comparison) {
    case Builtin::Less: return sign < 0;
    case Builtin::LessEqual: return sign <= 0;
    case Builtin::Greater: return sign > 0;
    case Builtin::GreaterEqual: return sign >= 0;
    case Builtin::Equal: return sign == 0;
    default: return sign != 0;
  }
}

Expr evaluateCondition(Builtin head, ExprSpan arguments) {
  if (head == Builtin::And || head == Builtin::Or) return evaluateJunction(head, arguments);
  if (head == Builtin::Not) return evaluateNot(arguments[0]);
  if (head == Builtin::Element) return evaluateElement(arguments[0], arguments[1]);
  const std::optional<int> sign = plainSignOfDifference(arguments[0], arguments[1]);
  return sign ? truth(holdsForSign(head, *sign)) : Expr();
}

bool EarlierConditions::addIfNew(Expr condition) {
  if (!condition.isCall(Builtin::Equal)) return !std::exchange(seen_[condition], true);
  const bool isNew = !std::exchange(seen_[list({condition[0] - condition[1]})], true);
  seen_[list({condition[1] - condition[0]})] = true;
  return isNew;
}

Expr evaluatePiecewise(ExprSpan arguments) {
  const auto isRow = [](Expr row) { return row.isCall(Builtin::List) && row.size() == 2; };
  if (!arguments[0].isCall(Builtin::List) || !std::ranges::all_of(arguments[0].operands(), isRow)) {
    throw Undefined("the form is Piecewise[{{value, condition}, ...}, default]");
  }
  Expr otherwise = arguments.size() == 2 ? arguments[1] : Expr(0);
  ExprVector rows;
  ExprMap<bool> seen;
  for (Expr row : arguments[0].operands()) {
    if (row[1] == Builtin::True) {
      otherwise = row[0];
      break;
    }
    if (row[1] != Builtin::False && !std::exchange(seen[row[1]], true)) rows.push_back(row);
  }
  while (!rows.empty() && rows.back()[0] == otherwise) rows.pop_back();
  if (rows.empty()) return otherwise;
  const Expr parts[] = {list(rows), otherwise};
  return makeCall(Builtin::Piecewise, parts);
}

}  // namespace integrum::core
