// Leading terms at a point.
#include "runtime/risch/points.h"

namespace integrum::core::risch {

Element Point::unit(int order) const {
  const Element t = tower_->variable(level_);
  if (!isImaginary()) return t.raised(isInfinity_ ? order : -order);
  return (t + value_).raised(order) * tower_->variable(tower_->specialFactor(level_)).raised(-order);
}

int Point::order(const Element& a) const {
  if (a.isZero()) return kOrderOfZero;
  return isInfinity_ ? a.degreeIn(level_) : a.poleOrder(tower_->specialFactor(level_));
}

Element Point::coefficient(const Element& a, int order) const {
  const int bound = this->order(a);
  if (bound < order) return {};
  if (isInfinity_) return a.leadingCoefficient(level_);
  if (!isImaginary()) return a.trailingCoefficient(level_);
  // Denominators are real, so the numerator vanishes here to the order bound - order.
  const Element special = tower_->variable(tower_->specialFactor(level_));
  const Element denominator = (a * special.raised(bound)).denominatorIn(level_);
  Element numerator = a * special.raised(bound) * denominator;
  for (int step = 1; step <= bound - order; ++step) numerator = numerator.partial(level_) / step;
  return numerator.substituted(level_, value_) / denominator.substituted(level_, value_) * (value_ * 2).raised(-bound);
}

}  // namespace integrum::core::risch
