// Lays the pieces out along the line, or collects the factor of each Sign.
#include "runtime/real/step_forms.h"

#include <algorithm>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/real/not_established.h"
#include "runtime/real/partition.h"
#include "runtime/real/probe.h"
#include "runtime/real/singularities.h"
#include "runtime/real/switches.h"
#include "runtime/tidy/tidy.h"

namespace integrum::core {

namespace {

// The formula that holds around x; null if there is none.
Expr pieceAround(Expr e, double x) {
  while (e) {
    ExprVector switches;
    collectSwitches(e, switches, false);
    if (switches.empty()) return tidyValue(e);
    const Phase phase = phaseAt(switches[0][0], x);
    if (phase != kPositive && phase != kNegative) return {};
    e = withSwitchSet(e, switches[0], phase == kPositive ? 1 : -1, false);
  }
  return {};
}

// Null unless the breakpoints are few and exact.
Expr asOnePiecewise(Expr e, const ExprVector& switches) {
  Partition partition;
  ExprVector vanishing;
  for (const Expr key : switches) {
    if (key.isCall(Builtin::Floor)) return {};
    vanishing.push_back(key[0]);
    collectPoles(key[0], vanishing);
    collectBoundaries(key[0], vanishing);
  }
  for (const Expr each : vanishing) partition.cutAtZerosOf(each);
  const auto [points, cells] = partition.layOut();
  ExprVector branches;
  Expr piece = pieceAround(e, cells[0].sample);
  if (!piece) return {};
  const Expr shift = splitFreeTerm(piece).constant;
  piece = piece - shift;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Expr next = pieceAround(e - shift, cells[i + 1].sample);
    if (!next || !points[i].root.exact || points[i].root.period) return {};
    if (!isZero(next - piece)) branches.push_back(list({piece, call(Builtin::Less, {variable(), points[i].root.at})}));
    piece = next;
  }
  return call(Builtin::Piecewise, {list(branches), piece});
}

Expr withSignCollected(Expr e, Expr key) {
  const Expr sign = splitNumericFactor(call(Builtin::Sign, {key[0]})).rest;
  if (!sign.isCall(Builtin::Sign)) return e;
  const Expr u = sign[0];
  const Expr mark = symbol("$sign");
  const Expr marked = substitute(e, sign, mark);
  const Expr factor = derivative(marked, mark);
  if (contains(factor, mark) || factor == 0) return e;
  const Expr quotient = together(factor / u);
  const bool divides = denominatorPart(quotient).isFree();
  return substitute(marked, mark, 0) +
         (divides ? call(Builtin::Abs, {u}) * tidyValue(quotient) : sign * tidyValue(factor));
}

}  // namespace

bool holdsPiecewise(Expr e) {
  return e.has(kNotAlgebraic) && (e.isCall(Builtin::Piecewise) || std::ranges::any_of(e.operands(), holdsPiecewise));
}

Expr withStepsTidied(Expr antiderivative, bool preferPiecewise) {
  ExprVector switches;
  collectSwitches(antiderivative, switches, false);
  try {
    if (!antiderivative.has(kHasParameter) &&
        (preferPiecewise || switches.size() > 1 || holdsPiecewise(antiderivative))) {
      if (const Expr flat = asOnePiecewise(antiderivative, switches)) return flat;
    }
    for (const Expr key : switches) {
      if (key.isCall(Builtin::Sign) && !holdsPiecewise(antiderivative))
        antiderivative = withSignCollected(antiderivative, key);
    }
  } catch (const NotEstablished&) {
    return antiderivative;
  } catch (const Undefined&) {
    return antiderivative;
  }
  return antiderivative;
}

}  // namespace integrum::core
