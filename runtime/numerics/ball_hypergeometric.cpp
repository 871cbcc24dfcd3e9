// HypergeometricPFQ with one more upper than lower parameter, continued beyond the unit disc, where Arb stops.
//
// With theta = z d/dz, the function solves P(theta) F = z Q(theta) F for monic P and Q of one degree p. The state
// F, theta F, ..., theta^(p-1) F is carried along a path by Taylor series.
#include <flint/acb_hypgeom.h>

#include <algorithm>
#include <cmath>

#include "runtime/expr/arena.h"
#include "runtime/numerics/ball.h"

namespace integrum::core {
namespace {

using BallVector = std::vector<Ball>;

constexpr int kMostTaylorSteps = 100;
constexpr int kMostTaylorBits = 512;

Ball directSeries(std::span<const Ball> upper, std::span<const Ball> lower, const Ball& z) {
  Ball result = Ball::zero(z.bits());
  acb_hypgeom_pfq(result.get(), borrowedVector(upper).data(), static_cast<slong>(upper.size()),
                  borrowedVector(lower).data(), static_cast<slong>(lower.size()), z.get(), 0, z.bits());
  return result;
}

// Multiplies by theta + shift. The constant coefficient comes first.
void multiplyByShifted(BallVector& polynomial, const Ball& shift) {
  polynomial.insert(polynomial.begin(), 0);
  for (std::size_t i = 0; i + 1 < polynomial.size(); ++i) polynomial[i] = polynomial[i] + shift * polynomial[i + 1];
}

class HypergeometricPath {
 public:
  HypergeometricPath(std::span<const Ball> upper, std::span<const Ball> lower, Complex start, int bits)
      : at_(start, bits) {
    for (const Ball& a : upper) multiplyByShifted(q_, a);
    for (const Ball& b : lower) multiplyByShifted(p_, b - 1);
    // Each theta multiplies the kth term by k, which shifted parameters and pairs (2)_k/(1)_k express.
    Ball firstTerm = at_;
    BallVector above;
    BallVector below;
    for (const Ball& a : upper) firstTerm = firstTerm * (above.emplace_back(a + 1) - 1);
    for (const Ball& b : lower) firstTerm = firstTerm / (below.emplace_back(b + 1) - 1);
    state_.push_back(directSeries(upper, lower, at_));
    while (state_.size() < upper.size()) {
      state_.push_back(firstTerm * directSeries(above, below, at_));
      above.emplace_back(2);
      below.emplace_back(1);
    }
  }

  bool walkTo(const Ball& goal) {
    for (int step = 0; step < kMostTaylorSteps && value().isFinite(); ++step) {
      Arena::current().checkBudget();
      const Complex here = at_.midpoint();
      const Complex rest = goal.midpoint() - here;
      const double disc = 0.7 * std::min(std::abs(here), std::abs(1.0 - here));
      const bool arrives = std::abs(rest) + goal.radius() <= 0.49 * disc;
      stepTo(arrives ? goal : Ball(here + rest * (0.45 * disc / std::abs(rest)), at_.bits()), disc);
      if (arrives) return true;
    }
    return false;
  }

  const Ball& value() const { return state_[0]; }

 private:
  // The step is under half the radius of the disc. Gronwall's inequality bounds the state on the disc, and Cauchy's
  // then bounds the tail.
  void stepTo(const Ball& to, double disc) {
    const std::size_t order = state_.size();
    const double modulus = std::abs(at_.midpoint());
    double lastRow = 0;
    double largest = 0;
    for (std::size_t j = 0; j < order; ++j) {
      lastRow += (modulus + disc) * q_[j].modulusBound() + p_[j].modulusBound();
      largest = std::max(largest, state_[j].modulusBound());
    }
    const double growth = std::max(1.0, lastRow / (std::abs(1.0 - at_.midpoint()) - disc)) * disc / (modulus - disc);
    const int bits = std::min(at_.bits(), kMostTaylorBits);
    if (!(growth < 10 * bits)) return state_[0].widen(INFINITY);

    const Ball step = to - at_;
    const Ball overRest = reciprocalOf(1 - at_);
    const Ball relativeStep = step / at_;
    BallVector term = state_;
    term.emplace_back();  // Of theta^p F, which the equation gives.
    Ball carried;
    const int terms = bits + static_cast<int>(1.5 * growth) + 3;
    for (int k = 0; k < terms; ++k) {
      Ball byQ;
      Ball byP;
      for (std::size_t j = 0; j < order; ++j) {
        byQ = byQ + q_[j] * term[j];
        byP = byP + p_[j] * term[j];
      }
      term[order] = (carried + at_ * byQ - byP) * overRest;
      carried = (term[order] + byQ) * step;
      for (std::size_t j = 0; j < order; ++j) {
        term[j] = (term[j + 1] - term[j] * k) * relativeStep / (k + 1);
        state_[j] = state_[j] + term[j];
      }
    }
    for (Ball& part : state_) part.widen(std::ldexp(largest, -bits));
    at_ = to;
  }

  BallVector p_{0, 1};
  BallVector q_{1};
  BallVector state_;
  Ball at_;
};

}  // namespace

Ball continuedHypergeometric(std::span<const Ball> upper, std::span<const Ball> lower, const Ball& z) {
  const auto endsSeries = [](const Ball& a) { return acb_is_int(a.get()) != 0 && a.midpoint().real() <= 0; };
  if (upper.size() != lower.size() + 1 || z.modulusBound() < 0.9 ||
      std::any_of(upper.begin(), upper.end(), endsSeries)) {
    return directSeries(upper, lower, z);
  }
  const Complex goal = z.midpoint();
  const bool pastOne = goal.real() > 1 && std::abs(goal.imag()) < goal.real();
  if (pastOne && !z.isReal() && arb_contains_zero(acb_imagref(z.get())) != 0) return Ball::unknown();
  // The path keeps clear of 1, and reaches the cut from below.
  const Complex waypoint = pastOne ? Complex(1, arb_is_positive(acb_imagref(z.get())) != 0 ? 1 : -1) : goal;
  HypergeometricPath path(upper, lower, waypoint * (0.6 / std::abs(waypoint)), z.bits());
  if (pastOne && !path.walkTo(Ball(waypoint, z.bits()))) return Ball::unknown();
  return path.walkTo(z) ? path.value() : Ball::unknown();
}

}  // namespace integrum::core
