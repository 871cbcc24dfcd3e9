// Linear relations between the elements of a field.
#pragma once

#include <vector>

#include "runtime/risch/field.h"

namespace integrum::core::risch {

using Weights = std::vector<Element>;

// A basis of the weights w with the sum of w[i] values[i] zero. They hold only the variables from `firstScalar` on.
// The last weight of each that is not zero is 1, and no other relation uses that value.
std::vector<Weights> linearRelations(Field& field, const std::vector<Element>& values, int firstScalar);

// The weights with which the other values sum to the last one. Nothing if there are none.
std::optional<Weights> lastInTermsOfOthers(Field& field, const std::vector<Element>& values, int firstScalar);

Element weightedSum(const Weights& weights, const std::vector<Element>& values);

}  // namespace integrum::core::risch
