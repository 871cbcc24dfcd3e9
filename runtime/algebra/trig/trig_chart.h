// A function of one angle, rewritten as a function of one of its six ratios.
#pragma once

#include "runtime/algebra/trig/trig_monomial.h"

namespace integrum::core {

// Whether the variable occurs in e, and only in functions of linear angles.
bool isFunctionOfLinearAngles(Expr e);

// The list {t, o, q, k, g, p} with u dx = k g(t) o^p dt, where t is the given ratio and o its partner. The factor k is
// piecewise constant. The items of the list q multiply to o^2: two linear ones if g holds either, else one quadratic.
// Both g and q are written with the variable for t. Null if u has a sum of terms that are odd and even in o.
Expr chartOf(Expr u, const Angle& angle, TrigRatio ratio);

}  // namespace integrum::core
