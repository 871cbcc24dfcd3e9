// Cuts the interval into cells on which the integrand is analytic. A singular or infinite end is moved to Infinity by
// an exponential change of variable, and a wave is followed along a ray into the half-plane where it decays.
#include "runtime/quadrature/rigorous.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/interval/forms.h"
#include "runtime/interval/pieces.h"
#include "runtime/interval/waves.h"
#include "runtime/numerics/steps.h"
#include "runtime/quadrature/paths.h"
#include "runtime/real/not_established.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kWorkAtDoublePrecision = 1'500'000;  // Leaves evaluated.
constexpr double kDeepestAtExactEnd = 1e18;
constexpr double kDeepestAtInexactEnd = 160;  // Such an end is right to E^-170.
constexpr int kBitsOfInexactEnd = 200;
constexpr int kSectorOctaves = 60;

// The logarithm of the scale beyond which no constant of e can still put a feature.
double quietDepthOf(Expr e) {
  if (e.isFree()) {
    const double size = std::abs(ballFrom(acb_log, ballOfConstant(e, 64)).midpoint().real());
    return std::isfinite(size) ? size : 0;
  }
  double own = 0;
  double inner = 0;
  for (const Expr operand : e.operands()) {
    double& depth = operand.isFree() ? own : inner;
    depth = std::max(depth, quietDepthOf(operand));
  }
  return own + inner;
}

// Arb takes no argument that runs along a cut, so a negative one is negated.
Expr offTheCuts(Expr e, const Ball& sample) {
  if (!e.has(kNotPolynomial)) return e;
  e = mapOperands(e, [&](Expr operand) { return offTheCuts(operand, sample); });
  const bool isRoot = e.isPower() && e[0].dependent() && !e[1].isInteger();
  if ((!isRoot && !e.isCall(Builtin::Log)) || certainSign(valueOnBall(e[0], sample)) != -1) return e;
  const Expr halfTurn = Expr(Builtin::I) * Builtin::Pi;
  if (!isRoot) return call(Builtin::Log, {-e[0]}) + halfTurn;
  return power(-e[0], e[1]) * (e[1].isFree() ? power(-1, e[1]) : power(Builtin::E, halfTurn * e[1]));
}

// Multiplied out, a polynomial shows the cancellation at its zero.
Expr shiftedBy(Expr e, Expr offset) {
  constexpr std::int64_t kMostDegree = 24;
  if (e.isFree() || offset == 0) return e;
  if (e == variable()) return e + offset;
  if (e.isSum() && isPolynomial(e) && polynomialDegree(e) <= kMostDegree)
    return expandToSum(substitute(e, variable(), variable() + offset));
  return mapOperands(e, [&](Expr operand) { return shiftedBy(operand, offset); });
}

// The k of a factor E^(k x + c), or 0.
Expr growthRateOf(Expr term) {
  for (const Expr factor : term.factors()) {
    const bool grows = factor.base() == Builtin::E && factor.dependent() && isPolynomial(factor[1]);
    if (const Expr rate = grows ? derivative(factor[1], variable()) : Expr(); rate && rate.isNumber()) return rate;
  }
  return 0;
}

// A wide ball of E^x/(1 + E^x) says nothing, while one of 1/(1 + E^-x) is narrow.
Expr withGrowthFactoredOut(Expr e) {
  if (!e.has(kNotAlgebraic)) return e;
  e = mapOperands(e, withGrowthFactoredOut);
  const bool isLogarithm = e.isCall(Builtin::Log);
  if ((!isLogarithm && !(e.isPower() && e[1].isFree())) || !e[0].isSum()) return e;
  Expr rate = growthRateOf(e[0][0]);
  for (const Expr term : e[0].operands()) {
    if (compareNumbers(growthRateOf(term), rate) > 0) rate = growthRateOf(term);
  }
  const Expr rest = distribute(power(Builtin::E, -rate * variable()), e[0]);
  return isLogarithm ? rate * variable() + call(Builtin::Log, {rest})
                     : power(Builtin::E, rate * e[1] * variable()) * power(rest, e[1]);
}

bool isAnalyticAt(Expr f, Expr point) {
  if (directionOfInfinity(point) != 0) return false;
  const Ball x = ballOfConstant(point, 256);
  Ball disc(Complex(0, 0x1p-40), 256);
  disc.widen(0x1p-39);
  return SmoothEnclosure(f)(x + disc).isFinite();
}

bool turnsFast(const Wave& wave) {
  return wave.phase != 0 &&
         limit(variable() * derivative(wave.phase, variable()), Builtin::Infinity, Side::Below).kind ==
             LimitOutcome::Kind::Infinite;
}

// Between the real axis and the ray from `start` with the slope 1/4 or -1/4.
bool isAnalyticInSector(const Wave& wave, double start, int side) {
  const SmoothEnclosure enclose(wave.amplitude * (1 + wave.phase));
  for (int step = 0; step < 4 * kSectorOctaves; ++step) {
    const double from = start * std::exp2(step / 4.0);
    const double to = start * std::exp2((step + 1) / 4.0);
    if (!enclose(ballSpanning(Ball(from, 128), Ball(Complex(to, side * (to - start) / 4), 128))).isFinite())
      return false;
  }
  return true;
}

class CellIntegrator {
 public:
  CellIntegrator(int bits, const Ball& scale, std::int64_t& workLeft)
      : bits_(bits + 64), paths_(bits, scale, workLeft) {}

  Ball over(Expr f, const Cell& cell) {
    const bool regularBelow = isAnalyticAt(f, cell.lower.at);
    const bool regularAbove = isAnalyticAt(f, cell.upper.at);
    if (regularBelow && regularAbove) return segment(f, cell.lower.at, cell.upper.at);
    const Expr middle = cell.interval().innerPoint();
    Ball below = regularBelow ? segment(f, cell.lower.at, middle) : toEnd(f, middle, cell.lower, Side::Above);
    if (!below.isFinite()) return below;
    return below + (regularAbove ? segment(f, middle, cell.upper.at) : toEnd(f, middle, cell.upper, Side::Below));
  }

 private:
  Ball segment(Expr f, Expr from, Expr to) {
    return paths_.segment(f, ballOfConstant(from, bits_), ballOfConstant(to, bits_));
  }

  Ball toEnd(Expr f, Expr middle, const Root& end, Side side) {
    const int direction = directionOfInfinity(end.at);
    if (direction == 0) {
      const Expr g = movedToInfinity(end.exact ? shiftedBy(f, end.at) : f, end.exact ? 0 : end.at, side);
      return toInfinity(g, static_cast<int>(side) / (middle - end.at), end.exact);
    }
    const Expr g = movedToInfinity(f, end.at, side);
    if (compareBounds(direction * middle, 1) == 1) return toInfinity(g, direction * middle, true);
    return segment(g, direction * middle, 1) + toInfinity(g, 1, true);
  }

  // The start is positive.
  Ball toInfinity(Expr g, Expr start, bool exact) {
    g = refinedOn(g, {0, Builtin::Infinity});
    const std::vector<Wave> waves = exact ? wavesOf(g) : std::vector<Wave>();
    const bool diesOut = std::ranges::none_of(waves, turnsFast) ||
                         integrabilityAt(g * power(variable(), 30), Builtin::Infinity, Side::Below).kind ==
                             Integrability::Kind::Converges;
    return diesOut ? alongAxis(g, start, exact) : byWaves(g, waves, start);
  }

  Ball alongAxis(Expr g, Expr start, bool exact) {
    const Expr x = start * power(Builtin::E, variable());
    const double quiet = quietDepthOf(g) - ballFrom(acb_log, ballOfConstant(start, 64)).midpoint().real() + 2;
    const Expr moved = withGrowthFactoredOut(spreadOn(substitute(g, variable(), x) * x, {0, Builtin::Infinity}));
    return paths_.tail(moved, quiet, exact ? kDeepestAtExactEnd : kDeepestAtInexactEnd);
  }

  Ball byWaves(Expr g, const std::vector<Wave>& waves, Expr start) {
    std::vector<int> sides;
    for (const Wave& wave : waves) {
      const Expr direction = turnsFast(wave) ? limit(wave.phase, Builtin::Infinity, Side::Below).value : 0;
      if (!direction || !direction.isSmallInteger()) return Ball::unknown();
      sides.push_back(static_cast<int>(direction.smallNumerator()));
    }
    auto corner = static_cast<std::int64_t>(std::min(ballOfConstant(start, 64).modulusBound(), 1e15)) + 1;
    for (std::size_t i = 0; i < waves.size(); ++i) {
      while (sides[i] != 0 && !isAnalyticInSector(waves[i], static_cast<double>(corner), sides[i])) {
        corner *= 2;
        if (corner > 1'000'000) return Ball::unknown();
      }
    }
    Ball total = segment(g, start, corner);
    for (std::size_t i = 0; i < waves.size() && total.isFinite(); ++i) {
      const Expr term = waves[i].amplitude * power(Builtin::E, Builtin::I * waves[i].phase);
      total = total + (sides[i] == 0 ? alongAxis(term, corner, true) : alongRay(term, corner, sides[i]));
    }
    return total;
  }

  Ball alongRay(Expr term, std::int64_t corner, int side) {
    const Expr slope = 1 + rational(side, 4) * Builtin::I;
    const Expr growth = power(Builtin::E, variable());
    return paths_.tail(substitute(term, variable(), corner + slope * (growth - 1)) * slope * growth, 1,
                       kDeepestAtExactEnd);
  }

  int bits_;
  PathIntegrator paths_;
};

std::vector<Piece> analyticPiecesOf(Expr integrand, const Interval& interval) {
  std::vector<Piece> pieces;
  for (const Piece& piece : piecesOf(integrand, interval)) {
    SpecialPoints points(piece.cell.interval());
    if (!isPlainlyContinuousOn(piece.formula, piece.cell.interval())) {
      points.addZerosOf(poleSuspectsOf(piece.formula, piece.cell.interval()));
      points.addBranchPointsOf(piece.formula);
    }
    std::vector<Cell> cells = points.cells();
    cells.front().lower = piece.cell.lower;
    cells.back().upper = piece.cell.upper;
    for (const Cell& cell : cells) {
      const Ball sample = ballOfConstant(cell.interval().innerPoint(), 256);
      pieces.push_back({points.isComplete() ? offTheCuts(piece.formula, sample) : piece.formula, cell});
    }
  }
  return pieces;
}

struct Glance {
  Ball scale = 0;
  bool isReal = true;
  bool isExact = true;
};

// A narrow peak tends to lie at one of the constants of the formula.
void collectLikelyPeaks(Expr e, const Interval& interval, ExprVector& places) {
  constexpr std::size_t kMostPlaces = 8;
  if (e.dependent()) {
    for (const Expr operand : e.operands()) collectLikelyPeaks(operand, interval, places);
    return;
  }
  for (const Expr place : {e, -e}) {
    if (places.size() < kMostPlaces && place.isNumber() && compareBounds(place, interval.lower) == 1 &&
        compareBounds(place, interval.upper) == -1)
      places.push_back(place);
  }
}

Glance glanceAt(const std::vector<Piece>& pieces) {
  Glance glance;
  for (const auto& [formula, cell] : pieces) {
    const Interval interval = cell.interval();
    const Ball width = interval.isFinite() ? ballOfConstant(interval.upper - interval.lower, 64) : 1;
    ExprVector places;
    places.push_back(interval.innerPoint());
    collectLikelyPeaks(formula, interval, places);
    for (const Expr place : places) {
      const Ball value = valueOnBall(formula, ballOfConstant(place, 256));
      if (value.isFinite()) glance.scale = glance.scale + modulusBoundOf(value * width);
      if (place == places[0]) glance.isReal &= value.isReal();
    }
    glance.isExact &= cell.lower.exact;
  }
  return glance;
}

// An analytic function that is real on part of a cell is real on all of it.
Ball sumOverPieces(const std::vector<Piece>& pieces, int bits, std::int64_t& workLeft) {
  const Glance glance = glanceAt(pieces);
  CellIntegrator integrator(bits, glance.scale, workLeft);
  Ball total = 0;
  for (const Piece& piece : pieces) {
    if (total.isFinite()) total = total + integrator.over(piece.formula, piece.cell);
  }
  if (glance.isReal && arb_contains_zero(acb_imagref(total.get())) != 0) arb_zero(acb_imagref(total.get()));
  if (!glance.isExact) total.widen(std::ldexp(1 + glance.scale.modulusBound(), -kBitsOfInexactEnd));
  return total;
}

}  // namespace

Ball integralAsBall(Expr integrand, const Interval& interval, int bits, std::string* obstacle) {
  constexpr int kMostRounds = 3;
  constexpr int kFewestBits = 24;
  const std::optional<int> order = compareBounds(interval.upper, interval.lower);
  if (order == -1) return -integralAsBall(integrand, {interval.upper, interval.lower}, bits, obstacle);
  if (order != 1) return order ? Ball(0) : Ball::unknown();
  std::int64_t workLeft = kWorkAtDoublePrecision * std::max(bits, 32) / 72 * std::max(1, bits / 128);
  Ball best = Ball::unknown();
  try {
    const std::vector<Piece> pieces = analyticPiecesOf(integrand, interval);
    // Cancellation takes bits, which the next round adds.
    for (int round = 0, working = bits + 8; round < kMostRounds; ++round) {
      Ball total = sumOverPieces(pieces, working, workLeft);
      if (!total.isFinite() || (best.isFinite() && total.radius() > best.radius())) break;
      best = std::move(total);
      const std::int64_t accuracy = acb_rel_accuracy_bits(best.get());
      if (accuracy >= bits) break;
      working += accuracy > 0 ? bits - static_cast<int>(accuracy) + 16 : working;
    }
    // A few digits are better than none.
    if (!best.isFinite() && bits > 2 * kFewestBits)
      best = sumOverPieces(pieces, kFewestBits, workLeft = kWorkAtDoublePrecision / 2);
  } catch (const NotEstablished& gap) {
    if (obstacle != nullptr) *obstacle = gap.what();
    return best;
  } catch (const Undefined&) {
    return best;
  }
  return best;
}

}  // namespace integrum::core
