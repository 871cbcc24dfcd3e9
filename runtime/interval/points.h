// The zeros of some expressions inside an interval.
#pragma once

#include <vector>

#include "runtime/interval/interval.h"
#include "runtime/real/zeros.h"

namespace integrum::core {

struct Cell {
  Root lower;
  Root upper;

  Interval interval() const { return {lower.at, upper.at}; }
};

// An open sign that leaves it incomplete is noted in OpenSigns.
class SpecialPoints {
 public:
  explicit SpecialPoints(const Interval& interval) : points_{{interval.lower}, {interval.upper}} {}

  // It may add further points too.
  void addZerosOf(ExprSpan vanishing);
  // Where an argument in e, which has no parameter, comes to a branch point or crosses a cut.
  void addBranchPointsOf(Expr e);

  bool isComplete() const { return complete_; }
  const Roots& withEnds() const { return points_; }  // In rising order.
  std::vector<Cell> cells() const;

 private:
  Interval whole() const { return {points_.front().at, points_.back().at}; }
  bool cannotVanish(Expr e) const;
  void addNumerically(Expr e);
  void addFamily(const Root& root);
  void addIfReal(const Root& root);
  void add(const Root& root);

  Roots points_;
  ExprVector sources_;
  bool complete_ = true;
};

// Where f, or a part of it, may be infinite in the interval.
ExprVector poleSuspectsOf(Expr f, const Interval& interval);

// Nothing unless it is one integer under the assumptions.
std::optional<std::int64_t> floorOfConstant(Expr c);

}  // namespace integrum::core
