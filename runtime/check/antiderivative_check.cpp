// The sample points of the check, and the ladder from doubles to balls that settles each of them.
#include "runtime/check/antiderivative_check.h"

#include <cstdio>
#include <limits>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/check/real_axis.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"
#include "runtime/numerics/sampling.h"

namespace integrum::core {
namespace {

enum class Comparison { Equal, Different, Unsettled };
enum class Definedness { Defined, Undefined, Unknown };

constexpr int kSparePoints = 4;           // Near the origin, for points that could not be settled.
constexpr int kRealPointsPerPoint = 4;    // On the real axis, each piece between two steps is a function of its own.
constexpr double kRoughTolerance = 1e-9;  // Relative to the integrand, as are the next two.
constexpr double kLargestRoughError = 1e-7;
constexpr int kAgreeingBits = 50;
constexpr int kMostSpecialBits = 256;

class AntiderivativeChecker {
 public:
  AntiderivativeChecker(Expr integrand, Expr antiderivative, Expr symbol, const CheckOptions& options)
      : integrand_(integrand), antiderivative_(antiderivative), symbol_(symbol), options_(options) {
    collectParameters(list({integrand, antiderivative}), parameters_);
    if (symbol != variable() && (integrand.dependent() || antiderivative.dependent()))
      parameters_.push_back(variable());
    if (options.real || holdsRealFunction(integrand) || holdsRealFunction(antiderivative)) {
      realSamples_.emplace(list({integrand, antiderivative}), options.seed, options.nearOrigin);
      integrand_ = withoutDiracDeltas(integrand);
      antiderivative_ = withoutDiracDeltas(antiderivative);
    }
  }

  CheckResult run() {
    if (isNowhereDefined()) return finished(Verdict::Wrong, "the antiderivative is undefined");
    slope_ = derivative(antiderivative_, symbol_);
    for (int attempt = 0; attempt < attempts() && result_.pointsPassed < wantedPoints(); ++attempt) {
      moveTo(attempt);
      if (options_.real && isRealAt(integrand_, point_) != true) continue;
      if (options_.real && isComplexAtPoint()) return finished(Verdict::Wrong, "the antiderivative is not real");
      if (realSamples_ && dividesByZeroAtPoint()) return finished(Verdict::Wrong, "the antiderivative is undefined");
      const Comparison comparison = comparedAtPoint();
      if (comparison == Comparison::Different)
        return finished(Verdict::Wrong, "the derivative differs from the integrand");
      if (comparison == Comparison::Equal) ++result_.pointsPassed;
    }
    return result_.pointsPassed > 0 ? finished(Verdict::Right, "")
                                    : finished(Verdict::Unchecked, "no point could be evaluated");
  }

 private:
  int wantedPoints() const { return options_.points * (realSamples_ ? kRealPointsPerPoint : 1); }
  int attempts() const { return wantedPoints() * (options_.real ? 2 : 1) + kSparePoints; }

  // A divisor such as 1 + Sign[x] is zero between two steps. Doubles keep this to points where values are moderate.
  bool dividesByZeroAtPoint() {
    rough_.restart(settings(StandIns::None));
    const Rough wanted = rough_(integrand_);
    if (!wanted.isFinite() || !wanted.isReal() || definednessOf(antiderivative_) != Definedness::Undefined)
      return false;
    result_.wantedValue = wanted.midpoint();
    result_.foundValue = std::numeric_limits<double>::quiet_NaN();
    return true;
  }

  bool isComplexAtPoint() {
    if (options_.mayBeComplex || antiderivative_.has(kHasIntegral)) return false;
    if (isRealAt(antiderivative_, point_) != false) return false;
    result_.notReal = true;
    result_.wantedValue = estimate(integrand_, point_).value_or(0);
    result_.foundValue = estimate(antiderivative_, point_).value_or(0);
    return true;
  }

  CheckResult finished(Verdict verdict, const char* reason) {
    result_.verdict = verdict;
    result_.reason = reason;
    if (verdict == Verdict::Wrong) result_.point = point_;
    return result_;
  }

  // Attempts come in pairs with opposite signs: all alike, then alternating, then at random.
  void moveTo(int attempt) {
    constexpr Complex kQuadrants[] = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, -1}};
    const std::uint64_t key = mixKeys(options_.seed, attempt);
    const int pair = attempt < options_.points ? attempt / 2 : (attempt - options_.points) / 2;
    point_.values.clear();
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
      const std::uint64_t pattern = pair < 2 ? pair * i : mixKeys(mixKeys(options_.seed, pair), i);
      const double size = drawBetween(mixKeys(key, parameters_[i].hash()), 0.3, 2.5);
      point_.values.emplace_back(parameters_[i], ((pattern + attempt) & 1) != 0 ? -size : size);
    }
    const bool far = !options_.nearOrigin && (attempt + attempt / 2 + options_.seed) % 2 != 0;
    const double across = drawBetween(mixKeys(key, 0), far ? 1.05 : 0.2, far ? 2.3 : 0.75);
    const double up = drawBetween(mixKeys(key, 1), 0.05, 0.65);
    const Complex quadrant = kQuadrants[(attempt + options_.seed / 2) % std::size(kQuadrants)];
    const double reach = attempt < options_.points ? 1 : 0.1;
    point_.set(symbol_, reach * Complex(across * quadrant.real(), up * quadrant.imag()));
    if (realSamples_) point_.set(symbol_, realSamples_->at(attempt));
    for (const auto& [name, value] : options_.fixed.values) point_.set(name, value);
  }

  EvaluationSettings settings(StandIns standIns, int bits = 0) const {
    return {&point_, FreeSymbols::Positive, options_.seed, 1, standIns, bits};
  }

  Definedness definednessOf(Expr e) {
    // Stand-ins are complex, and have no Floor.
    const StandIns standIns = realSamples_ ? StandIns::None : StandIns::All;
    rough_.restart(settings(standIns));
    if (rough_(e).isFinite()) return Definedness::Defined;
    for (const int bits : kPrecisionLadder) {
      balls_.restart(settings(standIns, bits));
      if (balls_(e).isFinite()) return Definedness::Defined;
    }
    const bool outOfReach = realSamples_ && balls_.notes().usedSpecialFunction;
    return balls_.notes().unsupported || outOfReach ? Definedness::Unknown : Definedness::Undefined;
  }

  // Differentiation can cancel a hidden zero, as in x^n/n, so the antiderivative is looked at itself.
  bool isNowhereDefined() {
    int witness = -1;
    for (int attempt = attempts() - 1; attempt >= 0; --attempt) {
      moveTo(attempt);
      if (definednessOf(antiderivative_) != Definedness::Undefined) return false;
      if (definednessOf(integrand_) == Definedness::Defined) witness = attempt;
    }
    if (witness < 0) return false;
    moveTo(witness);
    constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();
    result_.wantedValue = evaluate(integrand_, point_).value_or(kNotANumber);
    result_.foundValue = kNotANumber;
    return true;
  }

  Comparison comparedAtPoint() {
    if (standIns_ != StandIns::None) {
      const Comparison formal = comparedWith(standIns_);
      if (formal == Comparison::Equal || !usedStandIn_) return formal;
      if (formal == Comparison::Different) standIns_ = StandIns::None;
    }
    return comparedWith(StandIns::None);
  }

  Comparison comparedWith(StandIns standIns) {
    if (agreesInDoubles(standIns)) return Comparison::Equal;
    for (const int bits : kPrecisionLadder) {
      balls_.restart(settings(standIns, bits));
      const Ball wanted = balls_(integrand_);
      const Ball found = balls_(slope_);
      const Ball gap = found - wanted;
      usedStandIn_ = balls_.notes().usedStandIn;
      if (gap.isFinite() && !gap.containsZero()) {
        result_.wantedValue = wanted.midpoint();
        result_.foundValue = found.midpoint();
        return Comparison::Different;
      }
      if (gap.isBelow(wanted, kAgreeingBits)) return Comparison::Equal;
      if (bits == std::end(kPrecisionLadder)[-1] || (bits >= kMostSpecialBits && balls_.notes().usedSpecialFunction)) {
        return wanted.containsZero() && gap.isBelow(1, bits / 2) ? Comparison::Equal : Comparison::Unsettled;
      }
    }
    return Comparison::Unsettled;
  }

  // Rounding must explain the gap, and must itself be too small to hide a fault.
  bool agreesInDoubles(StandIns standIns) {
    rough_.restart(settings(standIns));
    const Rough wanted = rough_(integrand_);
    const Rough gap = rough_(slope_) - wanted;
    return gap.isFinite() && gap.size() <= 2 * gap.radius() && gap.size() <= kRoughTolerance * wanted.size() &&
           gap.radius() <= kLargestRoughError * wanted.size();
  }

  Expr integrand_;
  Expr antiderivative_;
  Expr symbol_;
  Expr slope_;
  const CheckOptions& options_;
  ExprVector parameters_;
  std::optional<RealSamples> realSamples_;
  Assignment point_;
  StandIns standIns_ = StandIns::AllButHypergeometric;
  bool usedStandIn_ = false;
  Evaluator<Rough> rough_;
  Evaluator<Ball> balls_;
  CheckResult result_;
};

std::string complexText(Complex z) {
  if (std::isnan(z.real())) return "undefined";
  char text[64];
  if (z.imag() == 0) {
    std::snprintf(text, sizeof text, "%.12g", z.real());
  } else {
    std::snprintf(text, sizeof text, "%.12g%+.12g*I", z.real(), z.imag());
  }
  return text;
}

CheckResult uncheckedFor(const std::exception& error) {
  CheckResult result;
  result.reason = error.what();
  return result;
}

}  // namespace

CheckResult checkAntiderivative(Expr integrand, Expr antiderivative, Expr variable, const CheckOptions& options) {
  try {
    return AntiderivativeChecker(integrand, antiderivative, variable, options).run();
  } catch (const Undefined& error) {
    return uncheckedFor(error);
  } catch (const LimitReached& error) {
    if (error.limit() == Limit::Cancelled) throw;
    return uncheckedFor(error);
  }
}

std::string describe(const CheckResult& result) {
  if (result.verdict == Verdict::Right) return "agrees at " + std::to_string(result.pointsPassed) + " points";
  if (result.verdict == Verdict::Unchecked) return result.reason;
  std::string text = result.reason;
  const char* separator = " at ";
  for (const auto& [name, value] : result.point.values) {
    if (!name.isSymbol()) continue;
    text.append(std::exchange(separator, ", ")).append(name.name()).append(" = ").append(complexText(value));
  }
  return text + (result.ofOperator ? ": wanted " : ": integrand ") + complexText(result.wantedValue) +
         (result.ofOperator || result.notReal ? ", found " : ", derivative ") + complexText(result.foundValue);
}

}  // namespace integrum::core
