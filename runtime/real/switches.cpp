// Finds switches, and sets them.
#include "runtime/real/switches.h"

#include "runtime/expr/arena.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/real/distinct.h"

namespace integrum::core {

namespace {

constexpr std::uint32_t kMostLeavesOfSteps = 2000000;

// What is positive where a comparison holds, or the argument of Abs or Sign.
Expr switchedBy(Expr e) {
  if (!isComparison(e)) return e[0];
  return e.isCall(Builtin::Less) || e.isCall(Builtin::LessEqual) ? e[1] - e[0] : e[0] - e[1];
}

// Sign[u] = orientation * key.
struct OrientedSwitch {
  Expr key;
  int orientation = 0;
};

OrientedSwitch orientedSwitch(Expr u) {
  const auto [constant, rest] = splitNumericFactor(u);
  const int flip = looksNegative(rest) ? -1 : 1;
  const Expr argument = flip < 0 ? -rest : rest;
  return {makeCall(Builtin::Sign, {&argument, 1}), constant.isNegativeNumber() ? -flip : flip};
}

struct KnownSwitches : Arena::Attachment {
  ExprMap<OrientedSwitch> ofCall;
};

// Its key is null unless e is an Abs, a Sign or a comparison that moves with the variable.
OrientedSwitch switchOf(Expr e) {
  if (!e.isCall(Builtin::Abs) && !e.isCall(Builtin::Sign) && !isComparison(e)) return {};
  ExprMap<OrientedSwitch>& known = Arena::current().attachment<KnownSwitches>().ofCall;
  if (const OrientedSwitch* found = known.find(e)) return *found;
  const Expr u = switchedBy(e);
  return known[e] = u.dependent() ? orientedSwitch(u) : OrientedSwitch();
}

bool isLogarithmOfAbs(Expr e) { return e.isCall(Builtin::Log) && e[0].isCall(Builtin::Abs); }

Expr switched(Expr e, const SignOfSwitch& signOf, bool inLogarithms);

// Branches that do not hold may be undefined, so they go first.
Expr switchedPiecewise(Expr e, const SignOfSwitch& signOf, bool inLogarithms) {
  ExprVector branches;
  Expr otherwise = e[1];
  for (const Expr branch : e[0].operands()) {
    const Expr condition = switched(branch[1], signOf, inLogarithms);
    if (condition == Builtin::True) {
      otherwise = branch[0];
      break;
    }
    if (condition == Builtin::False) continue;
    const Expr value = switched(branch[0], signOf, inLogarithms);
    branches.push_back(value == branch[0] && condition == branch[1] ? branch : list({value, condition}));
  }
  return call(Builtin::Piecewise, {list(branches), switched(otherwise, signOf, inLogarithms)});
}

Expr switched(Expr e, const SignOfSwitch& signOf, bool inLogarithms) {
  if (e.isFree() || !e.has(kHasCall)) return e;
  if (e.isCall(Builtin::Piecewise)) return switchedPiecewise(e, signOf, inLogarithms);
  if (!inLogarithms && isLogarithmOfAbs(e))
    return call(Builtin::Log, {call(Builtin::Abs, {switched(e[0][0], signOf, false)})});
  const OrientedSwitch own = switchOf(e);
  if (const int signOfU = own.key ? signOf(own.key) * own.orientation : 0; signOfU != 0) {
    if (!isComparison(e)) return e.isCall(Builtin::Abs) ? signOfU * e[0] : signOfU;
    return truth(e.isCall(Builtin::Unequal) || (signOfU > 0 && !e.isCall(Builtin::Equal)));
  }
  return mapOperands(e, [&](Expr operand) { return switched(operand, signOf, inLogarithms); });
}

// Inner ones first, until `visit` returns true.
template <class Visit>
bool anySwitch(Expr e, bool inLogarithms, const Visit& visit) {
  if (e.isFree() || !e.has(kHasCall)) return false;
  if (!inLogarithms && isLogarithmOfAbs(e)) return anySwitch(e[0][0], false, visit);
  for (const Expr operand : e.operands()) {
    if (anySwitch(operand, inLogarithms, visit)) return true;
  }
  const Expr key = e.isCall(Builtin::Floor) ? e : switchOf(e).key;
  return key && visit(key);
}

}  // namespace

bool isComparison(Expr e) { return e.isCall() && e.builtin() >= Builtin::Less && e.builtin() <= Builtin::Unequal; }

void collectSwitches(Expr e, ExprVector& switches, bool inLogarithms) {
  anySwitch(e, inLogarithms, [&](Expr key) {
    switches.push_back(key);
    return false;
  });
  keepFirstOfEach(switches);
}

Expr innermostSwitch(Expr e) {
  Expr first;
  anySwitch(e, true, [&](Expr key) {
    first = key;
    return true;
  });
  return first;
}

Expr withSwitchSet(Expr e, Expr key, int sign, bool inLogarithms) {
  return withSwitchesSet(
      e, [&](Expr each) { return each == key ? sign : 0; }, inLogarithms);
}

Expr withSwitchesSet(Expr e, const SignOfSwitch& signOf, bool inLogarithms) {
  try {
    return switched(e, signOf, inLogarithms);
  } catch (const Undefined&) {
    return {};
  }
}

Expr inPrimitiveSteps(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return e;
  e = mapOperands(e, inPrimitiveSteps);
  const DeclaredFunction* function = functionOf(e);
  const Expr formula = function == nullptr || !holdsRealFunction(e) ? Expr() : function->numerics(e.operands());
  if (!formula) return e;
  // That of Max holds each argument twice, so a long list doubles again and again.
  if (formula.leafCount() > kMostLeavesOfSteps)
    throw LimitReached(Limit::Size,
                       "the steps, written out, have more than " + std::to_string(kMostLeavesOfSteps) + " leaves");
  return inPrimitiveSteps(formula);
}

}  // namespace integrum::core
