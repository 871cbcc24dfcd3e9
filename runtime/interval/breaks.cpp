// A function of real arguments is continuous but at poles. A complex argument is followed to the cut.
#include "runtime/interval/breaks.h"

#include <algorithm>

#include "runtime/expr/real_functions.h"
#include "runtime/interval/enclosure.h"
#include "runtime/real/crossings.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"
#include "runtime/real/singularities.h"

namespace integrum::core {
namespace {

bool holdsOpaqueCall(Expr e) {
  return e.has(kNotAlgebraic) && (e.isCall(Builtin::RootSum) || std::ranges::any_of(e.operands(), holdsOpaqueCall));
}

bool areArgumentsReal(ExprSpan pairs, const Interval& interval) {
  if (pairs.empty()) return true;
  const IntervalScope scope(interval);
  return std::ranges::none_of(pairs, [](Expr pair) { return possibleSigns(pair[1]).nonreal; });
}

// As far as they can be found: quadrature has the last word.
void addCutCrossings(Expr antiderivative, ExprSpan pairs, SpecialPoints& points) {
  ExprVector vanishing;
  collectBoundaries(antiderivative, vanishing);
  points.addZerosOf(vanishing);
  for (const Cell& cell : points.cells()) {
    const Expr inner = cell.interval().innerPoint();
    const double sample = realValueOf(inner).value_or(0);
    const double other = realValueOf(Interval{inner, cell.upper.at}.innerPoint()).value_or(0);
    for (const Expr pair : pairs) {
      if ((phaseAt(pair[1], sample) & (kImaginary | kComplex)) == 0) continue;
      try {
        ExprVector crossings;
        collectCutCrossings(pair[0], pair[1], sample, other, crossings);
        points.addZerosOf(crossings);
      } catch (const NotEstablished&) {
        continue;
      }
    }
  }
}

}  // namespace

bool isEntire(Expr e) {
  ExprVector doubts;
  collectPoles(e, doubts);
  collectBranchArguments(e, doubts);
  return doubts.empty() && !holdsOpaqueCall(e) && !holdsRealFunction(splitFreeFactor(e).rest);
}

Breaks breaksOf(Expr integrand, Expr antiderivative, const Interval& interval) {
  Breaks breaks{{}, true};
  SpecialPoints points(interval);
  if (!isPlainlyContinuousOn(antiderivative, interval)) {
    points.addZerosOf(poleSuspectsOf(list({integrand, antiderivative}), interval));
    if (!points.isComplete()) throw NotEstablished("the singular points cannot be listed");
    ExprVector pairs;
    collectBranchArguments(antiderivative, pairs);
    breaks.areAll = !holdsOpaqueCall(antiderivative) && areArgumentsReal(pairs, interval);
    if (!breaks.areAll && !antiderivative.has(kHasParameter) && !interval.hasParameter())
      addCutCrossings(antiderivative, pairs, points);
  }
  for (const Root& point : points.withEnds()) {
    breaks.areAll &= point.exact;
    if (point.exact) breaks.points.push_back(point.at);
  }
  return breaks;
}

}  // namespace integrum::core
