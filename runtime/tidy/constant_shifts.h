// Rewritings that change a term of an antiderivative by no more than a piecewise constant.
#pragma once

#include <vector>

#include "runtime/tidy/linear_combination.h"

namespace integrum::core {

// Log[c u^n] becomes n Log[u], ArcTan[Tan[u]] becomes u, and so on.
Expr dropConstantShift(Expr function);

// c Log[p + q] - c Log[p - q] becomes 2 c ArcTanh[q/p].
void mergeOppositeLogarithms(std::vector<ScaledFunction>& terms);

}  // namespace integrum::core
