// Euclid's algorithm, without fractions.
#include "runtime/risch/modulus.h"

#include <utility>

#include "runtime/expr/errors.h"

namespace integrum::core::risch {
namespace {

// A remainder, which is the multiplier times the first operand, modulo the second.
struct EuclidRow {
  Element remainder;
  Element multiplier;
};

EuclidRow runEuclid(const Modulus& modulus, const Element& a, int mostDegree) {
  const int variable = modulus.variable;
  EuclidRow previous{modulus.polynomial, 0};
  EuclidRow current{a, 1};
  while (!current.remainder.isZero() && current.remainder.degreeIn(variable) > mostDegree) {
    const Element lead = current.remainder.leadingCoefficient(variable);
    while (!previous.remainder.isZero()) {
      const int gap = previous.remainder.degreeIn(variable) - current.remainder.degreeIn(variable);
      if (gap < 0) break;
      const Element shift =
          previous.remainder.leadingCoefficient(variable) * modulus.field->factor(variable).raised(gap);
      previous = {lead * previous.remainder - shift * current.remainder,
                  lead * previous.multiplier - shift * current.multiplier};
    }
    if (!previous.remainder.isZero()) {
      const Element common = commonDivisor(previous.remainder, previous.multiplier);
      if (!common.holds(variable)) previous = {previous.remainder / common, previous.multiplier / common};
    }
    std::swap(previous, current);
  }
  if (current.remainder.isZero()) throw Undefined("there is no inverse modulo the polynomial");
  return current;
}

}  // namespace

Element Modulus::ratio(const Element& a, const Element& b) const {
  const RecycledVector<Element> images = scaledImages({a, b});
  if (!images[1].holds(variable)) return images[0] / images[1];
  if (images[0].isZero()) return {};
  // Most ratios that the algorithm asks for are free of the variable.
  const Element topLead = images[0].leadingCoefficient(variable);
  const Element bottomLead = images[1].leadingCoefficient(variable);
  if (images[0].degreeIn(variable) == images[1].degreeIn(variable) &&
      (images[0] * bottomLead - images[1] * topLead).isZero()) {
    return topLead / bottomLead;
  }
  const EuclidRow inverse = runEuclid(*this, images[1], 0);
  return (images[0] * inverse.multiplier).remainder(polynomial, variable) / inverse.remainder;
}

RecycledVector<Element> Modulus::scaledImages(const RecycledVector<Element>& values) const {
  RecycledVector<Fraction> reciprocals;
  reciprocals.reserve(values.size());
  for (const Element& value : values) reciprocals.push_back(Fraction(1) / value.denominatorIn(variable).knownFactors());
  const Element multiple = field->product(Fraction(1) / commonFactor(reciprocals));
  RecycledVector<Element> images;
  images.reserve(values.size());
  for (const Element& value : values) images.push_back((value * multiple).remainder(polynomial, variable));
  return images;
}

Element Modulus::euclideanRemainder(const Element& a, int mostDegree) const {
  return runEuclid(*this, a, mostDegree).remainder;
}

}  // namespace integrum::core::risch
