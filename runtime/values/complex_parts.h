// The real and the imaginary part of a constant, under the assumptions.
#pragma once

#include <optional>

#include "runtime/limit/constants.h"

namespace integrum::core {

// Whether some part of it may not be real.
bool holdsComplexPart(Expr constant);

// Nothing if they depend on a sign that is not known. Those of a special function stay as calls of Re.
std::optional<ComplexParts> complexPartsOf(Expr constant);

// Whether it is built from small numbers by arithmetic and radicals. No such number is close to another by chance, so
// many equal digits show that an identity between them holds.
bool isOfLowHeight(Expr constant);

// The angle as a rational multiple of Pi, if it is one with a small denominator to 200 bits; else null.
Expr asMultipleOfPi(Expr angle);

}  // namespace integrum::core
