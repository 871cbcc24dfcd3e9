// Neighbours of an integrand, so that one instance from a rule's author gives many.
#pragma once

#include "compiler/verify/constants.h"

namespace integrum::compiler {

// Gives symbols values in the style, changes the signs of constants or of the variable, and shifts exponents by 1. The
// rule need not fit the outcome. Throws Undefined.
core::Expr variantOf(core::Expr integrand, const Style& style, Random& random);

}  // namespace integrum::compiler
