// Expands expressions into series on one scale.
#pragma once

#include <optional>

#include "runtime/expr/expr_map.h"
#include "runtime/limit/series.h"

namespace integrum::core {

class Approach;
struct LimitSearch;

// Thrown on meeting something like E^rate, which varies faster than every power of the scale. The rate is positive,
// and grows as its variable tends to Infinity.
struct FasterScale {
  Expr rate;
};

// ArcTan for ArcCot, and so on; None for a function that is not defined through the reciprocal.
Builtin inverseOfReciprocal(Builtin function);

class Expansion {
 public:
  // In the distance w to the point, or in its reciprocal. The variable of the coefficients is -Log[w].
  Expansion(LimitSearch& search, Approach& approach, Series ofVariable);
  // In w = E^-rate, as the variable tends to Infinity. It is also the variable of the coefficients.
  Expansion(LimitSearch& search, Expr rate);

  Series of(Expr e);

 private:
  // coefficient * w^exponent * (1 + rest).
  struct Factored {
    Expr coefficient;
    Expr exponent;
    Series rest;
  };

  // expansion.cpp
  Series computed(Expr e);
  Series ofCall(Expr e);
  std::optional<Series> boundOfCall(Expr e);
  Series ofRemainder(Expr size);
  Series ofRealPart(Expr u);
  Factored factored(Expr u);
  Series ofPower(Expr base, Expr exponent);
  Series ofConstantPower(Expr base, Expr exponent);
  Series ofLogarithm(Expr u);
  Series exponential(const Series& exponent);
  [[noreturn]] void changeScale(Expr coefficient, Expr exponent);
  Expr phaseOf(Expr coefficient, Expr exponent);
  Series taylor(Expr e, std::size_t length);
  Series taylorFrom(Expr formula, ExprSpan names, ExprSpan centres, std::span<const Series> steps, std::size_t length);

  // trigonometric.cpp
  Series ofSineOrCosine(Builtin function, Expr u);
  Series ofRatio(Expr e);
  Series ofInverse(Builtin function, Expr u);

  // special.cpp
  Series ofDeclared(Expr e);
  Expr declaredExpansion(Expr e, std::size_t argument);
  Series ofRoutine(Expr e, std::string_view kernel);
  Series ofRootSum(Expr polynomial, Expr summand);

  LimitSearch& search_;
  Approach& approach_;
  Series ofVariable_;
  Expr rate_;      // -Log[w], as a coefficient.
  bool inPowers_;  // Whether it is the first kind.
  ExprMap<Series> known_;
  ExprMap<Expr> phases_;
};

// A call that stands for a bounded multiple of `size`, and differs from every other.
Expr remainderLike(Expr size, LimitSearch& search);

}  // namespace integrum::core
