// Each pole gets a neighbourhood that reaches half way to the next special point.
#include "runtime/interval/principal_value.h"

#include "runtime/algebra/rational/simplify.h"
#include "runtime/interval/points.h"
#include "runtime/real/not_established.h"
#include "runtime/real/switches.h"

namespace integrum::core {
namespace {

Expr lesserOf(Expr a, Expr b) {
  const std::optional<int> order = compareBounds(a, b);
  if (!order) throw NotEstablished("the order of the poles is not known");
  return *order < 0 ? a : b;
}

Expr roomTowards(Expr neighbour, Expr pole, int direction) {
  return directionOfInfinity(neighbour) != 0 ? Expr(Builtin::Infinity)
                                             : distribute(rational(direction, 2), neighbour - pole);
}

Expr foldedAround(Expr f, Expr centre, const Interval& distances) {
  const Expr both = substitute(f, variable(), centre + variable()) + substitute(f, variable(), centre - variable());
  const Expr joined = together(both);
  return definiteIntegral(joined.leafCount() < both.leafCount() ? joined : both, distances);
}

}  // namespace

Expr foldedAtPoles(Expr integrand, const Interval& interval) {
  SpecialPoints special(interval);
  special.addZerosOf(poleSuspectsOf(inPrimitiveSteps(integrand), interval));
  if (!special.isComplete()) throw NotEstablished("the poles cannot be listed");
  const Roots& points = special.withEnds();
  ExprVector parts;
  ExprVector edges;  // Of the stretches between the neighbourhoods.
  edges.push_back(interval.lower);
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    if (!points[i].exact) throw NotEstablished("a pole lies at a point that has no closed form");
    const Expr pole = points[i].at;
    const Expr reach = lesserOf(roomTowards(points[i - 1].at, pole, -1), roomTowards(points[i + 1].at, pole, 1));
    if (reach == Builtin::Infinity) return list({foldedAround(integrand, pole, {0, reach})});
    parts.push_back(foldedAround(integrand, pole, {0, reach}));
    edges.push_back(pole - reach);
    edges.push_back(pole + reach);
  }
  edges.push_back(interval.upper);
  if (directionOfInfinity(interval.lower) != 0 && directionOfInfinity(interval.upper) != 0) {
    if (parts.empty()) return list({foldedAround(integrand, 0, {0, Builtin::Infinity})});
    const Expr far = -lesserOf(edges[1], -edges[edges.size() - 2]);
    parts.push_back(foldedAround(integrand, 0, {far, Builtin::Infinity}));
    edges[0] = -far;
    edges.back() = far;
  }
  for (std::size_t i = 0; i < edges.size(); i += 2)
    parts.push_back(definiteIntegral(integrand, {edges[i], edges[i + 1]}));
  return list(parts);
}

}  // namespace integrum::core
