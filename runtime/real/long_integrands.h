// Continuous antiderivatives of long sums and of integrands with many breakpoints, from those of their parts.
#pragma once

#include "runtime/real/steps.h"

namespace integrum::core {

// `integratePart` gives null, or an antiderivative that is continuous wherever its integrand is real and integrable,
// and if `mustBeReal`, real there. So does this. It gives null too if there are at most `few` terms and breakpoints.
Expr integrateInParts(Expr integrand, std::size_t few, bool mustBeReal, const SmoothIntegrator& integratePart);

}  // namespace integrum::core
