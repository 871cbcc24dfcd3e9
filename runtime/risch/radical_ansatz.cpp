// Undetermined coefficients for the numerator of y.
#include "runtime/risch/radical_ansatz.h"

#include <algorithm>

namespace integrum::core::risch {
namespace {

constexpr std::size_t kMostUnknownsOfAnsatz = 160;

// Each pole of y is one of g, less what the derivative or f adds to it.
Element guessDenominator(Tower& tower, const Element& f, const RecycledVector<Element>& g) {
  RecycledVector<Fraction> sides{Fraction(1)};
  for (const Element& side : g) sides.push_back(side.knownFactors());
  Element denominator = 1;
  const Fraction common = commonFactor(sides);
  for (const auto [id, exponent] : common.powers) {
    const int level = tower.levelOf(tower.field().polynomialOf(id).variables);
    if (level < 0) continue;
    bool isRamified = false;
    for (int above = level + 1; above < tower.height(); ++above) {
      isRamified |= tower[above].kind == Extension::Radical && tower.slope(above).poleOrder(id) > 0;
    }
    const int least = id == tower.specialFactor(level) ? 0 : 1;
    const int added = std::max(f.poleOrder(id) - (isRamified ? 1 : 0), least);
    denominator = denominator * tower.variable(id).raised(std::max(-exponent - added, 0));
  }
  return denominator;
}

int guessDegree(Tower& tower, int level, const Element& f, const RecycledVector<Element>& g,
                const Element& denominator) {
  if (tower[level].kind == Extension::Radical) return tower[level].index - 1;
  if (level > 0 && std::ranges::none_of(g, [&](const Element& side) { return side.holds(level); })) return 0;
  int degree = 0;
  for (const Element& side : g) {
    if (!side.isZero()) degree = std::max(degree, side.degreeIn(level) - std::max(f.degreeIn(level), 0));
  }
  return degree + denominator.degreeIn(level) + (level == 0 ? 1 : 0);
}

}  // namespace

RecycledVector<Solution> solveByAnsatz(Tower& tower, int level, const Element& f, const RecycledVector<Element>& g) {
  const Element denominator = guessDenominator(tower, f, g);
  RecycledVector<Element> terms{1 / denominator};
  for (int variable = 0; variable <= level; ++variable) {
    const std::size_t count = terms.size() * (1 + guessDegree(tower, variable, f, g, denominator));
    if (count > kMostUnknownsOfAnsatz) tooLarge("the ansatz");
    for (std::size_t i = 0; terms.size() < count; ++i) terms.push_back(terms[i] * tower.variable(variable));
  }
  RecycledVector<Element> columns;
  columns.reserve(terms.size() + g.size());
  for (const Element& term : terms) columns.push_back(-(tower.derivative(term) + f * term));
  columns.insert(columns.end(), g.begin(), g.end());

  RecycledVector<Solution> solutions;
  for (Weights& relation : linearRelations(tower.field(), columns, tower.firstConstant())) {
    Weights weights(relation.begin() + std::ssize(terms), relation.end());
    relation.resize(terms.size());
    solutions.push_back({std::move(weights), weightedSum(relation, terms)});
  }
  return solutions;
}

}  // namespace integrum::core::risch
