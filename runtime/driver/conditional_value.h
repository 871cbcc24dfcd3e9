// One answer from the values that an integral has in several regions of its parameters.
#pragma once

#include <vector>

#include "runtime/driver/regions.h"

namespace integrum::core {

struct RegionValue {
  Region region;
  Expr value;
};

// A Piecewise unless one formula serves them all, within a ConditionalExpression unless nothing is excluded. Where
// the parameters are in none of the regions, it may have any value.
Expr conditionalValue(std::vector<RegionValue> values, const std::vector<Region>& excluded);

}  // namespace integrum::core
