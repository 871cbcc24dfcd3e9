// The values of a generator t at which differentiation does not deepen a pole, and t = infinity.
#pragma once

#include "runtime/risch/tower.h"

namespace integrum::core::risch {

class Point {
 public:
  static Point infinity(Tower& tower, int level) { return {tower, level, true, 0}; }
  static Point at(Tower& tower, int level, Element value) { return {tower, level, false, std::move(value)}; }

  static constexpr int kOrderOfZero = -(1 << 28);

  bool isInfinity() const { return isInfinity_; }
  // The function with a pole of this order here: t^order, or (t - value)^-order.
  Element unit(int order) const;
  // The order of the pole, or a bound of it.
  int order(const Element& a) const;
  // Of unit(order) in the expansion of a, which has no higher pole.
  Element coefficient(const Element& a, int order) const;

 private:
  Point(Tower& tower, int level, bool isInfinity, Element value)
      : tower_(&tower), level_(level), isInfinity_(isInfinity), value_(std::move(value)) {}
  bool isImaginary() const { return !value_.isZero(); }

  Tower* tower_;
  int level_;
  bool isInfinity_;
  Element value_;  // 0, I or -I.
};

}  // namespace integrum::core::risch
