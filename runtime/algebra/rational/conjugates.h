// Other forms of a fraction whose factors hold radicals. Each is absent when it does not apply or would be large.
#pragma once

#include <optional>

#include "runtime/algebra/rational/ring.h"

namespace integrum::core {

// Multiplies such factors out, above and below the line: (b - Sqrt[b^2 - a]) (b + Sqrt[b^2 - a]) gives a.
std::optional<Fraction> withRadicalsMultiplied(Ring& ring, const Fraction& f);

// Clears square roots from the sums in the denominator by their conjugates, and multiplies the numerator out.
std::optional<Fraction> withRationalDenominator(Ring& ring, const Fraction& f);

}  // namespace integrum::core
