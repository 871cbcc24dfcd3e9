// Writes an operator and its result in terms of NIntegrate and NLimit, and compares them at sample points.
#include "runtime/check/operator_check.h"

#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/interval/convergence.h"
#include "runtime/numerics/estimates.h"
#include "runtime/numerics/sampling.h"
#include "runtime/quadrature/rigorous.h"

namespace integrum::core {
namespace {

constexpr double kTolerance = 1e-7;
constexpr int kCheckedBits = 30;
constexpr int kPointsWanted = 3;

bool isNamedCall(Expr e, std::string_view name) { return e.isCall() && e.head().isSymbol() && e.head().name() == name; }

Expr inNumericalTerms(Expr e, WorkOut* workOut) {
  if (!e.has(kHasIntegral)) return e;
  const DeclaredOperator* declared = operatorOf(e);
  const bool isOpen = e.isCall(Builtin::Int) || e.isCall(Builtin::Subst) || e.isCall(Builtin::Operator);
  if (isOpen && (declared == nullptr || !declared->value)) {
    const Expr worked = workOut == nullptr ? Expr() : workOut(e);
    if (!worked) throw Undefined("an inner integral or operator cannot be worked out");
    return worked;
  }
  const Expr inner = mapOperands(e, [&](Expr operand) { return inNumericalTerms(operand, workOut); });
  if (declared == nullptr || !isOperatorCall(inner)) return inner;
  const Expr value = declared->value(operandsOfOperator(inner));
  if (!value) throw Undefined("the declaration gives no value");
  if (value.has(kHasIntegral)) throw Undefined("the declared value holds an operator");
  return value;
}

bool agree(const Estimate& a, const Estimate& b) {
  const double size = std::max(std::abs(a.value), std::abs(b.value));
  return a.infinite == b.infinite && std::abs(a.value - b.value) <= kTolerance * size + 3 * (a.error + b.error);
}

// Gives the value of an expression that may hold NIntegrate and NLimit.
class Estimator {
 public:
  explicit Estimator(Assignment point) : point_(std::move(point)) {}

  std::optional<Estimate> operator()(Expr e) {
    if (const int direction = directionOfInfinity(e); direction != 0) return Estimate{direction, 0, true};
    if (isNamedCall(e, "NIntegrate")) return integralOf(e);
    if (isNamedCall(e, "NLimit")) return limitOf(e);
    std::vector<std::pair<Expr, Estimate>> parts;
    const Expr plain = withPartsNamed(e, parts);
    Assignment point = point_;
    for (const auto& [name, part] : parts) point.set(name, part.value);
    const std::optional<Complex> value = plain ? evaluate(plain, point) : std::nullopt;
    if (!value) return std::nullopt;
    Estimate estimate{*value};
    for (const auto& [name, part] : parts) {
      point.set(name, part.value + part.error + 1e-14 * std::abs(part.value));
      estimate.error += std::abs(evaluate(plain, point).value_or(INFINITY) - *value);
      point.set(name, part.value);
    }
    return std::isfinite(estimate.error) ? std::optional(estimate) : std::nullopt;
  }

  bool foundNoLimit() const { return foundNoLimit_; }

 private:
  // Null if a part has no finite estimate.
  Expr withPartsNamed(Expr e, std::vector<std::pair<Expr, Estimate>>& parts) {
    if (isNamedCall(e, "NIntegrate") || isNamedCall(e, "NLimit")) {
      const std::optional<Estimate> part = (*this)(e);
      if (!part || part->infinite) return {};
      return parts.emplace_back(symbol("$part" + std::to_string(parts.size())), *part).first;
    }
    ExprVector operands;
    for (const Expr operand : e.operands()) {
      operands.push_back(withPartsNamed(operand, parts));
      if (!operands.back()) return {};
    }
    return e.isAtom() ? e : withOperands(e, operands);
  }

  std::optional<Estimate> integralOf(Expr e) const {
    if (e.size() != 2 || !e[1].isCall(Builtin::List) || e[1].size() != 3 || e[1][0] != variable()) {
      throw Undefined("NIntegrate has the form NIntegrate[u, {x, a, b}]");
    }
    if (const std::optional<Estimate> quick = estimateIntegral(e[0], e[1][1], e[1][2], point_)) return quick;
    Expr integral = list({e[0], e[1][1], e[1][2]});
    for (const auto& [name, value] : point_.values) {
      if (name != variable()) integral = substitute(integral, name, realMidpointOf(value.real()));
    }
    const Interval interval{integral[1], integral[2]};
    if (!convergenceOf(integral[0], interval).converges) return std::nullopt;
    const Ball value = integralAsBall(integral[0], interval, kCheckedBits);
    return value.radius() < kTolerance ? std::optional(Estimate{value.midpoint(), value.radius()}) : std::nullopt;
  }

  std::optional<Estimate> limitOf(Expr e) {
    if (e.size() < 2 || !e[1].isCall(Builtin::Rule) || e[1][0] != variable()) {
      throw Undefined("NLimit has the form NLimit[u, x -> a] or NLimit[u, x -> a, side]");
    }
    const Expr side = e.size() > 2 ? e[2] : 0;
    if (side != 0 && side != 1 && side != -1) throw Undefined("the side of a limit is 1, -1, or 0 for both");
    const std::optional<Estimate> first = estimateLimit(e[0], e[1][1], side == -1 ? -1 : 1, point_);
    if (!first || side != 0 || directionOfInfinity(e[1][1]) != 0) return first;
    const std::optional<Estimate> below = estimateLimit(e[0], e[1][1], -1, point_);
    if (below && agree(*first, *below)) return first;
    foundNoLimit_ |= below.has_value();
    return std::nullopt;
  }

  Assignment point_;
  bool foundNoLimit_ = false;
};

// The first attempts have all parameters positive, where most integrals converge.
Assignment samplePoint(ExprSpan parameters, int attempt, const CheckOptions& options) {
  Assignment point;
  const std::uint64_t key = mixKeys(options.seed, attempt);
  for (const Expr parameter : parameters) {
    const std::uint64_t own = mixKeys(key, parameter.hash());
    const bool negative = attempt % 3 == 1 ? (own >> 7 & 1) != 0 : attempt == 2;
    point.set(parameter, (negative ? -1 : 1) * drawBetween(own, 0.3, 2.5));
  }
  point.set(variable(), drawBetween(key, 0.3, 2.5));
  for (const auto& [name, value] : options.fixed.values) point.set(name, value);
  return point;
}

CheckResult compareSides(Expr wanted, Expr found, const CheckOptions& options) {
  ExprVector parameters;
  collectParameters(list({wanted, found}), parameters);
  CheckResult result{.reason = "no point could be evaluated"};
  const int attempts = parameters.empty() ? 2 : 2 * options.points;
  for (int attempt = 0; attempt < attempts && result.pointsPassed < kPointsWanted; ++attempt) {
    const Assignment point = samplePoint(parameters, attempt, options);
    Estimator ofWanted(point);
    const std::optional<Estimate> left = ofWanted(wanted);
    const std::optional<Estimate> right = left || ofWanted.foundNoLimit() ? Estimator(point)(found) : std::nullopt;
    if (!right) continue;
    if (left && agree(*left, *right)) {
      result = {Verdict::Right, result.pointsPassed + 1};
      continue;
    }
    const auto shown = [](const Estimate& e) { return e.infinite ? Complex(INFINITY * e.value.real()) : e.value; };
    return {Verdict::Wrong,
            result.pointsPassed,
            left ? "the result differs from the operator's value" : "the two sides have different limits",
            point,
            left ? shown(*left) : NAN,
            shown(*right),
            true};
  }
  return result;
}

}  // namespace

CheckResult checkOperator(Expr call, Expr result, const CheckOptions& options, WorkOut* workOut) {
  try {
    const DeclaredOperator* declared = operatorOf(call);
    if (declared == nullptr) throw Undefined("the operator is not declared");
    const Expr found = inNumericalTerms(result, workOut);
    if (declared->value) return compareSides(inNumericalTerms(call, workOut), found, options);
    ExprVector arguments = operandsOfOperator(call);
    arguments.push_back(found);
    const Expr sides = declared->equation(arguments);
    if (!sides) throw Undefined("the declaration gives no equation");
    return compareSides(inNumericalTerms(sides[1], workOut), inNumericalTerms(sides[0], workOut), options);
  } catch (const Undefined& error) {
    return {.reason = error.what()};
  } catch (const LimitReached& error) {
    if (error.limit() == Limit::Cancelled) throw;
    return {.reason = error.what()};
  }
}

}  // namespace integrum::core
