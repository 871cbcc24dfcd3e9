// Each step is as high as the difference of the one-sided limits. The value at the point itself comes out right too.
#include "runtime/real/jumps.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/hidden_zeros.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/trig_family.h"
#include "runtime/limit/limit.h"
#include "runtime/real/antidifference.h"
#include "runtime/real/not_established.h"
#include "runtime/real/switches.h"

namespace integrum::core {

namespace {

struct Rise {
  Expr toPoint;    // From the limit below to the value at the point.
  Expr fromPoint;  // From there to the limit above.
};

// Null if it has none.
Expr valueAtPoint(Expr e, Expr point) {
  if (!innermostSwitch(e)) return {};  // Then it jumps only where a part is infinite.
  try {
    return withoutHiddenZeros(refine(substitute(e, variable(), point)));
  } catch (const Undefined&) {
    return {};
  }
}

Expr plainConstant(Expr e) { return isZero(e) ? 0 : simplify(refine(e)); }

// Where e has no value at the point, the given share of the jump comes before it.
Rise riseAt(Expr e, const Root& root, Expr share) {
  if (!root.exact) throw NotEstablished("a jump lies at a point that has no closed form");
  const LimitOutcome below = limit(e, root.at, Side::Below);
  const LimitOutcome above = limit(e, root.at, Side::Above);
  if (below.kind != LimitOutcome::Kind::Finite || above.kind != LimitOutcome::Kind::Finite) {
    throw NotEstablished("the height of a jump cannot be found");
  }
  const Expr value = valueAtPoint(e, root.at);
  if (value) return {plainConstant(value - below.value), plainConstant(above.value - value)};
  const Expr height = plainConstant(above.value - below.value);
  return {share * height, (1 - share) * height};
}

// Sign[x - point], by a Sign that e has already if there is one.
Expr signAround(Expr e, Expr point) {
  ExprVector switches;
  collectSwitches(e, switches, false);
  for (const Expr key : switches) {
    if (!key.isCall(Builtin::Sign) || !isPolynomial(key[0]) || polynomialDegree(key[0]) != 1) continue;
    if (isZero(substitute(key[0], variable(), point)))
      return refine(call(Builtin::Sign, {derivative(key[0], variable())})) * call(Builtin::Sign, {key[0]});
  }
  return call(Builtin::Sign, {variable() - point});
}

// A slope is not 0 where there is a jump.
Expr withoutSquaredSigns(Expr e) {
  if (e.isPower() && e[1] == 2 && e[0].isCall(Builtin::Sign) && e.isFree()) return 1;
  return e.isProduct() ? mapOperands(e, withoutSquaredSigns) : e;
}

Expr singleStep(Expr e, const Root& root) {
  const auto [before, after] = riseAt(e, root, rational(1, 2));
  const Expr sign = signAround(e, root.at);
  return withoutSquaredSigns(plainConstant((before + after) / 2) * sign) +
         plainConstant((after - before) / 2) * (sign * sign - 1);
}

// e, that many periods further on.
Expr shifted(Expr e, Expr period, Expr count) {
  if (e.isFree() || (e.isPower() && e[0] == -1 && e[1].isCall(Builtin::Floor))) return e;
  if (e == variable()) return e + count * period;
  if (e.isCall(Builtin::Floor)) return e + count * simplify(period * derivative(e[0], variable()));
  const bool isCircular = isDirectTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic;
  if (isCircular && derivative(e[0], variable()).isFree()) return e;
  return mapOperands(e, [&](Expr operand) { return shifted(operand, period, count); });
}

// What the jumps at point + count * period add up to.
Expr staircase(Rise rise, Expr count, Expr point, Expr period) {
  const Expr position = expandToSum((variable() - point) / period);
  const auto upTo = [&](Expr heights, Expr last) {
    const Expr total = antidifference(swapWithVariable(heights, count));
    if (!total) throw NotEstablished("the sum of the jumps has no closed form");
    return substitute(total, variable(), last);
  };
  return upTo(rise.toPoint, call(Builtin::Floor, {position})) +
         upTo(rise.fromPoint, -call(Builtin::Floor, {-position}) - 1);
}

bool areEvenlySpaced(const Roots& jumps) {
  const auto count = static_cast<std::int64_t>(jumps.size());
  return std::ranges::all_of(
      jumps, [&](const Root& root) { return simplify(count * (root.at - jumps[0].at) / root.period).isInteger(); });
}

Expr repeatingSteps(Expr e, const Roots& jumps) {
  const Expr count = symbol("$count");
  const Expr period = jumps[0].period;
  const Expr further = shifted(e, period, count);
  std::vector<Rise> rises;
  for (const Root& root : jumps) rises.push_back(riseAt(further, root, 1));
  const auto isLikeFirst = [&](const Rise& rise) {
    return !contains(list({rise.toPoint, rise.fromPoint}), count) && isZero(rise.toPoint - rises[0].toPoint) &&
           isZero(rise.fromPoint - rises[0].fromPoint);
  };
  if (std::ranges::all_of(rises, isLikeFirst) && areEvenlySpaced(jumps)) {
    return staircase(rises[0], count, jumps[0].at, period / static_cast<std::int64_t>(jumps.size()));
  }
  Expr steps = 0;
  for (std::size_t i = 0; i < jumps.size(); ++i) steps = steps + staircase(rises[i], count, jumps[i].at, period);
  return steps;
}

}  // namespace

Expr withoutJumps(Expr antiderivative, const Roots& jumps) {
  Expr steps = 0;
  if (jumps[0].period) steps = repeatingSteps(antiderivative, jumps);
  for (const Root& root : jumps) {
    if (static_cast<bool>(root.period) != static_cast<bool>(jumps[0].period))
      throw NotEstablished("the jumps depend on the parameters");
    if (!root.period) steps = steps + singleStep(antiderivative, root);
  }
  return antiderivative - splitFreeTerm(steps).rest;
}

}  // namespace integrum::core
