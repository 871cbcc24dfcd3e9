// y' + f y = w.g where f holds a radical, whose powers then do not separate.
#pragma once

#include "runtime/risch/first_order.h"

namespace integrum::core::risch {

// The solutions that a bounded guess at the denominator and the degrees finds.
RecycledVector<Solution> solveByAnsatz(Tower& tower, int level, const Element& f, const RecycledVector<Element>& g);

}  // namespace integrum::core::risch
