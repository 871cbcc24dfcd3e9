// An element of a field as a function of one of its variables.
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/risch/field.h"

namespace integrum::core::risch {

int Element::degreeIn(int variable) const {
  int degree = rest_ ? rest_->terms.degreeIn(variable) : 0;
  for (const auto [id, exponent] : known_.powers)
    degree += exponent * field_->polynomialOf(id).terms.degreeIn(variable);
  return degree;
}

Element Element::leadingCoefficient(int variable) const {
  return mapFactors(only(variable), [&](const Polynomial& factor) {
    return field_->element(factor.terms.coefficientOf(variable, factor.terms.degreeIn(variable)));
  });
}

Element Element::trailingCoefficient(int variable) const {
  return mapFactors(only(variable), [&](const Polynomial& factor) {
    return factor.terms.size() == 1 ? Element(1) : field_->element(factor.terms.coefficientOf(variable, 0));
  });
}

Element Element::denominatorIn(int variable) const {
  Fraction divisors(1);
  for (const auto [id, exponent] : known_.powers) {
    if (exponent < 0 && (field_->polynomialOf(id).variables & only(variable)) != 0) {
      divisors.powers.push_back({id, -exponent});
    }
  }
  return {field_, divisors};
}

Element Element::substituted(int variable, const Element& value) const {
  return mapFactors(only(variable), [&](const Polynomial& factor) {
    Element result;
    for (int power = factor.terms.degreeIn(variable); power >= 0; --power) {
      result = result * value + field_->element(factor.terms.coefficientOf(variable, power));
    }
    return result;
  });
}

Element Element::partial(int variable) const {
  if (!holds(variable)) return {};
  Element growth;
  for (const auto [id, exponent] : known_.powers) {
    growth = growth + field_->make(Fraction::ofFactor(id, -1) * exponent,
                                   field_->polynomialOf(id).terms.derivative(variable), Fraction(1));
  }
  return *this * growth + (rest_ ? field_->make(known_, rest_->terms.derivative(variable)) : Element());
}

// The factors that are free of the variable, and the product of the others.
std::pair<Fraction, Mpoly> Element::expandedIn(int variable) const {
  Fraction free(known_.number);
  Monomial others;
  for (const FactorPower power : known_.powers) {
    const bool holdsIt = (field_->polynomialOf(power.id).variables & only(variable)) != 0;
    if (holdsIt && power.exponent < 0) throw Undefined("a polynomial was expected");
    (holdsIt ? others : free.powers).push_back(power);
  }
  return {free, field_->expanded(others, rest())};
}

RecycledVector<Element> Element::coefficients(int variable) const {
  if (!holds(variable)) return {*this};
  const auto [free, terms] = expandedIn(variable);
  RecycledVector<Element> all(terms.degreeIn(variable) + 1);
  for (int power = 0; power < std::ssize(all); ++power)
    all[power] = field_->make(free, terms.coefficientOf(variable, power));
  return all;
}

Element Element::remainder(const Element& divisor, int variable) const {
  if (isZero() || degreeIn(variable) < divisor.degreeIn(variable)) return *this;
  auto [free, terms] = expandedIn(variable);
  const Mpoly modulus = divisor.expandedIn(variable).second;
  const int degree = modulus.degreeIn(variable);
  const Mpoly lead = modulus.coefficientOf(variable, degree);
  int steps = 0;
  for (int top = terms.degreeIn(variable); top >= degree; top = terms.degreeIn(variable)) {
    Mpoly highest = terms.termsWhere([&, &all = terms](int term) { return all.exponent(term, variable) == top; });
    highest.divideByGenerator(variable, degree);
    Arena::current().charge(1 + (terms.size() * lead.size() + highest.size() * modulus.size()) / 8);
    terms = Mpoly::combination(1, terms.times(lead), -1, highest.times(modulus));
    ++steps;
  }
  return field_->make(free, std::move(terms)) * field_->element(lead).raised(-steps);
}

}  // namespace integrum::core::risch
