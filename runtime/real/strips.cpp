// Halves the range again and again. Each half keeps only its own branches, so no pass reads all of them for each strip.
#include "runtime/real/strips.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/limit/constants.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"
#include "runtime/real/switches.h"

namespace integrum::core {

namespace {

// A point with its value in doubles.
struct Place {
  Expr at;
  double value;
};

Place placeOfBound(Expr bound) {
  const int direction = directionOfInfinity(bound);
  return {bound, direction != 0 ? direction * HUGE_VAL : realValueOf(bound).value_or(NAN)};
}

bool isBefore(const Place& a, const Place& b) {
  if (a.at == b.at) return false;
  if (std::abs(a.value - b.value) > 1e-9 * (1 + std::min(std::abs(a.value), std::abs(b.value))))
    return a.value < b.value;
  const std::optional<int> sign = strictSignOf(a.at - b.at);
  if (!sign) throw NotEstablished("two special points lie too close to tell apart");
  return *sign < 0;
}

struct Breakpoint {
  Expr key;
  Place place;
  int signAbove;
};

std::optional<Breakpoint> breakpointOf(Expr key) {
  if (!key.isCall(Builtin::Sign) || key.has(kHasParameter) || key[0].has(kNotPolynomial)) return std::nullopt;
  const Expr slope = derivative(key[0], variable());
  const double rate = slope.isFree() ? realValueOf(slope).value_or(0) : 0;
  if (rate == 0) return std::nullopt;
  const Expr at = -substitute(key[0], variable(), 0) / slope;
  const std::optional<double> value = realValueOf(at);
  return value ? std::optional(Breakpoint{key, {at, *value}, rate > 0 ? 1 : -1}) : std::nullopt;
}

class StripCutter {
 public:
  StripCutter(std::vector<Breakpoint> breakpoints, const Place& lower, const Place& upper) : places_{lower} {
    std::ranges::stable_sort(breakpoints, isBefore, &Breakpoint::place);
    for (const auto& [key, place, signAbove] : breakpoints) {
      const bool isPast = !isBefore(place, upper);
      if (!isPast && isBefore(places_.back(), place)) places_.push_back(place);
      ranks_[key] = {isPast ? places_.size() : places_.size() - 1, signAbove};
    }
    places_.push_back(upper);
  }

  std::optional<Strips> cut(Expr e) {
    return cutBetween(e, 0, places_.size() - 1) ? std::optional(strips_) : std::nullopt;
  }

 private:
  struct Rank {
    std::size_t place;
    int signAbove;
  };

  bool cutBetween(Expr e, std::size_t first, std::size_t last) {
    bool isOpen = false;
    e = withSwitchesSet(e, [&](Expr key) {
      const Rank* rank = ranks_.find(key);
      if (rank == nullptr) return 0;
      const int side = rank->place <= first ? 1 : rank->place >= last ? -1 : 0;
      isOpen |= side == 0;
      return side * rank->signAbove;
    });
    if (!e) return false;
    if (isOpen) return cutBetween(e, first, (first + last) / 2) && cutBetween(e, (first + last) / 2, last);
    if (first > 0 && strips_.formulas.back() == e) return true;
    if (first > 0) strips_.points.push_back(places_[first].at);
    strips_.formulas.push_back(e);
    return true;
  }

  std::vector<Place> places_;  // With the bounds.
  ExprMap<Rank> ranks_;
  Strips strips_;
};

}  // namespace

std::optional<Strips> stripsOf(Expr e, Expr lower, Expr upper, std::size_t few) {
  ExprVector switches;
  collectSwitches(e, switches);
  if (switches.size() <= few) return std::nullopt;
  std::vector<Breakpoint> breakpoints;
  for (const Expr key : switches) {
    if (const std::optional<Breakpoint> breakpoint = breakpointOf(key)) breakpoints.push_back(*breakpoint);
  }
  const Place from = placeOfBound(lower);
  const Place to = placeOfBound(upper);
  if (breakpoints.size() <= few || std::isnan(from.value) || std::isnan(to.value)) return std::nullopt;
  return StripCutter(std::move(breakpoints), from, to).cut(e);
}

}  // namespace integrum::core
