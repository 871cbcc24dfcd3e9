// Comparisons, And, Or, Not and Element, and Piecewise, which chooses by them.
#pragma once

#include "runtime/expr/expr_map.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

constexpr bool isComparison(Builtin head) { return head >= Builtin::Less && head <= Builtin::Unequal; }
constexpr bool isConditionHead(Builtin head) { return head >= Builtin::Less && head <= Builtin::Element; }
inline bool isCondition(Expr e) {
  return e.isCall() ? isConditionHead(e.builtin()) : e == Builtin::True || e == Builtin::False;
}

// Whether the comparison holds where left - right has this sign.
bool holdsForSign(Builtin comparison, int sign);

// For call(). Null when the call stays as it is.
Expr evaluateCondition(Builtin head, ExprSpan arguments);
Expr evaluatePiecewise(ExprSpan arguments);

// Those of the rows of a Piecewise so far. An equation is the same with its terms on other sides.
class EarlierConditions {
 public:
  bool addIfNew(Expr condition);

 private:
  ExprMap<bool> seen_;
};

// A Piecewise with its conditions and values transformed. A value that is then out of reach is left alone, as it may
// be undefined.
template <class OfCondition, class OfValue>
Expr mapPiecewise(Expr e, OfCondition&& ofCondition, OfValue&& ofValue) {
  ExprVector rows;
  EarlierConditions earlier;
  for (Expr row : e[0].operands()) {
    const Expr condition = ofCondition(row[1]);
    if (condition == Builtin::True) return call(Builtin::Piecewise, {list(rows), ofValue(row[0])});
    if (condition != Builtin::False && earlier.addIfNew(condition)) rows.push_back(list({ofValue(row[0]), condition}));
  }
  return call(Builtin::Piecewise, {list(rows), ofValue(e[1])});
}

}  // namespace integrum::core
