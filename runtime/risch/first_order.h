// The one equation that the Risch algorithm solves: y' + f y = w[0] g[0] + w[1] g[1] + ..., for y in the tower and
// constants w. Integration is the case f = 0, where y may also have logarithms with constant coefficients.
#pragma once

#include "runtime/risch/relations.h"
#include "runtime/risch/tower.h"

namespace integrum::core::risch {

struct Operator {
  Element f;
  bool isInjective = false;  // Whether y' + f y = 0 is known to have no solution but 0.
};

enum class Logarithms {
  None,
  OfFactors,  // Of irreducible factors, and any of a rational function of x.
  All,        // Also of the factors over the algebraic closure, such as arctangents.
};

// coefficient Log[p] for a factor p; or, over the zeros z of p in its highest generator t, the sum of
// coefficient(z)/p'(z) Log[t - z].
struct Logarithm {
  int factor;
  bool isOverZeros;
  Element coefficient;
};

struct Solution {
  Weights weights;
  Element y{};
  RecycledVector<Logarithm> logarithms{};
};

// A basis of the solutions among the generators up to this level, including those whose weights are all zero.
RecycledVector<Solution> solveFirstOrder(Tower& tower, int level, const Operator& op, const RecycledVector<Element>& g,
                                         Logarithms logarithms = Logarithms::None);

}  // namespace integrum::core::risch
