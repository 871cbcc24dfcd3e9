// Zeros that have no closed form, by interval arithmetic.
#pragma once

#include "runtime/interval/interval.h"
#include "runtime/real/zeros.h"

namespace integrum::core {

// Adds those of e in the open interval, up to 2^-60 from a finite end and as far as 2^60. There are no parameters.
// False if some may be missing, as where a zero is multiple.
bool isolateZeros(Expr e, const Interval& interval, Roots& zeros);

}  // namespace integrum::core
