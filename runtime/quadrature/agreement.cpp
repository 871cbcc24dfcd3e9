// An estimate in doubles may confirm a value, but only balls overrule it when they can.
#include "runtime/quadrature/agreement.h"

#include <algorithm>

#include "runtime/expr/errors.h"
#include "runtime/interval/convergence.h"
#include "runtime/interval/enclosure.h"
#include "runtime/numerics/estimates.h"
#include "runtime/quadrature/rigorous.h"

namespace integrum::core {
namespace {

constexpr int kComparedBits = 40;

Agreement compareWithArb(Expr integrand, const Interval& interval, Expr value) {
  const Convergence convergence = convergenceOf(integrand, interval);
  if (!convergence.converges) return convergence.divergence ? Agreement::Refuted : Agreement::Open;
  const Ball integral = integralAsBall(integrand, interval, kComparedBits);
  const Ball claimed = ballOfConstant(value, 512);
  if (!integral.isFinite() || !claimed.isFinite()) return Agreement::Open;
  const Ball difference = integral - claimed;
  if (!difference.containsZero())
    return difference.isBelow(integral, kComparedBits) ? Agreement::Confirmed : Agreement::Refuted;
  return difference.isBelow(claimed.containsZero() ? 1 : claimed, kComparedBits / 2) ? Agreement::Confirmed
                                                                                     : Agreement::Open;
}

Agreement compareNumbersWithQuadrature(Expr integrand, const Interval& interval, Expr value, Scrutiny scrutiny) {
  const std::optional<Estimate> guess = estimateIntegral(integrand, interval.lower, interval.upper, {});
  if (!guess && scrutiny == Scrutiny::Glance) return Agreement::Open;
  const auto fits = [&](const std::optional<Complex>& claimed) {
    return guess && claimed && std::abs(*claimed - guess->value) <= 1e-9 * std::abs(*claimed) + 10 * guess->error;
  };
  if (fits(estimate(value, {}))) return Agreement::Confirmed;
  const std::optional<Complex> claimed = evaluate(value, {});
  if (fits(claimed)) return Agreement::Confirmed;
  const Agreement verdict = compareWithArb(integrand, interval, value);
  return verdict == Agreement::Open && guess && claimed ? Agreement::Refuted : verdict;
}

}  // namespace

Agreement compareWithQuadrature(Expr integrand, const Interval& interval, Expr value, Scrutiny scrutiny) {
  const Expr all = list({integrand, interval.lower, interval.upper, value});
  if (holdsUnknownFunction(all) || contains(all, Builtin::DiracDelta)) return Agreement::Open;
  ExprVector parameters;
  collectParameters(all, parameters);
  if (parameters.empty()) return compareNumbersWithQuadrature(integrand, interval, value, scrutiny);
  std::size_t confirmed = 0;
  const std::vector<ExprVector> rows = sampleValues(parameters, scrutiny == Scrutiny::Glance ? 3 : 8);
  for (const ExprVector& row : rows) {
    try {
      const Expr at = substitute(all, parameters, row);
      const Agreement here = compareNumbersWithQuadrature(at[0], {at[1], at[2]}, at[3], scrutiny);
      if (here == Agreement::Refuted) return here;
      if (here == Agreement::Confirmed) ++confirmed;
    } catch (const Undefined&) {
      continue;  // These values are special ones.
    }
  }
  return 4 * confirmed > 3 * rows.size() ? Agreement::Confirmed : Agreement::Open;
}

}  // namespace integrum::core
