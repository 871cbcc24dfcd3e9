// Whether two functions of the variable differ by a constant factor: numbers refute it, algebra confirms it.
#pragma once

#include <array>
#include <optional>

#include "runtime/numerics/evaluate.h"

namespace integrum::core {

// Values of functions at two fixed complex points, which share their positive parameters.
class PointPair {
 public:
  using Values = std::optional<std::array<Complex, 2>>;

  explicit PointPair(ExprSpan expressions);  // These hold all the parameters.
  Values operator()(Expr e) const;           // Nothing where e cannot be evaluated, or is zero.

 private:
  std::array<Assignment, 2> points_;
};

// True also where a value is missing.
bool mayBeProportional(const PointPair::Values& u, const PointPair::Values& v);

// With sines and cosines for the other ratios, so that polynomial algebra sees how they are related.
Expr inSinesAndCosines(Expr e);

// u/v if algebra frees it of the variable, or else null.
Expr exactConstantRatio(Expr u, Expr v);

// The same, but quick to fail.
Expr constantRatio(Expr u, Expr v);

// u'/u, as a sum over the factors of u.
Expr logarithmicDerivative(Expr u);

}  // namespace integrum::core
