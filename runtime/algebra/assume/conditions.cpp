// Taking conditions apart, and deciding them.
#include "runtime/algebra/assume/conditions.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/conditions.h"

namespace integrum::core {
namespace {

// Whether it stands for a finite number.
bool isValue(Expr e) {
  if (e.kind() == Kind::String) return false;
  if (e.isSymbol()) return e.builtin() == Builtin::None || infoOf(e.builtin()).role == BuiltinRole::Constant;
  if (e.isCall(Builtin::Piecewise) || e.isCall(Builtin::Declared) || e.isCall(Builtin::RootSum)) return true;
  if (e.isCall() && e.builtin() != Builtin::None && infoOf(e.builtin()).role == BuiltinRole::Structure) return false;
  return std::ranges::all_of(e.operands(), isValue);
}

void collectConjuncts(Expr e, ExprVector& parts) {
  if (e.isCall(Builtin::And) || e.isCall(Builtin::List)) {
    for (Expr part : e.operands()) collectConjuncts(part, parts);
  } else if (e.isCall(Builtin::Not) && e[0].isCall(Builtin::Or)) {
    for (Expr part : e[0].operands()) collectConjuncts(call(Builtin::Not, {part}), parts);
  } else if (e != Builtin::True) {
    parts.push_back(e);
  }
}

std::optional<bool> decideComparison(const RangeFact& comparison) {
  const PossibleSigns signs = possibleSigns(comparison.subject);
  const Range& allowed = comparison.range;
  if (signs.nonreal && !allowed.nonreal && !allowed.isZero()) return {};
  const bool mayHold = (signs.negative && allowed.mayBeNegative()) || (signs.zero && allowed.mayBeZero()) ||
                       (signs.positive && allowed.mayBePositive()) || (signs.nonreal && allowed.nonreal);
  const bool mayFail = (signs.negative && !allowed.mayBeNegative()) || (signs.zero && !allowed.mayBeZero()) ||
                       (signs.positive && !allowed.mayBePositive()) || (signs.nonreal && !allowed.nonreal);
  return mayHold == mayFail ? std::nullopt : std::optional(mayHold);
}

}  // namespace

ExprVector conjunctsOf(Expr condition) {
  ExprVector parts;
  collectConjuncts(condition, parts);
  return parts;
}

std::optional<RangeFact> readComparison(Expr condition) {
  if (!condition.isCall() || !isComparison(condition.builtin())) return {};
  const Builtin head = condition.builtin();
  const bool rising = head == Builtin::Less || head == Builtin::LessEqual;
  const Expr larger = condition[rising ? 1 : 0];
  const Expr smaller = condition[rising ? 0 : 1];
  const bool ordering = head != Builtin::Equal && head != Builtin::Unequal;
  if (ordering && directionOfInfinity(larger) > 0 && isValue(smaller)) return RangeFact{smaller, Range::reals()};
  if (ordering && directionOfInfinity(smaller) < 0 && isValue(larger)) return RangeFact{larger, Range::reals()};
  if (!isValue(larger) || !isValue(smaller)) return {};
  const Expr difference = larger - smaller;
  if (head == Builtin::Equal) return RangeFact{difference, Range::exactly(0)};
  if (head == Builtin::Unequal) return RangeFact{difference, {.nonzero = true, .nonreal = true}};
  const bool strict = head == Builtin::Less || head == Builtin::Greater;
  return RangeFact{difference, strict ? Range::positive() : Range::nonnegative()};
}

bool isDomainCondition(Expr condition) {
  return condition.isCall(Builtin::Element) && isValue(condition[0]) &&
         (condition[1] == Builtin::Integers || condition[1] == Builtin::Reals);
}

std::optional<bool> decide(Expr condition) {
  if (condition == Builtin::True || condition == Builtin::False) return condition == Builtin::True;
  if (const std::optional<RangeFact> comparison = readComparison(condition)) return decideComparison(*comparison);
  if (isDomainCondition(condition)) {
    const bool integers = condition[1] == Builtin::Integers;
    if (integers ? isAssumedInteger(condition[0]) : !possibleSigns(condition[0]).nonreal) return true;
    return integers && condition[0].isNumber() ? std::optional(false) : std::nullopt;
  }
  if (condition.isCall(Builtin::Not)) {
    const std::optional<bool> inner = decide(condition[0]);
    return inner ? std::optional(!*inner) : std::nullopt;
  }
  if (!condition.isCall(Builtin::And) && !condition.isCall(Builtin::Or)) return {};
  const bool settling = condition.isCall(Builtin::Or);
  std::optional<bool> result = !settling;
  for (Expr part : condition.operands()) {
    const std::optional<bool> value = decide(part);
    if (value == settling) return settling;
    if (!value) result = std::nullopt;
  }
  return result;
}

}  // namespace integrum::core
