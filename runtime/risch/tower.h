// A differential field: the constants, then x, then one generator after another, each with a derivative in terms of
// itself and those before it (Bronstein, "Symbolic Integration I", chapter 3).
//
// Generator k is variable k of the field. The constants are its last variables.
#pragma once

#include <map>

#include "runtime/risch/field.h"

namespace integrum::core::risch {

enum class Extension {
  Variable,     // x
  Primitive,    // t' = rate, as for Log, ArcTan and Erf
  Exponential,  // t' = rate t
  Tangent,      // t' = rate (1 + t^2)
  Radical,      // t' = rate t, and t^index is in the field below
};

struct Generator {
  Extension kind;
  Expr base;  // The generator is base^exponent.
  Expr exponent = 1;
  Element rate{};
  Element argument{};  // The logarithm of an exponential, the angle of a tangent, or a radicand.
  int index = 1;
  Expr angle{};               // Of a tangent, whose base need not show it: Tan[ArcCos[x]] is algebraic.
  bool isHyperbolic = false;  // Whether the integrand has hyperbolic functions of this exponential.
};

// The field was given too few variables.
struct TowerIsFull {};

class Tower {
 public:
  explicit Tower(int variableCount);

  Field& field() { return field_; }
  int height() const { return static_cast<int>(generators_.size()); }
  const Generator& operator[](int level) const { return generators_[level]; }
  Element variable(int id) { return field_.factor(id); }
  Expr powerOfVariable(int id, std::int64_t exponent) const;

  int addGenerator(const Generator& generator);
  // One that is only piecewise constant, such as Log[x^2] - 2 Log[x], has the variable in its expression.
  int addConstant(Expr base, Expr exponent = 1);
  // A primitive that differs from an element by a piecewise constant is no generator.
  struct Alias {
    int constant;
    int name;       // A variable that is used only to write answers.
    Element value;  // Of the constant, in terms of the name.
  };
  Element addAlias(Expr name, const Element& element, Expr difference);
  const RecycledVector<Alias>& aliases() const { return aliases_; }
  void markHyperbolic(int level) { generators_[level].isHyperbolic = true; }
  Element imaginaryUnit();
  bool holdsImaginaryUnit(const Element& a) const { return imaginaryUnit_ >= 0 && a.holds(imaginaryUnit_); }
  Element realPart(const Element& a) const { return holdsImaginaryUnit(a) ? a.coefficients(imaginaryUnit_)[0] : a; }
  bool holdsPiecewiseConstant(const Element& a) const { return (a.variables() & piecewise_) != 0; }

  int levelOf(Variables variables) const;  // -1 for a constant.
  bool isConstant(const Element& a) const { return levelOf(a.variables()) < 0; }
  int firstConstant() const { return firstConstant_; }
  bool hasRadicalBelow(int level) const { return (field_.radicals() & (only(level) - 1)) != 0; }

  Element derivative(const Element& a);
  const Element& slope(int level) const { return slopes_[level]; }
  const Element& logarithmicDerivative(int factor);

  // The factors of the denominator whose highest generator is this one, and which do not divide their derivatives.
  RecycledVector<int> normalPoles(const Element& a, int level) const;
  int specialFactor(int level) const { return specialFactors_[level]; }  // t or 1 + t^2, else -1.
  // Whether the factor provably stays irreducible over the algebraic closure of the constants.
  bool isAbsolutelyIrreducible(int factor) const;

  // A failure proves nothing once a step has been taken on trust.
  void doubt() { isCertain_ = false; }
  bool isCertain() const { return isCertain_; }
  // Whether a search for the logarithms of irreducible factors alone may have missed some.
  void noteSplittingPole() { hasMetSplittingPole_ = true; }
  bool hasMetSplittingPole() const { return hasMetSplittingPole_; }

 private:
  Element derivativeOf(const Polynomial& polynomial);

  Field field_;
  RecycledVector<Generator> generators_;
  RecycledVector<Element> slopes_;
  RecycledVector<int> specialFactors_;
  RecycledVector<std::pair<Expr, Expr>> names_;
  std::map<int, Element> logarithmicDerivatives_;
  RecycledVector<Alias> aliases_;
  int firstConstant_;
  int imaginaryUnit_ = -1;
  Variables piecewise_ = 0;
  bool isCertain_ = true;
  bool hasMetSplittingPole_ = false;
};

}  // namespace integrum::core::risch
