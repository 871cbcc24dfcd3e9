// Each is a question of linear algebra.
#include "runtime/risch/resonance.h"

#include <algorithm>

#include "runtime/expr/number.h"
#include "runtime/risch/first_order.h"

namespace integrum::core::risch {

int asResonantOrder(const Element& k) {
  constexpr std::int64_t kMostOrder = 200;
  const Expr number = k.number();
  if (!number || !number.isInteger() || !number.isPositiveNumber()) return 0;
  if (compareNumbers(number, kMostOrder) > 0) tooLarge("the order of a pole");
  return static_cast<int>(number.smallNumerator());
}

// A factor of u is special, or divides the denominator of u'/u or of the derivative of a generator.
int logarithmicResonance(Tower& tower, int level, const Element& f, const Element& shift) {
  if (f.isZero()) return 0;
  // The real part of u'/u is that of the norm of u, which has no complex factor.
  bool isReal = !tower.holdsImaginaryUnit(shift);
  for (int below = 0; below < level; ++below) isReal &= !tower.holdsImaginaryUnit(tower.slope(below));
  if (isReal && tower.holdsImaginaryUnit(f)) return logarithmicResonance(tower, level, tower.realPart(f), shift);
  const bool isComplex = tower.holdsImaginaryUnit(f) || tower.holdsImaginaryUnit(shift);
  RecycledVector<int> factors;
  const auto takePolesOf = [&](const Element& a) {
    for (const auto [id, exponent] : a.knownFactors().powers) {
      if (exponent < 0 && std::ranges::find(factors, id) == factors.end()) factors.push_back(id);
    }
  };
  takePolesOf(f);
  takePolesOf(shift);
  RecycledVector<Element> columns;
  for (int below = 0; below < level; ++below) {
    takePolesOf(tower.slope(below));
    if (tower.specialFactor(below) >= 0) columns.push_back(tower.logarithmicDerivative(tower.specialFactor(below)));
    if (isComplex && tower[below].kind == Extension::Tangent)
      columns.push_back(tower.imaginaryUnit() * tower[below].rate);
  }
  for (const int factor : factors) {
    const int top = tower.levelOf(tower.field().polynomialOf(factor).variables);
    if (top < 0 || factor == tower.specialFactor(top)) continue;
    if (isComplex && !tower.isAbsolutelyIrreducible(factor)) tower.doubt();
    columns.push_back(tower.logarithmicDerivative(factor));
  }
  columns.push_back(shift);
  columns.push_back(-f);
  const auto weights = lastInTermsOfOthers(tower.field(), columns, tower.field().variableCount());
  return weights ? asResonantOrder(weights->back()) : 0;
}

int primitiveResonance(Tower& tower, int level, const Element& f) {
  if (f.isZero()) return 0;
  for (const Solution& solution : solveFirstOrder(tower, level - 1, {}, {f, tower[level].rate})) {
    if (!solution.weights[0].isZero()) return asResonantOrder(solution.weights[1] / solution.weights[0]);
  }
  return 0;
}

}  // namespace integrum::core::risch
