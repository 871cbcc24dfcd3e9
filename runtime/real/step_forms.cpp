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

bool holdsPiecewise(Expr e) {
  return e.has(kNotAlgebraic) && (e.isCall(Builtin::Piecewise) || std::ranges::any_of(e.operands(), holdsPiecewise));
}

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
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Expr next = pieceAround(e, cells[i + 1].sample);
    if (!piece || !next || !points[i].root.exact || points[i].root.period) return {};
    if (next != piece) branches.push_back(list({piece, call(Builtin::Less, {variable(), points[i].root.at})}));
    piece = next;
  }
  return piece ? call(Builtin::Piecewise, {list(branches), piece}) : Expr();
}

Expr withSignCollected(Expr e, Expr u) {
  const Expr sign = call(Builtin::Sign, {u});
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

Expr withStepsTidied(Expr antiderivative) {
  ExprVector switches;
  collectSwitches(antiderivative, switches, false);
  try {
    if (!antiderivative.has(kHasParameter) && (switches.size() > 1 || holdsPiecewise(antiderivative))) {
      if (const Expr flat = asOnePiecewise(antiderivative, switches)) return flat;
    }
    for (const Expr key : switches) {
      if (key.isCall(Builtin::Sign) && !holdsPiecewise(antiderivative))
        antiderivative = withSignCollected(antiderivative, key[0]);
    }
  } catch (const NotEstablished&) {
    return antiderivative;
  } catch (const Undefined&) {
    return antiderivative;
  }
  return antiderivative;
}

}  // namespace integrum::core
