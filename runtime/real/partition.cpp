// Orders exact points by their values in doubles.
#include "runtime/real/partition.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"

namespace integrum::core {

namespace {

constexpr std::size_t kMostPoints = 600;

Partition::Cell cellBetween(double low, double high) {
  constexpr double kWidest = 3;  // Values far from the origin overflow sooner.
  if (high - low > kWidest) {
    const double margin = 1e-3 * std::min(std::abs(low), std::abs(high));
    const double width = std::min(high - low, std::max(kWidest, margin));
    low = std::clamp(-width / 2, low, high - width);
    high = low + width;
  }
  return {low + 0.4371293 * (high - low), low + 0.7153791 * (high - low)};
}

bool isSamePoint(const Partition::Point& a, const Partition::Point& b) {
  if (std::abs(a.at - b.at) > 1e-11 * (1e-3 + std::abs(a.at))) return false;
  if (a.root.at == b.root.at || !a.root.at || !b.root.at) return true;
  if (!Evaluator<Ball>({.bits = 192})(a.root.at - b.root.at).isBelow(1, 100))
    throw NotEstablished("two special points lie too close to tell apart");
  return true;
}

void mergeInto(Partition::Point& kept, const Partition::Point& other) {
  kept.suspect |= other.suspect;
  if (!other.root.at) return;
  const bool repeats = other.root.period && (!kept.root.at || kept.root.period);
  const auto cost = [](const Root& root) { return std::pair(!root.exact, root.at.leafCount()); };
  if (!kept.root.at || cost(other.root) < cost(kept.root)) kept.root = other.root;
  kept.root.period = repeats ? other.root.period : Expr();
}

double lengthOf(Expr period) { return realValueOf(period).value_or(1); }

}  // namespace

Expr commonPeriod(Expr a, Expr b) {
  constexpr std::int64_t kMostMultiple = 60;
  if (!a || a == b) return b;
  const Expr ratio = simplify(a / b);
  if (!ratio.isSmall() || std::max(ratio.smallNumerator(), ratio.smallDenominator()) > kMostMultiple) {
    throw NotEstablished("the periodic parts have no common period");
  }
  return a * ratio.smallDenominator();
}

bool Partition::cutAtZerosOf(Expr e, bool suspect) {
  if (std::ranges::find(sources_, e) != sources_.end()) {
    for (Mark& mark : marks_) mark.suspect |= suspect && mark.source == e;
    return false;
  }
  std::vector<Mark> marks;
  Expr period = period_;
  for (const Root& root : zerosOf(e)) {
    const std::optional<double> at = realValueOf(root.at);
    if (!at) continue;
    if (root.period) period = commonPeriod(period, root.period);
    marks.push_back({e, root, *at, root.period ? lengthOf(root.period) : 0, suspect});
  }
  marks_.insert(marks_.end(), marks.begin(), marks.end());
  sources_.push_back(e);
  period_ = period;
  return !marks.empty();
}

void Partition::cutEverywhere() {
  if (std::exchange(cutEverywhere_, true)) return;
  for (int step = -24; step <= 24; ++step) marks_.push_back({{}, {}, 0.41 * std::sinh(0.2 * step) + 1e-3, 0, false});
}

void Partition::repeatOnlyAfter(Expr period) {
  if (period_) period_ = commonPeriod(period_, period);
}

void Partition::suspectAll() {
  for (Mark& mark : marks_) mark.suspect = static_cast<bool>(mark.root.at);
}

bool Partition::isWhollyPeriodic() const {
  return std::ranges::all_of(marks_, [](const Mark& mark) { return mark.period > 0; });
}

std::vector<Partition::Point> Partition::pointsBetween(double low, double high) const {
  std::vector<Point> all;
  for (const Mark& mark : marks_) {
    if (mark.period == 0) {
      all.push_back({mark.at, mark.root, mark.suspect});
      continue;
    }
    if ((high - low) / mark.period + static_cast<double>(all.size()) > kMostPoints)
      throw NotEstablished("there are too many special points");
    for (std::int64_t k = std::llround(std::ceil((low - mark.at) / mark.period));; ++k) {
      const double at = mark.at + static_cast<double>(k) * mark.period;
      if (at >= high) break;
      all.push_back({at, {mark.root.at + k * mark.root.period, mark.root.exact, period_}, mark.suspect});
    }
  }
  std::ranges::stable_sort(all, {}, &Point::at);
  std::vector<Point> points;
  for (const Point& point : all) {
    if (!points.empty() && isSamePoint(points.back(), point)) {
      mergeInto(points.back(), point);
    } else {
      points.push_back(point);
    }
  }
  return points;
}

Partition::Layout Partition::layOut() const {
  double low = INFINITY;
  double high = -INFINITY;
  for (const Mark& mark : marks_) {
    if (mark.period > 0) continue;
    low = std::min(low, mark.at);
    high = std::max(high, mark.at);
  }
  const double length = period_ ? lengthOf(period_) : 2.5;
  if (low > high) {
    low = -0.5013771 * length;
    high = low + length;
  } else {
    const double margin = 1.0137 * length + 1e-3 * std::max(std::abs(low), std::abs(high));
    low -= margin;
    high += margin;
  }
  Layout layout{pointsBetween(low, high), {}};
  for (const Point& point : layout.points) layout.cells.push_back(cellBetween(std::exchange(low, point.at), point.at));
  layout.cells.push_back(cellBetween(low, high));
  return layout;
}

}  // namespace integrum::core
