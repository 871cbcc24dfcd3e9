// Where an integrand without parameters is real, and how an antiderivative behaves there.
//
// Between the special points that singularities.h names, every part of an expression is analytic. So what holds at one
// generic point of such a cell, such as being real, holds on all of it.
#pragma once

#include <optional>
#include <vector>

#include "runtime/real/partition.h"
#include "runtime/real/probe.h"

namespace integrum::core {

class Survey {
 public:
  explicit Survey(Expr integrand);

  // The cells where the integrand is real, and so are the arguments of its steps, are live.
  bool hasLiveCell();
  void countComplexCellsAsLive();
  bool hasComplexStepArgument();  // On a cell where the integrand is real all the same.

  // On the live cells. Where its zeros cannot be listed, a real expression is taken to have both signs.
  unsigned phasesOf(Expr e);
  bool isReal(Expr e);
  bool isZero(Expr e);

  // These throw NotEstablished.
  void requireDerivative(Expr antiderivative);
  // Those between live cells where the integrand has no pole. If some repeat, then only those, once each.
  Roots jumpsOf(Expr antiderivative);

 private:
  bool cutAtBoundariesOf(Expr e);
  bool tryCut(Expr vanishing);
  void update();
  bool followArgumentsOffTheAxis(Expr antiderivative);
  void followArgument(Expr function, Expr argument, Partition::Cell cell);
  bool jumpsAt(Expr antiderivative, const Root& root) const;

  Expr integrand_;
  Partition partition_;
  Partition::Layout layout_;
  std::vector<bool> isLive_;
  std::vector<Partition::Cell> liveCells_;
  bool stale_ = true;
  bool complexIsLive_ = false;
  bool hasComplexStepArgument_ = false;
};

// A common period of its circular functions and steps, or null if it has none of those. Throws NotEstablished.
Expr periodOfParts(Expr e);

}  // namespace integrum::core
