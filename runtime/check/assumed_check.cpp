// The values of the parameters are put in exactly, so that integers and equations hold without rounding.
#include "runtime/check/assumed_check.h"

#include <algorithm>
#include <optional>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::size_t kAssumedSamples = 8;

CheckResult uncheckedBecause(const char* reason) {
  CheckResult result;
  result.reason = reason;
  return result;
}

// The variable, if it is among the symbols, is last.
CheckResult checkAtSample(Expr integrand, Expr antiderivative, Expr name, ExprSpan symbols, ExprSpan row,
                          CheckOptions options) {
  options.points = 2;
  if (!symbols.empty() && symbols.back() == name) {
    options.points = 1;
    options.fixed.set(name, estimate(row.back(), {}).value_or(0));
    symbols = symbols.first(symbols.size() - 1);
  }
  row = row.first(symbols.size());
  try {
    CheckResult result = checkAntiderivative(substitute(integrand, symbols, row),
                                             substitute(antiderivative, symbols, row), name, options);
    for (std::size_t i = 0; i < symbols.size(); ++i) result.point.set(symbols[i], estimate(row[i], {}).value_or(0));
    return result;
  } catch (const Undefined&) {
    // An integer may well be a special value, of which the answer claims nothing.
    return uncheckedBecause("the answer is undefined at the values that were tried");
  }
}

CheckResult checkAtSamples(Expr integrand, Expr antiderivative, Expr name, CheckOptions options) {
  ExprVector assumedSymbols;
  collectParameters(swapWithVariable(list({integrand, antiderivative}), name), assumedSymbols);
  if (assumedCondition().dependent()) assumedSymbols.push_back(variable());
  ExprVector symbols;
  for (Expr assumed : assumedSymbols) symbols.push_back(swapWithVariable(assumed, name));
  CheckResult total = uncheckedBecause("no values were found that meet the assumptions");
  const std::vector<ExprVector> rows = sampleValues(assumedSymbols, kAssumedSamples);
  for (std::size_t i = 0; i < kAssumedSamples && !rows.empty(); ++i) {
    ++options.seed;
    CheckResult one = checkAtSample(integrand, antiderivative, name, symbols, rows[i % rows.size()], options);
    if (one.verdict == Verdict::Wrong) return one;
    total.pointsPassed += one.pointsPassed;
    total.reason = one.reason;
  }
  if (total.pointsPassed > 0) total = {Verdict::Right, total.pointsPassed};
  return total;
}

bool choosesByParameters(Expr e, Expr name) {
  return e.isCall(Builtin::Piecewise) &&
         std::ranges::none_of(e[0].operands(), [&](Expr piece) { return contains(piece[1], name); });
}

CheckResult checkPieces(Expr integrand, Expr piecewise, Expr name, const CheckOptions& options) {
  ExprVector pieces(piecewise[0].operands());
  pieces.push_back(list({piecewise[1], Builtin::True}));
  CheckResult total{Verdict::Right};
  ExprVector earlierFail;
  for (Expr piece : pieces) {
    const Expr condition = swapWithVariable(piece[1], name);
    std::optional<AssumptionScope> scope;
    try {
      scope.emplace(list({list(earlierFail), condition}));
    } catch (const Undefined&) {
      continue;
    }
    earlierFail.push_back(call(Builtin::Not, {condition}));
    CheckResult one = checkUnderAssumptions(integrand, piece[0], name, options);
    if (one.verdict == Verdict::Wrong) return one;
    if (one.verdict == Verdict::Unchecked) total = one;
    if (total.verdict == Verdict::Right) total.pointsPassed += one.pointsPassed;
  }
  return total;
}

}  // namespace

CheckResult checkUnderAssumptions(Expr integrand, Expr antiderivative, Expr name, const CheckOptions& options) {
  try {
    if (choosesByParameters(antiderivative, name)) return checkPieces(integrand, antiderivative, name, options);
    if (assumedCondition() == Builtin::True) return checkAntiderivative(integrand, antiderivative, name, options);
    return checkAtSamples(integrand, antiderivative, name, options);
  } catch (const LimitReached& reached) {
    if (reached.limit() == Limit::Cancelled) throw;
    return uncheckedBecause(reached.what());
  }
}

}  // namespace integrum::core
