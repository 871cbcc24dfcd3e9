// Finds switches, and sets them.
#include "runtime/real/switches.h"

#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"

namespace integrum::core {

namespace {

// What is positive where a comparison holds, or the argument of Abs or Sign; else null.
Expr switchedBy(Expr e) {
  if (e.isCall(Builtin::Abs) || e.isCall(Builtin::Sign)) return e[0];
  if (!isComparison(e)) return {};
  return e.isCall(Builtin::Less) || e.isCall(Builtin::LessEqual) ? e[1] - e[0] : e[0] - e[1];
}

// Sign[u] = orientation * key.
struct OrientedSwitch {
  Expr key;
  int orientation;
};

OrientedSwitch orientedSwitch(Expr u) {
  const auto [constant, rest] = splitNumericFactor(u);
  const int flip = looksNegative(rest) ? -1 : 1;
  const Expr argument = flip < 0 ? -rest : rest;
  return {makeCall(Builtin::Sign, {&argument, 1}), constant.isNegativeNumber() ? -flip : flip};
}

bool isLogarithmOfAbs(Expr e) { return e.isCall(Builtin::Log) && e[0].isCall(Builtin::Abs); }

Expr switched(Expr e, Expr key, int sign, bool inLogarithms);

// Branches that do not hold may be undefined, so they go first.
Expr switchedPiecewise(Expr e, Expr key, int sign, bool inLogarithms) {
  ExprVector branches;
  Expr otherwise = e[1];
  for (const Expr branch : e[0].operands()) {
    const Expr condition = switched(branch[1], key, sign, inLogarithms);
    if (condition == Builtin::True) {
      otherwise = branch[0];
      break;
    }
    if (condition != Builtin::False)
      branches.push_back(list({switched(branch[0], key, sign, inLogarithms), condition}));
  }
  return call(Builtin::Piecewise, {list(branches), switched(otherwise, key, sign, inLogarithms)});
}

Expr switched(Expr e, Expr key, int sign, bool inLogarithms) {
  if (e.isFree() || !e.has(kHasCall)) return e;
  if (e.isCall(Builtin::Piecewise)) return switchedPiecewise(e, key, sign, inLogarithms);
  if (!inLogarithms && isLogarithmOfAbs(e))
    return call(Builtin::Log, {call(Builtin::Abs, {switched(e[0][0], key, sign, false)})});
  const Expr u = switchedBy(e);
  if (u && u.dependent() && orientedSwitch(u).key == key) {
    const int signOfU = sign * orientedSwitch(u).orientation;
    if (!isComparison(e)) return e.isCall(Builtin::Abs) ? signOfU * u : signOfU;
    return truth(e.isCall(Builtin::Unequal) || (signOfU > 0 && !e.isCall(Builtin::Equal)));
  }
  return mapOperands(e, [&](Expr operand) { return switched(operand, key, sign, inLogarithms); });
}

}  // namespace

bool isComparison(Expr e) { return e.isCall() && e.builtin() >= Builtin::Less && e.builtin() <= Builtin::Unequal; }

void collectSwitches(Expr e, ExprVector& switches, bool inLogarithms) {
  if (e.isFree() || !e.has(kHasCall)) return;
  if (!inLogarithms && isLogarithmOfAbs(e)) return collectSwitches(e[0][0], switches, false);
  for (const Expr operand : e.operands()) collectSwitches(operand, switches, inLogarithms);
  const Expr u = switchedBy(e);
  const Expr key = e.isCall(Builtin::Floor) ? e : u && u.dependent() ? orientedSwitch(u).key : Expr();
  if (key && std::ranges::find(switches, key) == switches.end()) switches.push_back(key);
}

Expr innermostSwitch(Expr e) {
  ExprVector switches;
  collectSwitches(e, switches);
  return switches.empty() ? Expr() : switches[0];
}

Expr withSwitchSet(Expr e, Expr key, int sign, bool inLogarithms) {
  try {
    return switched(e, key, sign, inLogarithms);
  } catch (const Undefined&) {
    return {};
  }
}

Expr inPrimitiveSteps(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return e;
  e = mapOperands(e, inPrimitiveSteps);
  const DeclaredFunction* function = functionOf(e);
  const Expr formula = function == nullptr || !holdsRealFunction(e) ? Expr() : function->numerics(e.operands());
  return formula ? inPrimitiveSteps(formula) : e;
}

}  // namespace integrum::core
