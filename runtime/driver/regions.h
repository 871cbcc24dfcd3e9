// Regions of the space of real parameters, cut out by the signs of some constants.
#pragma once

#include <vector>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

enum SignBit : unsigned { kBelowZero = 1, kAtZero = 2, kAboveZero = 4 };

struct SignLiteral {
  Expr subject;
  unsigned signs;
};
using Region = std::vector<SignLiteral>;

Expr conditionOfRegion(const Region& region);
bool isThin(const Region& region);  // It lies in the zeros of some subject.

// A short condition that holds on all regions inside, and on none outside.
Expr conditionCovering(const std::vector<Region>& inside, const std::vector<Region>& outside);

// A factor of one of these constants, in these parameters, whose sign is open and not yet part of the region. Or null.
Expr subjectToSplitOn(ExprSpan constants, ExprSpan parameters, const Region& region);

}  // namespace integrum::core
