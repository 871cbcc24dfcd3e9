// F_D by its series near the origin, and elsewhere by Euler's integral, summed as a chain of such series.
#include "runtime/numerics/lauricella.h"

#include <algorithm>
#include <array>
#include <vector>

#include "runtime/expr/arena.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostBinomialFactors = 4;  // Two, and the two ends of Euler's integral.
constexpr int kMostSeriesTerms = 4000;
constexpr int kMostPathSteps = 150;
constexpr double kSeriesReach = 0.8;
constexpr double kStepRatio = 0.36;  // Of the distance to a singularity; about the least work for a given path.

// The index of the last term of a series with this upper parameter, or -1 if it has no end.
template <class Number>
long lastTermFor(const Number& parameter) {
  return std::max(-parameter.apparentInteger().value_or(1), -1L);
}

// The product g of the factors has g'/g = sum(order*argument/(1 - argument*t)), which gives each coefficient from one
// running sum a factor. The coefficients are at most those of (1 - largest argument*t)^-sum|order|: the tail bound.
template <class Number>
Number lauricellaSeries(const Number& a, const Number& c, std::span<const BinomialFactor<Number>> factors) {
  double reach = 0;
  double orders = 0;
  for (const auto& factor : factors) {
    reach = std::max(reach, factor.argument.modulusBound());
    orders += factor.order.modulusBound();
  }
  const double aBound = a.modulusBound();
  const double cShortfall = std::max(0.0, c.radius() - c.midpoint().real());
  const double tolerance = std::ldexp(1, -std::min(a.bits(), 900));
  const long last = lastTermFor(a);
  std::array<Number, kMostBinomialFactors> running;
  Number coefficient(1, a.bits());
  Number weight = coefficient;
  Number total = coefficient;
  double majorant = 1;
  for (int index = 0; index < kMostSeriesTerms; ++index) {
    if (index == last) return total;
    const double k = index;
    if (index % 4 == 0 && k > cShortfall) {
      const double ratio = reach * std::max(1.0, (orders + k) / (k + 1)) * (k + aBound) / (k - cShortfall);
      const double tail = 2 * majorant * weight.modulusBound() / (1 - ratio);
      if (!total.isFinite()) break;
      if (ratio < 1 && tail < tolerance) {
        total.widen(tail);
        return total;
      }
    }
    Number slope;
    for (std::size_t i = 0; i < factors.size(); ++i) {
      running[i] = factors[i].argument * (running[i] + coefficient);
      slope = slope + factors[i].order * running[i];
    }
    coefficient = slope / (k + 1);
    weight = weight * ((a + k) / (c + k));
    total = total + weight * coefficient;
    majorant *= reach * (orders + k) / (k + 1);
  }
  return Number::unknown();
}

// The integral of t^(a-1) (1-t)^(c-a-1) times the factors. Termwise integration at the ends continues it in a and c.
template <class Number>
class EulerIntegral {
 public:
  EulerIntegral(const Number& a, const Number& c, std::span<const BinomialFactor<Number>> factors) : bits_(a.bits()) {
    lines_.push_back({0, 1, a - 1, 0});
    lines_.push_back({1, -1, c - a - 1, 1});
    for (const auto& [argument, order] : factors) {
      if (argument.apparentInteger() == 1) {
        lines_[1].exponent = lines_[1].exponent - order;
      } else if (argument.midpoint() != 0.0) {
        lines_.push_back({1, -argument, -order, 1.0 / argument.midpoint()});
      }
    }
  }

  Number value() const {
    const Complex meeting = meetingPoint();
    return fromEnd(0, meeting) - fromEnd(1, meeting);
  }

 private:
  // (offset + slope*t)^exponent.
  struct Line {
    Number offset;
    Number slope;
    Number exponent;
    Complex zero;
  };

  // The path passes below a singularity between 0 and 1, but above any that lies below the axis.
  Complex meetingPoint() const {
    bool blocked = false;
    double steepest = 1;
    for (const Line& line : lines_) {
      const Complex zero = line.zero;
      blocked |= line.slope.isReal() && zero.real() > 0 && zero.real() < 1;
      if (zero.imag() < 0 && zero.real() > 0) steepest = std::min(steepest, -zero.imag() / zero.real());
    }
    return {0.5, blocked ? -steepest / 4 : 0};
  }

  Number fromEnd(std::size_t end, Complex goal) const {
    Number total;
    Complex from = lines_[end].zero;
    const Line* vanishing = &lines_[end];
    for (int step = 0; step < kMostPathSteps && total.isFinite(); ++step) {
      Arena::current().poll();
      double room = 1;
      for (const Line& line : lines_) {
        if (&line != vanishing) room = std::min(room, kStepRatio * std::abs(line.zero - from));
      }
      const double distance = std::abs(goal - from);
      const Complex to = distance <= 1.4 * room ? goal : from + (goal - from) * (room / distance);
      total = total + piece(Number(from, bits_), Number(to, bits_), vanishing);
      if (to == goal) return total;
      from = to;
      vanishing = nullptr;
    }
    return Number::unknown();
  }

  Number piece(const Number& from, const Number& to, const Line* vanishing) const {
    const Number length = to - from;
    const Number first = vanishing ? vanishing->exponent + 1 : Number(1, bits_);
    Number scale = length / first;
    std::array<BinomialFactor<Number>, kMostBinomialFactors> factors;
    std::size_t count = 0;
    for (const Line& line : lines_) {
      if (line.exponent.isExactlyZero()) continue;
      const Number base = line.offset + line.slope * (&line == vanishing ? to : from);
      scale = scale * principalPower(base, line.exponent);
      if (&line != vanishing) factors[count++] = {-line.slope * length / base, -line.exponent};
    }
    return scale * lauricellaSeries<Number>(first, first + 1, {factors.data(), count});
  }

  int bits_;
  std::vector<Line> lines_;
};

}  // namespace

template <class Number>
Number lauricellaValue(const Number& a, const Number& c, std::span<const BinomialFactor<Number>> factors) {
  const auto isNear = [](const auto& factor) { return factor.argument.modulusBound() <= kSeriesReach; };
  if (lastTermFor(a) >= 0 || std::all_of(factors.begin(), factors.end(), isNear))
    return lauricellaSeries(a, c, factors);
  if (lastTermFor(c - a) < 0) {
    return gammaOf(c) / (gammaOf(a) * gammaOf(c - a)) * EulerIntegral<Number>(a, c, factors).value();
  }
  // The integral has a pole here, but t -> 1-t turns the function into a polynomial.
  Number scale = 1;
  std::vector<BinomialFactor<Number>> reflected;
  for (const auto& [argument, order] : factors) {
    scale = scale * principalPower(1 - argument, -order);
    reflected.push_back({argument / (argument - 1), order});
  }
  return scale * lauricellaSeries<Number>(c - a, c, reflected);
}

template Rough lauricellaValue(const Rough&, const Rough&, std::span<const BinomialFactor<Rough>>);
template Ball lauricellaValue(const Ball&, const Ball&, std::span<const BinomialFactor<Ball>>);

}  // namespace integrum::core
