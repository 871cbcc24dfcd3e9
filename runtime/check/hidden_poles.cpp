// Only branch cuts can make a sum vanish on a region without vanishing everywhere, so only those sums are sampled.
#include "runtime/check/hidden_poles.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/numerics/evaluate.h"

namespace integrum::core {
namespace {

constexpr std::uint64_t kSignPatterns = 8;

// Sqrt[2], Sqrt[a] and Sqrt[a + b x] have one algebraic relation for all signs; Sqrt[a b] and Sqrt[a^2] do not.
bool dependsOnSigns(Expr e) {
  if (!e.has(kHasRadical) || !(e.has(kHasParameter) || e.dependent())) return false;
  if (e.isPower() && !e[1].isInteger() && !e[0].isAtom()) {
    const bool linear = e[0].isSum() && std::ranges::any_of(e[0].operands(), &Expr::isAtom) && e[0].size() == 2;
    if (!linear) return true;
  }
  return std::ranges::any_of(e.operands(), dependsOnSigns);
}

bool holdsInverseFunction(Expr e) {
  if (!e.has(kNotAlgebraic)) return false;
  return e.isCall(Builtin::Log) || isInverseTrigCall(e) || std::ranges::any_of(e.operands(), holdsInverseFunction);
}

// As ArcTan[Tan[x]] - x and Log[x^2] - 2 Log[x] are.
bool mayBePiecewiseConstant(Expr sum) {
  return std::ranges::count_if(sum.operands(), &Expr::dependent) > 1 && holdsInverseFunction(sum);
}

void collectSuspectDivisors(Expr e, ExprMap<bool>& seen, ExprVector& divisors) {
  if (!(e.has(kHasRadical) || e.has(kNotAlgebraic)) || std::exchange(seen[e], true)) return;
  const bool singularAtZero = (e.isPower() && e[1].isNegativeNumber()) || e.isCall(Builtin::Log);
  if (singularAtZero && e[0].isSum() && (dependsOnSigns(e[0]) || mayBePiecewiseConstant(e[0])))
    divisors.push_back(e[0]);
  for (Expr operand : e.operands()) collectSuspectDivisors(operand, seen, divisors);
}

// All positive, all negative, then mixed; the variable goes round the quadrants.
Assignment signPatternPoint(ExprSpan parameters, std::uint64_t pattern) {
  Assignment point;
  for (Expr parameter : parameters) {
    const std::uint64_t bits = mixHash(parameter.hash(), pattern);
    const bool negative = pattern < 2 ? pattern == 1 : (bits >> 40 & 1) != 0;
    point.values.emplace_back(parameter, (negative ? -1 : 1) * (0.3 + static_cast<double>(bits % 997) / 449));
  }
  const double reach = pattern < kSignPatterns / 2 ? 0.61 : 1.93;
  point.values.emplace_back(variable(),
                            reach * Complex((pattern & 1) != 0 ? -1 : 1, (pattern & 2) != 0 ? -0.13 : 0.17));
  return point;
}

bool vanishesAtPoint(Expr divisor, const Assignment& point) {
  const std::optional<Complex> rough = estimate(divisor, point);
  if (!rough || std::abs(*rough) > 1e-6) return false;
  const double scale = std::abs(estimate(divisor[0], point).value_or(0));
  return std::abs(*rough) < 1e-10 * scale && std::abs(evaluate(divisor, point).value_or(0)) < 1e-30 * scale;
}

}  // namespace

Expr findHiddenPole(Expr answer, Expr integrand) {
  ExprMap<bool> seen;
  ExprVector divisors;
  collectSuspectDivisors(answer, seen, divisors);
  if (divisors.empty()) return {};
  ExprVector parameters;
  collectParameters(integrand, parameters);
  const bool assumed = assumedCondition() != Builtin::True;
  if (assumedCondition().dependent()) parameters.push_back(variable());
  const std::vector<ExprVector> rows = assumed ? sampleValues(parameters, kSignPatterns) : std::vector<ExprVector>();
  for (std::uint64_t pattern = 0; pattern < kSignPatterns; ++pattern) {
    Assignment point = signPatternPoint(parameters, pattern);
    for (std::size_t i = 0; i < parameters.size() && !rows.empty(); ++i) {
      if (const auto value = estimate(rows[pattern % rows.size()][i], {})) point.set(parameters[i], *value);
    }
    for (Expr divisor : divisors) {
      if (vanishesAtPoint(divisor, point) && evaluate(integrand, point)) return divisor;
    }
  }
  return {};
}

}  // namespace integrum::core
