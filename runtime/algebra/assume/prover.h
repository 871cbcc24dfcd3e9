// Finds the range of an expression from the facts: by interval arithmetic, and for a sum by rewriting it.
#pragma once

#include <vector>

#include "runtime/algebra/assume/facts.h"

namespace integrum::core {

// `effort` is the number of rewritings that may follow each other. At 0 there is only interval arithmetic.
class RangeProver {
 public:
  static constexpr int kFullEffort = 4;

  explicit RangeProver(Facts& facts) : facts_(facts) {}

  // e holds no solved symbol.
  Range rangeOf(Expr e, int effort = kFullEffort);

 private:
  // An end of the values of a kernel, as an expression.
  struct Bound {
    Expr at;
    bool upper;
    bool open;
  };
  using Coefficients = std::vector<Expr>;  // The constant one first.

  Range ofStructure(Expr e, int effort);
  Range ofSymbol(Expr e) const;
  Range ofProduct(Expr e, int effort);
  Range ofPower(Expr e, int effort);

  // function_ranges.cpp
  Range ofCall(Expr e, int effort);
  Range ofRealFunction(Expr e, int effort);
  Range ofSpecialFunction(Expr e, int effort);
  Range ofDirectTrig(Expr e, std::int64_t exponent, int effort);
  Range ofSine(Expr angle, int quarterTurns, int effort);
  Range ofInverseTrig(Expr e, int effort);
  Range comparedWithUnits(Expr e, int effort);

  // sum_ranges.cpp
  Range ofRewrittenSum(Expr e, Range known, int effort);
  Range byRelations(Expr e, Range known, int effort);
  Range byRisingFunction(Expr e, int effort);
  Range asPolynomialIn(Expr kernel, const Coefficients& coefficients, int effort);
  Range byDiscriminant(const Coefficients& coefficients, int effort);
  Range bySquaring(Expr kernel, const Coefficients& coefficients, int effort);
  Range byAmplitude(Expr kernel, const Coefficients& coefficients, int effort);
  Range byBounds(Expr kernel, const Coefficients& coefficients, int effort);
  std::vector<Bound> boundsOf(Expr kernel, int effort);

  Facts& facts_;
  int rewritingsLeft_ = 150;
};

bool isIntegerByFacts(const Facts& facts, Expr e);

}  // namespace integrum::core
