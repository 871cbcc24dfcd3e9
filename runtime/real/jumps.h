// Subtracts steps from an antiderivative, so that it is continuous.
#pragma once

#include "runtime/real/zeros.h"

namespace integrum::core {

// The roots all repeat, with one period, or none does. Throws NotEstablished.
Expr withoutJumps(Expr antiderivative, const Roots& jumps);

}  // namespace integrum::core
