// The Risch algorithm, for towers of exponentials, logarithms and tangents. With radicals and other primitives in the
// tower it is a search that may miss an integral. docs/risch.md describes the method.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core::risch {

// While one lives, findings are remembered, and the searches for anything but the question share one allowance of
// effort.
class ProblemScope {
 public:
  explicit ProblemScope(Expr question);
  ~ProblemScope();
  ProblemScope(const ProblemScope&) = delete;
  ProblemScope& operator=(const ProblemScope&) = delete;

 private:
  Expr outerQuestion_;
};

// An antiderivative in the functions of u and logarithms, or null. It may hold integrals of rational functions, and
// those that give an inverse sine.
Expr elementaryIntegral(Expr u);

// The same, also with integrals that give ExpIntegralEi, Erf or Gamma.
Expr liouvillianIntegral(Expr u);

// True only if u is elementary and, for generic values of its parameters, no antiderivative of it is.
bool isProvedNonelementary(Expr u);

}  // namespace integrum::core::risch
