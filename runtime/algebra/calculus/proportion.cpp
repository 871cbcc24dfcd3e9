// Constant ratios and logarithmic derivatives.
#include "runtime/algebra/calculus/proportion.h"

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/hidden_zeros.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {

namespace {

// The value at 0 or 1, or null.
Expr valueAtSomePoint(Expr e) {
  for (const int point : {0, 1}) {
    try {
      return simplify(withoutHiddenZeros(substitute(e, variable(), point)));
    } catch (const Undefined&) {
      continue;
    }
  }
  return {};
}

// The fraction with a small denominator that a value such as Sin[2]/(Sin[1] Cos[1]) seems to be, or null.
Expr nearbyFraction(Expr e) {
  constexpr double kDenominator = 5040;
  constexpr double kLargest = 1e6;
  const Expr only[] = {e};
  const PointPair::Values values = PointPair(only)(e);
  if (!values || std::abs((*values)[0]) > kLargest) return {};
  return rational(std::llround((*values)[0].real() * kDenominator), std::llround(kDenominator));
}

// A common factor with radicals in it, or an identity between functions, escapes polynomial algebra.
Expr hiddenConstant(Expr e) {
  const auto [constant, rest] = splitFreeFactor(e);
  const Expr value = rest.has(kHasCall) ? nearbyFraction(rest) : valueAtSomePoint(rest);
  if (!value) return {};
  // Cross-multiplied, or a region where the divisor vanishes would not count against the identity.
  const Expr divisor = denominatorPart(rest);
  return isZero(rest * divisor - value * divisor) ? constant * value : Expr();
}

}  // namespace

Expr inSinesAndCosines(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return e;
  e = mapOperands(e, inSinesAndCosines);
  if (!isDirectTrigCall(e)) return e;
  const TrigFunction function = trigFunctionOf(e.builtin());
  const auto [sine, cosine] = powersOf(function.ratio);
  const auto of = [&](TrigRatio ratio) { return call(builtinOf({ratio, function.hyperbolic, false}), {e[0]}); };
  return power(of(TrigRatio::Sine), sine) * power(of(TrigRatio::Cosine), cosine);
}

PointPair::PointPair(ExprSpan expressions) {
  ExprVector parameters;
  collectParameters(list(expressions), parameters);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    // Square roots keep the values clear of the linear relations that would make coefficients vanish.
    points_[0].set(parameters[i], 0.4 + std::fmod(std::sqrt(7.3 + 11.9 * static_cast<double>(i)), 1.0));
  }
  points_[1] = points_[0];
  points_[0].set(variable(), {0.6137, 0.2291});
  points_[1].set(variable(), {0.4219, 0.3583});
}

PointPair::Values PointPair::operator()(Expr e) const {
  std::array<Complex, 2> values;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::optional<Complex> value = estimate(e, points_[i]);
    if (!value || !std::isnormal(std::norm(*value))) return std::nullopt;
    values[i] = *value;
  }
  return values;
}

bool mayBeProportional(const PointPair::Values& u, const PointPair::Values& v) {
  constexpr double kTolerance = 1e-6;
  return !u || !v || std::abs((*u)[0] / (*u)[1] * (*v)[1] / (*v)[0] - 1.0) < kTolerance;
}

Expr exactConstantRatio(Expr u, Expr v) {
  if (v == 0) return {};
  Expr ratio = u / v;
  if (ratio.dependent()) ratio = together(inSinesAndCosines(ratio));
  return ratio.isFree() ? simplify(ratio) : hiddenConstant(ratio);
}

Expr constantRatio(Expr u, Expr v) {
  if (u != 0 && splitFreeFactor(u).rest != splitFreeFactor(v).rest) {
    const Expr both[] = {u, v};
    const PointPair at(both);
    if (!mayBeProportional(at(u), at(v))) return {};
  }
  return exactConstantRatio(u, v);
}

Expr logarithmicDerivative(Expr u) {
  if (u.isFree()) return 0;
  if (u.isProduct()) {
    ExprVector terms;
    for (Expr part : u.operands()) terms.push_back(logarithmicDerivative(part));
    return sum(terms);
  }
  if (!u.isPower()) return derivative(u, variable()) / u;
  const Expr ofBase = u[1] * logarithmicDerivative(u[0]);
  return u[1].isFree() ? ofBase : ofBase + derivative(u[1], variable()) * call(Builtin::Log, {u[0]});
}

}  // namespace integrum::core
