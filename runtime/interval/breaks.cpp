// A function of real arguments is continuous but at poles. A complex argument is followed to the cut.
#include "runtime/interval/breaks.h"

#include <algorithm>

#include "runtime/expr/real_functions.h"
#include "runtime/interval/enclosure.h"
#include "runtime/real/not_established.h"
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

// Their cuts are not on an axis of any one argument.
bool holdsEllipticCall(Expr e) {
  return e.has(kNotAlgebraic) && ((e.isCall(Builtin::Declared) && e.head().name().starts_with("Elliptic")) ||
                                  std::ranges::any_of(e.operands(), holdsEllipticCall));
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
    if (!breaks.areAll && !antiderivative.has(kHasParameter) && !interval.hasParameter()) {
      points.addBranchPointsOf(antiderivative);
      breaks.areAll = points.isComplete() && !holdsOpaqueCall(antiderivative) && !holdsEllipticCall(antiderivative);
    }
  }
  for (const Root& point : points.withEnds()) {
    breaks.areAll &= point.exact;
    if (point.exact) breaks.points.push_back(point.at);
  }
  return breaks;
}

}  // namespace integrum::core
