// Finds the greatest k for which u dx is a differential in t = x^k, and writes it in t.
#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Sees each part e as x^weight(e) times a function of x^step.
class PowerGrading {
 public:
  // Whether u is x^(step - 1) times a function of x^step, for a step other than 1.
  bool admits(Expr u) {
    require(weight(u) + 1);
    return consistent_ && step_ != 0 && step_ != 1;
  }

  Expr step() const { return step_; }

  // e/x^removed, with x in place of x^step.
  Expr deflated(Expr e, Expr removed) {
    if (e.isSum()) return mapOperands(e, [&](Expr term) { return deflated(term, removed); });
    return reduced(e) * power(variable(), simplify(expand(weight(e) - removed) / step_));
  }

 private:
  static bool isPowerOfVariable(Expr e) { return e.base() == variable() && e.exponent().isFree(); }
  static bool isWholePower(Expr e) { return e.isPower() && e[1].isInteger(); }

  Expr reduced(Expr e) {
    if (e.isFree()) return e;
    if (isPowerOfVariable(e)) return 1;
    if (e.isSum()) return deflated(e, weight(e));
    if (e.isProduct()) return mapOperands(e, [&](Expr factor) { return reduced(factor); });
    if (isWholePower(e)) return power(reduced(e[0]), e[1]);
    return mapOperands(e, [&](Expr operand) { return deflated(operand, 0); });
  }

  Expr weight(Expr e) {
    if (e.isFree() || !consistent_) return 0;
    if (isPowerOfVariable(e)) return e.exponent();
    if (isWholePower(e)) return weight(e[0]) * e[1];
    ExprVector weights;
    for (Expr operand : e.operands()) weights.push_back(weight(operand));
    if (e.isProduct()) return sum(weights);
    const Expr least = e.isSum() && e[0].dependent() ? leastOf(weights) : Expr(0);
    for (Expr other : weights) require(other - least);
    return least;
  }

  static Expr leastOf(ExprSpan weights) {
    return *std::ranges::min_element(weights, [](Expr a, Expr b) { return looksNegative(a - b); });
  }

  // Lowers the step until it divides the exponent.
  void require(Expr exponent) {
    if (!exponent.isNumber()) exponent = expand(exponent);
    if (exponent == 0) return;
    if (step_ == 0) {
      step_ = looksNegative(exponent) ? -exponent : exponent;
      return;
    }
    const Expr ratio = simplify(exponent / step_);
    if (ratio.isNumber()) {
      step_ = step_ * gcdOfNumbers(1, ratio);
    } else {
      consistent_ = false;
    }
  }

  Expr step_ = 0;
  bool consistent_ = true;
};

}  // namespace

Expr powerSubstitution(Expr u, Expr x) {
  if (x != variable()) throw Undefined("the last argument must be the variable of integration");
  PowerGrading grading;
  if (!grading.admits(u)) return list({1, u});
  return list({grading.step(), grading.deflated(u, grading.step() - 1)});
}

}  // namespace integrum::core
