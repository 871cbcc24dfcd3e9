// Linear relations between the elements of a field.
#pragma once

#include "runtime/risch/field.h"

namespace integrum::core::risch {

using Weights = RecycledVector<Element>;

// A basis of the weights w with the sum of w[i] values[i] zero. They hold only the variables from `firstScalar` on.
// The last weight of each that is not zero is 1, and no other relation uses that value.
RecycledVector<Weights> linearRelations(Field& field, const RecycledVector<Element>& values, int firstScalar);

// The weights with which the other values sum to the last one. Nothing if there are none.
std::optional<Weights> lastInTermsOfOthers(Field& field, const RecycledVector<Element>& values, int firstScalar);

Element weightedSum(const Weights& weights, const RecycledVector<Element>& values);

}  // namespace integrum::core::risch
