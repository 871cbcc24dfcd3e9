// Adaptive Gauss-Legendre quadrature in doubles, and limits from points that are extremely near.
#include "runtime/numerics/estimates.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/real_samples.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

constexpr std::size_t kGaussNodes = RealSamples::kCount;
constexpr double kSettled = 1e-11;  // Relative to the integral of the modulus.
constexpr std::size_t kMostPanels = 48;
constexpr std::size_t kPanelsToShowProgress = 10;
constexpr std::size_t kMostPanelsOfSpecialFunction = 12;

Evaluator<Ball> ballsAt(const Assignment& assignment, int bits) {
  return Evaluator<Ball>({.assignment = &assignment, .bits = bits});
}

struct GaussNode {
  double place;  // Between 0 and 1.
  double weight;
};

// By Newton's method on Legendre's polynomial.
std::array<GaussNode, kGaussNodes> gaussNodes() {
  constexpr double kDegree = kGaussNodes;
  std::array<GaussNode, kGaussNodes> nodes{};
  for (std::size_t i = 0; i < kGaussNodes; ++i) {
    double x = std::cos(std::numbers::pi * (static_cast<double>(i) + 0.75) / (kDegree + 0.5));
    double slope = 1;
    for (int step = 0; step < 8; ++step) {
      double value = 1;
      double before = 0;
      for (int k = 1; k <= kDegree; ++k)
        before = std::exchange(value, ((2 * k - 1) * x * value - (k - 1) * before) / k);
      slope = kDegree * (x * value - before) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = {(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)};
  }
  return nodes;
}

// The integral from `start`, to `start + step` or else without end in the direction of `step`. The parameter of the
// path slows down at both ends, which makes a square root there smooth.
class PanelSums {
 public:
  PanelSums(Expr integrand, Complex start, Complex step, bool endless, Assignment assignment)
      : integrand_(integrand), start_(start), step_(step), endless_(endless), point_(std::move(assignment)) {}

  std::optional<Estimate> settle() {
    std::vector<Panel> panels{halved(0, 1, sumOnWholePath().value)};
    while (panels.size() <= (usedSpecialFunction_ ? kMostPanelsOfSpecialFunction : kMostPanels)) {
      Estimate total;
      double moduli = 0;
      for (const Panel& panel : panels) {
        total = {total.value + panel.left.value + panel.right.value, total.error + panel.error};
        moduli += panel.left.moduli + panel.right.moduli;
      }
      if (!std::isfinite(moduli + total.error)) break;
      if (total.error <= kSettled * moduli) return Estimate{total.value, kSettled * moduli};
      if (panels.size() >= kPanelsToShowProgress && total.error > 1e-4 * moduli) break;
      Panel& worst = *std::ranges::max_element(panels, {}, &Panel::error);
      const double middle = (worst.from + worst.to) / 2;
      const Panel second = halved(middle, worst.to, worst.right.value);
      worst = halved(worst.from, middle, worst.left.value);
      panels.push_back(second);
    }
    return std::nullopt;
  }

 private:
  struct Sum {
    Complex value;
    double moduli = 0;
  };
  struct Panel {
    double from;
    double to;
    Sum left;
    Sum right;
    double error;
  };

  Panel halved(double from, double to, Complex whole) {
    const Sum left = sumOn(from, (from + to) / 2);
    const Sum right = sumOn((from + to) / 2, to);
    return {from, to, left, right, std::abs(left.value + right.value - whole)};
  }

  struct Point {
    Complex x;
    double speed;   // Of x along the path, in steps.
    double weight;  // Of the value at x in its panel's sum.
  };
  using Points = std::array<Point, kGaussNodes>;

  Points pointsOn(double from, double to) const {
    static const std::array<GaussNode, kGaussNodes> nodes = gaussNodes();
    Points points;
    std::ranges::transform(nodes, points.begin(), [&](const GaussNode& node) {
      const double t = from + (to - from) * node.place;
      const double gone = t * t * (3 - 2 * t);
      const double left = (1 - t) * (1 - t) * (1 + 2 * t);
      const double speed = 6 * t * (1 - t) / (endless_ ? left * left : 1);
      return Point{start_ + step_ * (endless_ ? gone / left : gone), speed, speed * node.weight * (to - from)};
    });
    return points;
  }

  Sum sumOnWholePath() {
    const Points points = pointsOn(0, 1);
    const RealSamples samples = realSamplesAt(points);
    for (std::size_t i = 0; i < kGaussNodes; ++i) {
      const double surely = std::abs(samples.values[i]) - samples.errors[i];
      if (surely > 0) typicalSize_ += surely * points[i].weight;
    }
    return sumAt(points, samples);
  }

  Sum sumOn(double from, double to) {
    const Points points = pointsOn(from, to);
    return sumAt(points, realSamplesAt(points));
  }

  Sum sumAt(const Points& points, const RealSamples& samples) {
    Arena::current().checkBudget();
    Sum sum;
    for (std::size_t i = 0; i < kGaussNodes; ++i) {
      const auto [x, speed, weight] = points[i];
      const double sample = samples.values[i];
      const double allowedError = 10 * kSettled * std::max(std::abs(sample), typicalSize_ / speed);
      const bool isSharp = seemsReal_ && std::isfinite(sample) && samples.errors[i] <= allowedError;
      const Complex term = (isSharp ? sample : valueAt(x)) * weight;
      seemsReal_ &= term.imag() == 0;
      sum = {sum.value + term, sum.moduli + (seemsReal_ ? std::abs(term.real()) : std::abs(term))};
    }
    return {sum.value * step_, sum.moduli * std::abs(step_)};
  }

  RealSamples realSamplesAt(const Points& points) {
    RealSamples samples{};
    if (!seemsReal_) return samples;
    std::ranges::transform(points, samples.values.begin(), [](const Point& point) { return point.x.real(); });
    return realSamplesOf(integrand_, samples, [this](Expr e, double x) { return roughValue(e, x); });
  }

  Rough roughValue(Expr e, Complex x) {
    point_.set(variable(), x);
    doubles_.restart({.assignment = &point_});
    const Rough value = doubles_(e);
    usedSpecialFunction_ |= e.dependent() && doubles_.notes().usedSpecialFunction;
    return value;
  }

  // Balls take over where doubles overflow or cancel.
  Complex valueAt(Complex x) {
    const Rough value = roughValue(integrand_, x);
    if (value.isFinite() && value.radius() <= 10 * kSettled * std::max(value.size(), 1e-200)) return value.midpoint();
    const Ball precise = Evaluator<Ball>({.assignment = &point_, .bits = kPrecisionLadder[1]})(integrand_);
    return precise.isFinite() ? precise.midpoint() : endless_ && std::abs(x - start_) > 1e6 ? 0.0 : NAN;
  }

  Expr integrand_;
  Complex start_;
  Complex step_;
  bool endless_;
  bool seemsReal_ = start_.imag() == 0 && step_.imag() == 0;
  double typicalSize_ = 0;  // The mean modulus along the path, beside which the error of a small value is lost.
  bool usedSpecialFunction_ = false;
  Assignment point_;
  Evaluator<Rough> doubles_;
};

std::optional<Estimate> limitFromSamples(const Ball& far, const Ball& middle, const Ball& near) {
  if (!far.isFinite() || !middle.isFinite() || !near.isFinite()) return std::nullopt;
  constexpr int kSettledBits = 30;
  const Ball change = near - middle;
  if (change.isBelow(near, kSettledBits) || (change.isBelow(1, kSettledBits) && near.isBelow(1, kSettledBits))) {
    return Estimate{near.midpoint(), change.modulusBound() + near.radius()};
  }
  // A logarithm grows by the same amount each time that the exponent of the distance does.
  if (near.containsZero() || !far.isBelow(middle, 0) || !(middle - far).isBelow(change, 0)) return std::nullopt;
  const Complex direction = ballFrom(acb_sgn, near).midpoint();
  if (std::abs(direction - ballFrom(acb_sgn, middle).midpoint()) > 0.1) return std::nullopt;
  return Estimate{direction, 0.1, true};
}

}  // namespace

std::optional<Estimate> estimateIntegral(Expr integrand, Expr lower, Expr upper, const Assignment& assignment) {
  if (directionOfInfinity(lower) == 0) {
    const int endless = directionOfInfinity(upper);
    const std::optional<Complex> start = estimate(lower, assignment);
    const std::optional<Complex> step = endless != 0 ? Complex(endless) : estimate(upper - lower, assignment);
    if (!start || !step) return std::nullopt;
    return PanelSums(integrand, *start, *step, endless != 0, assignment).settle();
  }
  const Expr middle = directionOfInfinity(upper) == 0 ? upper : 0;
  const std::optional<Estimate> below = estimateIntegral(integrand, middle, lower, assignment);
  const std::optional<Estimate> above =
      middle == upper ? Estimate() : estimateIntegral(integrand, 0, upper, assignment);
  if (!below || !above) return std::nullopt;
  return Estimate{above->value - below->value, above->error + below->error};
}

std::optional<Estimate> estimateLimit(Expr u, Expr point, int side, const Assignment& assignment) {
  constexpr int kLimitBits = 4096;
  Evaluator<Ball> balls = ballsAt(assignment, kLimitBits);
  const int endless = directionOfInfinity(point);
  // Special functions and towers of exponentials are out of reach at the nearest points.
  for (const int exponent : {100, 20}) {
    const auto at = [&](int multiple) {
      const Ball large(std::ldexp(1.2345, multiple * exponent), kLimitBits);
      return balls.boundValue(u, variable(), endless != 0 ? endless * large : balls(point) + side / large);
    };
    if (const std::optional<Estimate> limit = limitFromSamples(at(1), at(2), at(4))) return limit;
  }
  return std::nullopt;
}

}  // namespace integrum::core
