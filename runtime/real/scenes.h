// The surveys of an integrand at sample values of its parameters. Without parameters there is one, and it is the whole
// truth.
#pragma once

#include <vector>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/expr_vector.h"
#include "runtime/numerics/evaluate.h"
#include "runtime/real/survey.h"

namespace integrum::core {

class Scenes {
 public:
  // Unless `mustBeReal`, an integrand that is nowhere real counts wherever it has a value.
  Scenes(Expr integrand, bool mustBeReal);

  bool isEmpty() const { return scenes_.empty(); }
  bool hasComplexStepArgument() const { return hasComplexStepArgument_; }

  // Samples cannot show that a sign is the same for all values of parameters, so that needs a proof.
  unsigned phasesOf(Expr e);
  bool isReal(Expr e);
  bool isConstantOnCells(Expr e);

  // These throw NotEstablished.
  void requireDerivative(Expr antiderivative);
  Roots jumpsOf(Expr antiderivative);  // In terms of the parameters.

 private:
  struct Scene {
    ExprVector values;
    Survey survey;
  };

  void addSpots(Expr integrand);
  bool isComplexAtSomeSpot(Expr e) const;
  PossibleSigns provedSigns(Expr e) const;
  Expr in(const Scene& scene, Expr e) const;
  Roots generalSuspects(Expr antiderivative) const;
  bool coincide(const Scene& scene, const Root& general, const Root& particular) const;

  ExprVector parameters_;
  std::vector<Scene> scenes_;
  std::vector<Assignment> spots_;  // Single points where the integrand is real, for many more values of the parameters.
  bool hasComplexStepArgument_ = false;
};

}  // namespace integrum::core
