// Gaussian elimination on leading terms, which a fraction has as a polynomial does, so denominators are not cleared.
#include "runtime/risch/relations.h"

#include <map>

namespace integrum::core::risch {
namespace {

using Exponents = RecycledVector<int>;

Exponents leadingExponents(Field& field, const Element& value, int firstScalar) {
  Exponents exponents(firstScalar);
  const auto add = [&](const Polynomial& factor, int times) {
    for (int variable = 0; variable < firstScalar; ++variable)
      exponents[variable] += times * factor.terms.exponent(0, variable);
  };
  for (const auto [id, exponent] : value.knownFactors().powers) add(field.polynomialOf(id), exponent);
  if (value.rest() != nullptr) add(*value.rest(), 1);
  return exponents;
}

Element leadingScalar(Field& field, const Element& value, int firstScalar) {
  return value.mapFactors(only(firstScalar) - 1, [&](const Polynomial& factor) {
    const Mpoly& terms = factor.terms;
    bool isLeading = true;
    Mpoly part = terms.termsWhere([&](int term) {
      for (int variable = 0; isLeading && variable < firstScalar; ++variable) {
        isLeading = terms.exponent(term, variable) == terms.exponent(0, variable);
      }
      return isLeading;
    });
    for (int variable = 0; variable < firstScalar; ++variable)
      part.divideByGenerator(variable, terms.exponent(0, variable));
    return field.element(std::move(part));
  });
}

struct Pivot {
  Element value;
  Element lead;
  Weights weights;
};

}  // namespace

RecycledVector<Weights> linearRelations(Field& field, const RecycledVector<Element>& values, int firstScalar) {
  RecycledVector<Weights> relations;
  std::map<Exponents, Pivot> pivots;
  for (std::size_t i = 0; i < values.size(); ++i) {
    Element value = values[i];
    Weights weights(values.size());
    weights[i] = 1;
    while (!value.isZero()) {
      const Element lead = leadingScalar(field, value, firstScalar);
      const auto [at, isNew] = pivots.try_emplace(leadingExponents(field, value, firstScalar));
      Pivot& pivot = at->second;
      if (isNew) {
        pivot = {value, lead, weights};
        break;
      }
      const Element share = lead / pivot.lead;
      value = value - share * pivot.value;
      for (std::size_t j = 0; j < i; ++j) weights[j] = weights[j] - share * pivot.weights[j];
    }
    if (value.isZero()) relations.push_back(std::move(weights));
  }
  return relations;
}

std::optional<Weights> lastInTermsOfOthers(Field& field, const RecycledVector<Element>& values, int firstScalar) {
  RecycledVector<Weights> relations = linearRelations(field, values, firstScalar);
  if (relations.empty() || relations.back().back().isZero()) return std::nullopt;
  Weights weights = std::move(relations.back());
  weights.pop_back();
  for (Element& weight : weights) weight = -weight;
  return weights;
}

Element weightedSum(const Weights& weights, const RecycledVector<Element>& values) {
  Element total;
  for (std::size_t i = 0; i < weights.size(); ++i) total = total + weights[i] * values[i];
  return total;
}

}  // namespace integrum::core::risch
