// The range of a definite integral.
#pragma once

#include <optional>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/structure.h"

namespace integrum::core {

// Either bound may be Infinity or -Infinity. Unless a function says otherwise, the lower is known to be the less.
struct Interval {
  Expr lower;
  Expr upper;

  bool isFinite() const { return directionOfInfinity(lower) == 0 && directionOfInfinity(upper) == 0; }
  bool hasParameter() const { return lower.has(kHasParameter) || upper.has(kHasParameter); }
  Expr innerPoint() const;  // A generic one.
};

// Of Int[u, {x, a, b}], as it is written.
inline bool isDefiniteIntegral(Expr e) {
  return e.isCall(Builtin::Int) && e[1].isCall(Builtin::List) && e[1].size() == 3;
}
inline Interval intervalOf(Expr integral) { return {integral[1][1], integral[1][2]}; }
inline Expr definiteIntegral(Expr integrand, const Interval& interval) {
  return call(Builtin::Int, {integrand, list({variable(), interval.lower, interval.upper})});
}

// The sign of a - b. One that the assumptions leave open is noted in OpenSigns.
std::optional<int> compareBounds(Expr a, Expr b);

// While it lives, the variable lies inside the interval and all symbols are real.
class IntervalScope : public AssumptionScope {
 public:
  explicit IntervalScope(const Interval& interval);
};

}  // namespace integrum::core
