// Arctangents without the jumps that the poles of their arguments cause.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// It differs from the given one by a constant between those poles.
Expr withSmoothArcTangents(Expr antiderivative);

}  // namespace integrum::core
