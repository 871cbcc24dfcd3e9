// Antiderivatives for a real variable and real parameters.
#pragma once

#include <string>
#include <vector>

#include "runtime/real/not_established.h"
#include "runtime/real/steps.h"

namespace integrum::core {

// One that is continuous on every interval where the integrand is real and integrable, and if `mustBeReal`, real there.
// Null if `integrate` fails. Throws NotEstablished. It needs an AssumptionScope in which the symbols are real.
Expr integrateOnRealLine(Expr integrand, bool mustBeReal, const SmoothIntegrator& integrate,
                         std::vector<std::string>& warnings);

}  // namespace integrum::core
