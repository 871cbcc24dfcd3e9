// The generators of a tower, and its derivation.
#include "runtime/risch/tower.h"

#include <bit>
#include <numeric>

namespace integrum::core::risch {

Tower::Tower(int variableCount) : field_(variableCount), names_(variableCount), firstConstant_(variableCount) {
  addGenerator({Extension::Variable, core::variable(), 1, 1});
}

Expr Tower::powerOfVariable(int id, std::int64_t exponent) const {
  return power(names_[id].first, names_[id].second * exponent);
}

int Tower::addGenerator(const Generator& generator) {
  const int level = height();
  if (level == firstConstant_) throw TowerIsFull();
  generators_.push_back(generator);
  names_[level] = {generator.base, generator.exponent};
  if (generator.kind == Extension::Radical) field_.setRadical(level, generator.index, generator.argument);
  const Element t = variable(level);
  Element special = 1;
  if (generator.kind == Extension::Exponential || generator.kind == Extension::Radical) special = t;
  if (generator.kind == Extension::Tangent) special = field_.product((1 + t * t).factored());
  specialFactors_.push_back(special.knownFactors().powers.empty() ? -1 : special.knownFactors().powers[0].id);
  slopes_.push_back(generator.rate * special);
  return level;
}

int Tower::addConstant(Expr base, Expr exponent) {
  if (firstConstant_ == height()) throw TowerIsFull();
  names_[--firstConstant_] = {base, exponent};
  if (base.dependent() || exponent.dependent()) piecewise_ |= only(firstConstant_);
  return firstConstant_;
}

Element Tower::addAlias(Expr name, const Element& element, Expr difference) {
  doubt();
  const int constant = addConstant(difference);
  const int named = addConstant(name);
  aliases_.push_back({constant, named, variable(named) - element});
  return element + variable(constant);
}

Element Tower::imaginaryUnit() {
  if (imaginaryUnit_ < 0) {
    imaginaryUnit_ = addConstant(Builtin::I);
    field_.setRadical(imaginaryUnit_, 2, -1);
  }
  return variable(imaginaryUnit_);
}

int Tower::levelOf(Variables variables) const {
  return static_cast<int>(std::bit_width(variables & (only(height()) - 1))) - 1;
}

Element Tower::derivativeOf(const Polynomial& polynomial) {
  Element total;
  forEachGenerator(polynomial.variables & (only(height()) - 1), [&](int level) {
    total = total + field_.element(polynomial.terms.derivative(level)) * slopes_[level];
  });
  return total;
}

const Element& Tower::logarithmicDerivative(int factor) {
  const auto known = logarithmicDerivatives_.find(factor);
  if (known != logarithmicDerivatives_.end()) return known->second;
  return logarithmicDerivatives_[factor] = derivativeOf(field_.polynomialOf(factor)) / field_.factor(factor);
}

Element Tower::derivative(const Element& a) {
  if (isConstant(a)) return {};
  Element growth;
  for (const auto [id, exponent] : a.knownFactors().powers) growth = growth + logarithmicDerivative(id) * exponent;
  return a * growth + (a.rest() == nullptr ? Element() : field_.product(a.knownFactors()) * derivativeOf(*a.rest()));
}

RecycledVector<int> Tower::normalPoles(const Element& a, int level) const {
  RecycledVector<int> poles;
  for (const auto [id, exponent] : a.knownFactors().powers) {
    if (exponent < 0 && id != specialFactor(level) && levelOf(field_.polynomialOf(id).variables) == level) {
      poles.push_back(id);
    }
  }
  return poles;
}

// Conjugate factors have the same Newton polytope, so their number divides the coordinates of each vertex.
bool Tower::isAbsolutelyIrreducible(int factor) const {
  const Mpoly& terms = field_.polynomialOf(factor).terms;
  int divisor = 0;
  for (int level = 0; level < height(); ++level) {
    divisor = std::gcd(divisor, terms.degreeIn(level));
    divisor = std::gcd(divisor, std::gcd(terms.exponent(0, level), terms.exponent(terms.size() - 1, level)));
  }
  return divisor == 1;
}

}  // namespace integrum::core::risch
