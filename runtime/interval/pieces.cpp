// Sets one switch after another, inner ones first.
#include "runtime/interval/pieces.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/limit/constants.h"
#include "runtime/limit/limit.h"
#include "runtime/real/not_established.h"
#include "runtime/real/singularities.h"
#include "runtime/real/strips.h"
#include "runtime/real/switches.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostSmoothPieces = 5000;  // Beyond those that the integrand writes out.
constexpr std::int64_t kMostCurvedLevels = 1000;  // Each takes an equation to be solved.

[[noreturn]] void giveUpOnPieces() {
  throw NotEstablished("the steps of the integrand are too many, or cannot be listed");
}

// On each, u is real or not throughout, and `also` keeps its sign.
std::vector<Cell> cellsWhereSmooth(Expr u, Expr also, const Cell& cell) {
  ExprVector vanishing = poleSuspectsOf(u, cell.interval());
  collectBoundaries(u, vanishing);
  vanishing.push_back(also);
  SpecialPoints points(cell.interval());
  points.addZerosOf(vanishing);
  if (!points.isComplete()) giveUpOnPieces();
  std::vector<Cell> cells = points.cells();
  cells.front().lower = cell.lower;
  cells.back().upper = cell.upper;
  return cells;
}

int signOnCell(Expr u, const Cell& cell) {
  const std::optional<int> sign = compareBounds(substitute(u, variable(), cell.interval().innerPoint()), 0);
  if (sign.value_or(0) == 0) giveUpOnPieces();
  return *sign;
}

// Null if it is infinite.
Expr levelAtEnd(Expr u, Expr end, Side side) {
  const LimitOutcome outcome = limit(u, end, side);
  if (outcome.kind == LimitOutcome::Kind::Infinite) return {};
  if (outcome.kind != LimitOutcome::Kind::Finite) giveUpOnPieces();
  return outcome.value;
}

std::int64_t knownFloor(Expr c) {
  const std::optional<std::int64_t> floor = c ? floorOfConstant(c) : std::nullopt;
  if (!floor) giveUpOnPieces();
  return *floor;
}

// The x with u = level, where u is monotone on the cell and takes the value `reached`.
Expr inverseOnCell(Expr u, const Cell& cell, Expr level, Expr reached) {
  for (const Root& root : zerosOf(u - level)) {
    if (root.period) continue;
    try {
      const Expr at = substitute(root.at, level, reached);
      if (compareBounds(at, cell.lower.at) == 1 && compareBounds(at, cell.upper.at) == -1 &&
          isZero(substitute(u, variable(), at) - reached))
        return root.at;
    } catch (const Undefined&) {
      continue;
    }
  }
  return {};
}

class PieceFinder {
 public:
  explicit PieceFinder(std::int64_t mostPieces) : mostPieces_(mostPieces) {}

  std::vector<Piece> take() { return std::move(pieces_); }

  void split(Expr formula, const Cell& cell) {
    const Expr key = innermostSwitch(formula);
    if (!key) {
      if (std::cmp_greater(pieces_.size(), mostPieces_)) giveUpOnPieces();
      return pieces_.push_back({formula, cell});
    }
    const Expr u = key[0];
    if (key.isCall(Builtin::Floor)) {
      for (const Cell& part : cellsWhereSmooth(u, derivative(u, variable()), cell)) splitAtLevels(formula, key, part);
      return;
    }
    for (const Cell& part : cellsWhereSmooth(u, u, cell)) {
      const Expr side = withSwitchSet(formula, key, signOnCell(u, part));
      if (!side) giveUpOnPieces();
      split(side, part);
    }
  }

 private:
  static Root crossingOf(Expr u, std::int64_t level, const Cell& cell) {
    if (const Expr slope = derivative(u, variable()); slope.isFree())
      return {(level - substitute(u, variable(), 0)) / slope};
    SpecialPoints points(cell.interval());
    const Expr difference = u - level;
    points.addZerosOf({&difference, 1});
    // The zeros of conjugates may be among them.
    const Roots& all = points.withEnds();
    for (std::size_t i = 1; i + 1 < all.size(); ++i) {
      if (all.size() == 3 ||
          signOnCell(difference, {all[i - 1], all[i]}) != signOnCell(difference, {all[i], all[i + 1]}))
        return all[i];
    }
    giveUpOnPieces();
  }

  void splitAtLevels(Expr formula, Expr floor, const Cell& cell) {
    const Expr u = floor[0];
    const bool rises = signOnCell(derivative(u, variable()), cell) > 0;
    const Expr start = levelAtEnd(u, cell.lower.at, Side::Above);
    const Expr end = levelAtEnd(u, cell.upper.at, Side::Below);
    if (!start || !end) giveUpOnPieces();
    const std::int64_t lowest = knownFloor(rises ? start : end);
    const std::int64_t highest = -knownFloor(-(rises ? end : start)) - 1;
    if (highest - lowest > (derivative(u, variable()).isFree() ? kMostSmoothPieces : kMostCurvedLevels))
      giveUpOnPieces();
    Root from = cell.lower;
    for (std::int64_t i = 0; i <= highest - lowest; ++i) {
      const std::int64_t level = rises ? lowest + i : highest - i;
      const Root to = i == highest - lowest ? cell.upper : crossingOf(u, rises ? level + 1 : level, cell);
      split(substitute(formula, floor, level), {from, to});
      from = to;
    }
  }

  std::int64_t mostPieces_;
  std::vector<Piece> pieces_;
};

// Floor[-u] is -Floor[u] - 1 between the steps.
Expr withLevelSet(Expr e, Expr u, Expr level) {
  const Expr floors[] = {call(Builtin::Floor, {u}), call(Builtin::Floor, {-u})};
  const Expr levels[] = {level, -level - 1};
  for (std::size_t i = 0; i < 2; ++i) {
    const auto [shift, floor] = splitFreeTerm(floors[i]);
    e = substitute(e, floor, levels[i] - shift);
  }
  return e;
}

}  // namespace

std::vector<Piece> piecesOf(Expr integrand, const Interval& interval) {
  try {
    const Expr formula = inPrimitiveSteps(integrand);
    PieceFinder finder(kMostSmoothPieces + std::int64_t{formula.leafCount()});
    const std::optional<Strips> strips =
        interval.hasParameter() ? std::nullopt : stripsOf(formula, interval.lower, interval.upper);
    Expr from = interval.lower;
    for (std::size_t i = 0; strips && i < strips->points.size(); ++i) {
      finder.split(strips->formulas[i], {{from}, {strips->points[i]}});
      from = strips->points[i];
    }
    finder.split(strips ? strips->formulas[strips->points.size()] : formula, {{from}, {interval.upper}});
    return finder.take();
  } catch (const Undefined&) {
    throw NotEstablished("the integrand has no value between two of its steps");
  }
}

bool isMonotoneOn(Expr v, const Interval& interval) {
  if (innermostSwitch(v)) return false;
  try {
    const Expr slope = derivative(v, variable());
    const Cell whole{{interval.lower}, {interval.upper}};
    return cellsWhereSmooth(v, slope, whole).size() == 1 && signOnCell(slope, whole) != 0 &&
           isSurelyReal(substitute(v, variable(), interval.innerPoint()));
  } catch (const NotEstablished&) {
    return false;
  }
}

EndlessPieces endlessPiecesOf(Expr integrand, const Interval& interval, Expr level) {
  integrand = inPrimitiveSteps(integrand);
  const Expr floor = innermostSwitch(integrand);
  if (!floor || !floor.isCall(Builtin::Floor) || !isMonotoneOn(floor[0], interval)) giveUpOnPieces();
  const Cell whole{{interval.lower}, {interval.upper}};
  const Expr start = levelAtEnd(floor[0], interval.lower, Side::Above);
  const Expr end = levelAtEnd(floor[0], interval.upper, Side::Below);
  if (!start == !end) giveUpOnPieces();
  const int outwards = start ? 1 : -1;
  const int growth = outwards * signOnCell(derivative(floor[0], variable()), whole);
  const Expr u = growth > 0 ? floor[0] : -floor[0];
  const std::int64_t first = std::max<std::int64_t>(knownFloor(growth * (start ? start : end)) + 1, 1);
  const AssumptionScope scope(call(Builtin::GreaterEqual, {level, first}), true);
  const Expr inverse = inverseOnCell(u, whole, level, first);
  if (!inverse) giveUpOnPieces();
  const Expr turn = substitute(inverse, level, first);
  const Expr next = substitute(inverse, level, level + 1);
  return {start ? Interval{interval.lower, turn} : Interval{turn, interval.upper}, first,
          withLevelSet(integrand, u, level), start ? Interval{inverse, next} : Interval{next, inverse}};
}

}  // namespace integrum::core
