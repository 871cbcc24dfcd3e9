// Takahasi and Mori's double-exponential quadrature, and limits from points that are extremely near.
#include "runtime/numerics/estimates.h"

#include <cmath>
#include <numbers>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"

namespace integrum::core {
namespace {

constexpr int kQuadratureBits = 320;  // Tells the outermost nodes, 2^-200 from an end, from the end itself.
constexpr double kOutermostNode = 4.5;
constexpr int kMostHalvings = 7;
constexpr double kSettled = 1e-10;  // Relative to the integral of the modulus.

Evaluator<Ball> ballsAt(const Assignment& assignment, int bits) {
  return Evaluator<Ball>({.assignment = &assignment, .bits = bits});
}

// The integral from `start`, to `start + step` or else without end in the direction of `step`.
std::optional<Estimate> quadrature(Expr integrand, const Ball& start, const Ball& step, bool endless,
                                   Evaluator<Ball>& balls) {
  const auto sample = [&](double t) {
    Arena::current().checkBudget();
    const double rate = endless ? std::numbers::pi / 2 : std::numbers::pi;
    const Ball grown(std::exp(rate * std::sinh(t)), kQuadratureBits);
    const Ball place = endless ? grown : grown / (1 + grown);
    const Ball weight = rate * std::cosh(t) * (endless ? grown : place / (1 + grown));
    const Ball term = balls.boundValue(integrand, variable(), start + step * place) * step * weight;
    return term.isFinite() ? Estimate{term.midpoint(), term.radius()} : Estimate{0, INFINITY};
  };
  const double tails = std::abs(sample(kOutermostNode).value) + std::abs(sample(-kOutermostNode).value);
  Estimate total;
  double moduli = 0;
  Complex previous;
  double width = 0.5;
  for (int halvings = 0; halvings <= kMostHalvings; ++halvings, width /= 2) {
    const auto last = static_cast<int>(kOutermostNode / width);
    for (int node = -last; node <= last; ++node) {
      if (halvings > 0 && node % 2 == 0) continue;
      const Estimate term = sample(node * width);
      total = {total.value + term.value, total.error + term.error};
      moduli += std::abs(term.value);
    }
    const double allowed = kSettled * moduli * width;
    if (!std::isfinite(allowed) || !(total.error * width + tails <= allowed)) return std::nullopt;
    if (halvings > 1 && std::abs(total.value * width - previous) <= allowed)
      return Estimate{total.value * width, 2 * allowed};
    previous = total.value * width;
  }
  return std::nullopt;
}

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
  Evaluator<Ball> balls = ballsAt(assignment, kQuadratureBits);
  if (directionOfInfinity(lower) == 0) {
    const int endless = directionOfInfinity(upper);
    return quadrature(integrand, balls(lower), endless != 0 ? Ball(endless) : balls(upper - lower), endless != 0,
                      balls);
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
