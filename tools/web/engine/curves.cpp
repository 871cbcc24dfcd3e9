#include "tools/web/engine/curves.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace integrum::web {
namespace {

using Point = std::vector<std::pair<std::string, std::complex<double>>>;

constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();

bool isIntegral(const Expression& e) { return e.kind() == Expression::Kind::Call && e.name() == "Int"; }

void collectParameters(const Expression& e, std::set<std::string>& names) {
  if (e.kind() == Expression::Kind::Symbol && isVariable(e)) names.insert(e.name());
  for (std::size_t i = 0; i < e.operandCount(); ++i) collectParameters(e.operand(i), names);
}

double realValue(const Expression& e, const Point& point) {
  constexpr double kRoundingError = 1e-9;
  try {
    const std::complex<double> value = e.evaluate(point);
    return std::abs(value.imag()) <= kRoundingError * std::abs(value.real()) ? value.real() : kNoValue;
  } catch (const Error&) {
    return kNoValue;
  }
}

double boundValue(const Expression& bound, const Point& point) {
  const std::string text = bound.toString();
  if (text == "Infinity") return std::numeric_limits<double>::infinity();
  if (text == "-Infinity") return -std::numeric_limits<double>::infinity();
  return realValue(bound, point);
}

}  // namespace

bool isVariable(const Expression& symbol) {
  try {
    symbol.derivative(symbol);  // It refuses a constant.
    return true;
  } catch (const Error&) {
    return false;
  }
}

bool Curves::exist(const Result& result) {
  return result.hasExpression() && isIntegral(result.question()) && !isIntegral(result.question().operand(0));
}

Curves::Curves(Context& context, const Result& result, std::string assumptions)
    : assumptions_(std::move(assumptions)),
      integrand_(result.integrand()),
      range_(result.question().operand(1)),
      variable_(result.variable().name()) {
  const Result indefinite = range_ == result.variable() ? result : context.integrate(integrand_, result.variable());
  if (indefinite.status() != Status::Solved) return;
  antiderivative_ = indefinite.expression();
  try {
    slope_ = antiderivative_->derivative(result.variable());
  } catch (const Error&) {
    slope_.reset();
  }
}

bool Curves::allows(const Values& values) const {
  if (assumptions_.empty()) return true;
  Context trial;
  try {
    trial.assume(assumptions_);
    for (const auto& [name, value] : values) trial.assume(name + " == " + std::to_string(value));
    return true;
  } catch (const Error&) {
    return false;
  }
}

Values Curves::parameters() const {
  std::set<std::string> names;
  collectParameters(integrand_, names);
  collectParameters(range_, names);
  names.erase(variable_);

  // Answers often divide by a - b, so a value that has been taken goes to the back.
  std::vector<double> candidates = {2, 1, 3, 1.5, 4, 0.5, 2.5, 5, 0.25, 10, -1, -2, -0.5, -3, -10, 0};
  Values values;
  for (const std::string& name : names) {
    auto chosen = std::ranges::find_if(candidates, [&](double candidate) {
      Values trial = values;
      trial.emplace_back(name, candidate);
      return allows(trial);
    });
    if (chosen == candidates.end()) chosen = candidates.begin();
    values.emplace_back(name, *chosen);
    std::rotate(chosen, chosen + 1, candidates.end());
  }
  return values;
}

Samples Curves::sample(const Values& parameters, const std::vector<double>& points) const {
  Point point(parameters.begin(), parameters.end());
  constexpr double kTolerance = 1e-6;
  Samples samples;
  samples.isAssumed = allows(parameters);
  if (range_.operandCount() == 3) {
    samples.bounds = {boundValue(range_.operand(1), point), boundValue(range_.operand(2), point)};
  }
  point.emplace_back(variable_, 0);
  for (const double x : points) {
    point.back().second = x;
    const double height = realValue(integrand_, point);
    samples.integrand.push_back(height);
    if (!antiderivative_ || !samples.isAssumed) continue;
    // It may rest on conditions that `allows` does not see: those in the integrand's text, and those on the variable.
    const bool isWrong = slope_ && std::abs(realValue(*slope_, point) - height) > kTolerance * (1 + std::abs(height));
    samples.antiderivative.push_back(isWrong ? kNoValue : realValue(*antiderivative_, point));
  }
  return samples;
}

}  // namespace integrum::web
