// The orders at which the leading terms of y' and f y can cancel, so that y may have a higher pole than its image.
#pragma once

#include "runtime/risch/tower.h"

namespace integrum::core::risch {

// The positive integer k, if there is one, with f + k shift = -u'/u for some u below the level; else 0. This is the
// parametric logarithmic derivative problem (Bronstein, section 7.3).
int logarithmicResonance(Tower& tower, int level, const Element& f, const Element& shift);

// The positive integer k, if there is one, for which f + k rate has an integral below the level; else 0.
int primitiveResonance(Tower& tower, int level, const Element& f);

// k if it is a positive integer, else 0. Throws LimitReached if it is too large to work with.
int asResonantOrder(const Element& k);

}  // namespace integrum::core::risch
