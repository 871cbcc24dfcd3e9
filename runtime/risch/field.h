// Rational functions of numbered variables, some of which may be radicals, with denominators in irreducible factors.
//
// A Ring cancels only what is cheap to find. The Risch algorithm asks for the order of every pole, so here the
// denominator is always factored, free of radicals, and coprime to the numerator.
#pragma once

#include <memory>
#include <optional>

#include "runtime/algebra/rational/fraction.h"

namespace integrum::core::risch {

using Variables = std::uint64_t;  // One bit each.

constexpr Variables only(int variable) { return Variables{1} << variable; }

struct Polynomial {
  Mpoly terms;
  Variables variables = 0;
  mutable std::optional<Fraction> factors{};
};

class Field;

// A number, times powers of the field's factors, times one polynomial that has not been factored.
class Element {
 public:
  Element() = default;
  Element(Expr number) : known_(number) {}
  Element(int number) : known_(number) {}

  bool isZero() const { return known_.isZero(); }
  Expr number() const { return known_.powers.empty() && !rest_ ? known_.number : Expr(); }  // Null unless it is one.
  Variables variables() const;
  bool holds(int variable) const { return (variables() & only(variable)) != 0; }

  const Fraction& knownFactors() const { return known_; }
  const Polynomial* rest() const { return rest_.get(); }
  int poleOrder(int factor) const { return -known_.exponentOf(factor); }  // Exact if it is positive.
  Fraction factored() const;                                              // Radicals count as variables.

  // As a function of one variable, whose coefficients hold the others.
  int degreeIn(int variable) const;  // That of the numerator less that of the denominator. Not for zero.
  Element leadingCoefficient(int variable) const;
  Element trailingCoefficient(int variable) const;
  Element denominatorIn(int variable) const;
  Element substituted(int variable, const Element& value) const;
  Element partial(int variable) const;  // The derivative by that variable alone.
  // These two are for a polynomial in the variable.
  RecycledVector<Element> coefficients(int variable) const;
  Element remainder(const Element& divisor, int variable) const;

  // The product of the images of its factors.
  template <class Map>
  Element mapFactors(Variables affected, const Map& imageOf) const;

  Element raised(std::int64_t exponent) const;
  friend Element operator+(const Element& a, const Element& b);
  friend Element operator*(const Element& a, const Element& b);
  friend Element operator/(const Element& a, const Element& b);  // Throws Undefined for a division by zero.
  friend Element operator-(const Element& a) { return a * -1; }
  friend Element operator-(const Element& a, const Element& b) { return a + -b; }
  friend Element commonDivisor(const Element& a, const Element& b);  // Not always the greatest.

 private:
  friend class Field;
  using Rest = std::shared_ptr<const Polynomial>;

  Element(Field* field, const Fraction& known, Rest rest = nullptr)
      : field_(field), known_(known), rest_(std::move(rest)) {}
  std::pair<Fraction, Mpoly> expandedIn(int variable) const;

  Field* field_ = nullptr;  // A number needs none.
  Fraction known_;          // No radical is in these.
  Rest rest_;               // Primitive, and divisible by no factor of the denominator. Null for 1.
};

// The first factors are the variables themselves.
class Field {
 public:
  explicit Field(int variableCount);
  Field(const Field&) = delete;
  Field& operator=(const Field&) = delete;

  int variableCount() const { return variableCount_; }
  Element factor(int id);
  Element product(const Fraction& factors);
  Element element(Mpoly terms) { return make(Fraction(1), std::move(terms)); }
  const Polynomial& polynomialOf(int id) const { return *factors_[id].polynomial; }

  // From now on variable^index is the radicand, which may hold earlier radicals.
  void setRadical(int variable, int index, const Element& radicand);
  Variables radicals() const { return radicalSet_; }

 private:
  friend class Element;
  friend Element operator+(const Element& a, const Element& b);
  friend Element operator*(const Element& a, const Element& b);
  friend Element operator/(const Element& a, const Element& b);
  friend Element commonDivisor(const Element& a, const Element& b);

  struct Irreducible {
    Element::Rest polynomial;
    RecycledVector<Mpoly> higherPowers{};
  };
  struct Radical {
    int variable;
    int index;
    Element radicand;
  };

  Element make(const Fraction& known, Mpoly terms) { return make(known, std::move(terms), known); }
  Element make(Fraction known, Mpoly terms, const Fraction& mayDivide);
  void takeOutVariables(Mpoly& terms, Variables variables, Fraction& known) const;
  bool divideOut(Mpoly& terms, Variables variables, int id) const;
  const Mpoly& powerOf(FactorPower power);
  Mpoly expanded(const Monomial& powers, const Polynomial* rest);
  const Fraction& factorsOf(const Polynomial& polynomial);
  int intern(Mpoly irreducible);
  Element rationaliser(const Element& a);

  int variableCount_;
  Mpoly::Context context_;
  RecycledVector<Irreducible> factors_;
  RecycledVector<Radical> radicals_;
  Variables radicalSet_ = 0;
};

template <class Map>
Element Element::mapFactors(Variables affected, const Map& imageOf) const {
  Element top = 1;
  Element bottom = 1;
  Element kept(field_, Fraction(known_.number));
  for (const auto [id, exponent] : known_.powers) {
    const Polynomial& factor = field_->polynomialOf(id);
    if ((factor.variables & affected) == 0) {
      kept.known_.powers.push_back({id, exponent});
    } else if (exponent > 0) {
      top = top * imageOf(factor).raised(exponent);
    } else {
      bottom = bottom * imageOf(factor).raised(exponent);
    }
  }
  if (rest_ && (rest_->variables & affected) == 0) kept.rest_ = rest_;
  if (rest_ && !kept.rest_) top = top * imageOf(*rest_);
  return kept * top * bottom;
}

}  // namespace integrum::core::risch
