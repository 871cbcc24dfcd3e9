// Solves in closed form where that can be done, and otherwise isolates.
#include "runtime/interval/points.h"

#include <algorithm>
#include <cmath>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/interval/enclosure.h"
#include "runtime/interval/isolation.h"
#include "runtime/limit/constants.h"
#include "runtime/numerics/evaluate.h"
#include "runtime/real/crossings.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"
#include "runtime/real/singularities.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostPointsOfFamily = 5000;
constexpr std::size_t kMostPointsToScan = 16;

// The constant that is positive where this part of a root is real, or null.
Expr guardOfRealness(Expr part) {
  if (part.isCall(Builtin::Log) || (part.isPower() && !part[1].isInteger())) return part[0];
  return part.isCall(Builtin::ArcCos) ? 1 - part[0] * part[0] : Expr();
}

std::optional<bool> isRealRoot(Expr root) {
  if (!root.has(kHasParameter)) return realValueOf(root).has_value();
  if (!possibleSigns(root).nonreal) return true;
  if (root.has(kHasImaginary)) {
    const std::optional<int> height = strictSignOf(partsOfConstant(root).imaginary);
    return height ? std::optional(*height == 0) : std::nullopt;
  }
  for (const Expr operand : root.operands()) {
    const std::optional<bool> real = isRealRoot(operand);
    if (real != true) return real;
  }
  const Expr guard = guardOfRealness(root);
  const std::optional<int> sign = guard ? strictSignOf(guard) : std::nullopt;
  return sign ? std::optional(*sign >= 0) : std::nullopt;
}

std::optional<int> compareRoots(const Root& a, const Root& b) {
  if ((!a.exact || !b.exact) && !contains(list({a.at, b.at}), Builtin::Infinity) &&
      ballOfConstant(a.at - b.at, 320).isBelow(1, 200))
    return 0;
  return compareBounds(a.at, b.at);
}

bool vanishesAt(Expr e, Expr point) {
  try {
    return isZero(substitute(e, variable(), point));
  } catch (const Undefined&) {
    return false;
  }
}

}  // namespace

std::optional<std::int64_t> floorOfConstant(Expr c) {
  if (c.has(kHasParameter)) return provableFloor(cleaned(c));
  const std::optional<Complex> value = c == 0 ? Complex() : estimate(c, {});
  if (!value || std::abs(*value) > 1e12) return std::nullopt;
  const std::int64_t nearest = std::llround(value->real());
  const std::optional<int> sign = compareBounds(c, nearest);
  return sign ? std::optional(*sign < 0 ? nearest - 1 : nearest) : std::nullopt;
}

ExprVector poleSuspectsOf(Expr f, const Interval& interval) {
  std::optional<IntervalScope> scope;
  if (f.has(kNotAlgebraic)) scope.emplace(interval);
  ExprVector suspects;
  collectPoles(f, suspects);
  return suspects;
}

bool SpecialPoints::cannotVanish(Expr e) const {
  if (isPlainlyNonzeroOn(e, whole())) return true;
  const IntervalScope scope(whole());
  return !possibleSigns(e).zero;
}

void SpecialPoints::addZerosOf(ExprSpan vanishing) {
  for (const Expr e : vanishing) {
    if (e.isFree() || std::ranges::count(sources_, e) > 0) continue;
    sources_.push_back(e);
    if (cannotVanish(e)) continue;
    try {
      for (const Root& root : zerosOf(e)) addIfReal(root);
    } catch (const NotEstablished&) {
      addNumerically(e);
    }
  }
}

void SpecialPoints::addBranchPointsOf(Expr e) {
  ExprVector vanishing;
  collectBoundaries(e, vanishing);
  addZerosOf(vanishing);
  ExprVector pairs;
  collectBranchArguments(e, pairs);
  for (const Expr pair : pairs) {
    ExprVector crossings;
    for (const Cell& cell : cells()) {
      const Expr inner = cell.interval().innerPoint();
      try {
        const double sample = realValueOf(inner).value_or(0);
        if ((phaseAt(pair[1], sample) & (kImaginary | kComplex)) == 0) continue;
        collectCutCrossings(pair[0], pair[1], sample,
                            realValueOf(Interval{inner, cell.upper.at}.innerPoint()).value_or(0), crossings);
      } catch (const NotEstablished&) {
        complete_ = false;
      }
    }
    addZerosOf(crossings);
  }
}

// A multiple zero cannot be isolated, but nearly all that occur lie at one of a few numbers.
void SpecialPoints::addNumerically(Expr e) {
  if (e.isProduct() || e.isPower() || e.isCall(Builtin::Abs))
    return addZerosOf(e.isProduct() ? e.operands() : e.operands().first(1));
  if (e.has(kHasParameter) || whole().hasParameter()) {
    complete_ = false;
    return;
  }
  for (const int simple : {0, 1, -1}) {
    if (vanishesAt(e, simple)) add({simple});
  }
  Roots zeros;
  for (const Cell& cell : cells()) complete_ &= isolateZeros(e, cell.interval(), zeros);
  for (const Root& zero : zeros) add(zero);
}

void SpecialPoints::addIfReal(const Root& root) {
  const std::optional<bool> real = isRealRoot(root.at);
  complete_ &= real.has_value();
  if (real != true) return;
  return root.period ? addFamily(root) : add(root);
}

// Of a family without end, the first few may still show a divergence.
void SpecialPoints::addFamily(const Root& root) {
  const auto countTo = [&](Expr bound) {
    return directionOfInfinity(bound) == 0 ? floorOfConstant((bound - root.at) / root.period) : std::nullopt;
  };
  const std::optional<std::int64_t> low = countTo(whole().lower);
  const std::optional<std::int64_t> high = countTo(whole().upper);
  const std::int64_t first = low.value_or(high.value_or(0) - 2);
  const bool isFew = low && high && *high - first <= kMostPointsOfFamily;
  complete_ &= isFew;
  if (!isFew && whole().hasParameter()) return;
  for (std::int64_t k = first; k <= (isFew ? *high : first + 2); ++k) add({root.at + k * root.period, root.exact});
}

void SpecialPoints::add(const Root& root) {
  std::size_t end = points_.size();
  if (end > kMostPointsToScan && !root.at.has(kHasParameter) && !whole().hasParameter()) {
    const auto isNotAbove = [&](const Root& point) { return compareRoots(root, point).value_or(0) >= 0; };
    end = static_cast<std::size_t>(std::ranges::partition_point(points_, isNotAbove) - points_.begin());
  }
  for (std::size_t i = end; i-- > 0;) {
    const std::optional<int> order = compareRoots(root, points_[i]);
    if (!order) {
      if (const std::optional<int> start = compareRoots(root, points_.front()); start && *start <= 0) return;
      complete_ = false;
      return;
    }
    if (*order == 0 && !points_[i].exact) points_[i] = root;
    if (*order > 0 && i + 1 < points_.size())
      points_.insert(points_.begin() + static_cast<std::ptrdiff_t>(i) + 1, root);
    if (*order >= 0) return;
  }
}

std::vector<Cell> SpecialPoints::cells() const {
  std::vector<Cell> all;
  for (std::size_t i = 1; i < points_.size(); ++i) all.push_back({points_[i - 1], points_[i]});
  return all;
}

}  // namespace integrum::core
