// Balls that hold all values of an expression without parameters, on a ball of the variable.
#pragma once

#include "runtime/interval/interval.h"
#include "runtime/numerics/ball.h"

namespace integrum::core {

Ball ballOfConstant(Expr constant, int bits);
Ball ballSpanning(const Ball& a, const Ball& b);
Ball valueOnBall(Expr e, const Ball& x);

// Gives a finite ball only where e is continuous on a real ball, or analytic on a complex one.
class SmoothEnclosure {
 public:
  explicit SmoothEnclosure(Expr e);

  Ball operator()(const Ball& x) const;

 private:
  void collectCuts(Expr e);
  void collectCutsOfInverse(Expr e);

  Expr e_;
  ExprVector cuts_;  // Each is zero at a branch point, and negative on its cut.
  bool knowsCuts_ = true;
};

// A few bisections of the closed interval show it; false if they do not, or if there are parameters or no ends.
bool isPlainlyContinuousOn(Expr e, const Interval& interval);
bool isPlainlyNonzeroOn(Expr e, const Interval& interval);

}  // namespace integrum::core
