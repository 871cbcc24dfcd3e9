// Where an antiderivative may jump inside an interval.
#pragma once

#include "runtime/interval/points.h"

namespace integrum::core {

struct Breaks {
  ExprVector points;  // In rising order, with the ends.
  bool areAll;        // Otherwise a complex argument may cross a cut elsewhere.
};

// They include the poles of the integrand. Throws NotEstablished.
Breaks breaksOf(Expr integrand, Expr antiderivative, const Interval& interval);

// Whether it is analytic in the whole plane by its form.
bool isEntire(Expr e);

}  // namespace integrum::core
