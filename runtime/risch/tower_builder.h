// Builds the tower that an expression lies in. An exponential, tangent or primitive becomes a generator only if it is
// independent of those before it, by Risch's structure theorem (Bronstein, chapter 9). Every rewriting is exact on
// principal branches.
#pragma once

#include "runtime/expr/expr_map.h"
#include "runtime/expr/trig_family.h"
#include "runtime/risch/tower.h"

namespace integrum::core::risch {

// A generator that was taken for E^x must become E^(x/2) when that turns up. The builder notes it here, and throws
// Refined so that the tower is built again.
struct Refinements {
  ExprMap<Expr> steps;    // Of exponentials, tangents and powers of constants: the share that the generator is.
  ExprMap<Expr> indices;  // Of radicals, by their radicands.
  // Answers are shorter with Sin[x], Sin[3 x] and Sin[x + 1] as if unrelated, so that is tried first.
  bool relatesAllAngles = false;
  bool hasKeptAnglesApart = false;
};
struct Refined {};

// A part of the integrand.
struct Part {
  Expr expr;
  Element value;
};

class TowerBuilder {
 public:
  TowerBuilder(Tower& tower, Refinements& refinements) : tower_(tower), refinements_(refinements) {}

  // Throws Undefined for a function that no tower holds, such as Abs or BesselJ.
  Element convert(Expr e);
  // Nothing if e would need another generator.
  std::optional<Element> convertWithinTower(Expr e);

  const RecycledVector<Part>& divisors() const { return divisors_; }  // The sums that the integrand divides by.

  // E^(share t) for a generator t such as Log[u] or ArcTanh[u]. Null for the others.
  static Expr exponentialOf(const Generator& generator, Expr share);

 private:
  struct Root {
    Expr base;
    Element radicand;
    int index;
    int variable;
  };
  struct ConstantPower {
    Expr step;
    int variable;
  };

  Element converted(Expr e);
  Element ofPower(Expr base, Expr exponent);
  Element ofRadical(Expr base, Expr exponent);
  Element ofTrigonometric(Expr call, std::int64_t exponent);
  Element ofPrimitive(Expr call);
  Element ofExponential(Expr base, Expr exponent);
  Element ofTangent(Expr angle);
  Element ofConstant(Expr e);
  Element ofConstantPower(Expr base, Expr exponent);
  Element ofPowerOfUnit(Expr base, Expr unit, Expr share);

  // The rationals with which the arguments of the generators at these levels sum to u, less a constant.
  struct Dependence {
    RecycledVector<std::pair<int, Expr>> shares;
    Expr constant;
  };
  std::optional<Dependence> dependenceOf(const Element& u, const Element& rate, const RecycledVector<int>& levels);
  bool isWorthUsing(const Dependence& dependence);
  Expr stepOf(Expr key);
  [[noreturn]] void refine(Expr& entry, Expr value) const;
  int addGenerator(const Generator& generator, Expr key = {});
  Element addConstant(Expr base, Expr exponent, bool isIndependent);
  bool isEvidentlyIndependent(const Element& slope) const;

  Tower& tower_;
  Refinements& refinements_;
  ExprMap<std::size_t> known_;
  RecycledVector<Element> values_;
  RecycledVector<Expr> keys_{Expr()};  // For each generator, in `refinements_`.
  RecycledVector<Root> roots_;
  ExprMap<ConstantPower> constantPowers_;
  RecycledVector<Part> divisors_;
  int openPrimitives_ = 0;
  int transcendentalNumbers_ = 0;
  bool isFrozen_ = false;
};

}  // namespace integrum::core::risch
