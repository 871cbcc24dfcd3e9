// The part of y at the poles that differentiation deepens: Hermite's reduction, and the residues that give logarithms.
#pragma once

#include "runtime/risch/candidates.h"

namespace integrum::core::risch {

// A u for which z = u y solves an equation whose f has no positive integer for a residue, so that no pole of z can
// cancel in z' + f z (Bronstein, section 6.1).
Element weakNormaliser(Tower& tower, int level, const Element& f);

// For such an f, adds to each candidate the poles that y must have at the normal factors of this level.
void removeNormalPoles(Tower& tower, int level, Candidates& candidates, Logarithms logarithms);

// Zero exactly if the polynomial r is constant at the zeros of the factor.
Element driftAtZeros(Tower& tower, int factor, const Element& r);

}  // namespace integrum::core::risch
