// Values that meet the assumptions: drawn one symbol at a time within the range that the earlier ones leave.
#include <algorithm>
#include <cmath>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/conditions.h"
#include "runtime/algebra/assume/equations.h"
#include "runtime/algebra/assume/prover.h"
#include "runtime/expr/errors.h"
#include "runtime/numerics/sampling.h"

namespace integrum::core {
namespace {

// Prime, so that values satisfy no small relation by accident.
constexpr std::int64_t kSampleDenominators[] = {97, 101, 103, 107, 109, 113, 127, 131};

struct SampleWish {
  bool negative;
  double size;  // Small or large, for an end that is not bounded.
  std::uint64_t key;
};

Expr drawValue(Range range, bool integer, const SampleWish& wish) {
  const Range side = range & (wish.negative ? -Range::positive() : Range::positive());
  if ((integer ? integersIn(side) : side).hasRealValues()) range = integer ? integersIn(side) : side;
  const double low = range.low.at;
  const double high = range.high.at;
  const double reach = integer ? 2 * wish.size : wish.size;
  const double inside = low + std::min(high - low, 8 * reach) * drawBetween(wish.key, 0.08, 0.92);
  const double value = std::isinf(high) ? low + reach : std::isinf(low) ? high - reach : inside;
  constexpr double kLargestSample = 1e15;
  if (!(std::abs(value) < kLargestSample)) throw Undefined("no sample is within reach");
  if (integer) return static_cast<std::int64_t>(std::llround(value));
  std::int64_t denominator = kSampleDenominators[wish.key % std::size(kSampleDenominators)];
  while (static_cast<double>(denominator) * (high - low) < 50 && denominator < 1e12 && high > low) denominator *= 7;
  if (!(std::abs(value) * static_cast<double>(denominator) < 1e18)) denominator = 1;
  return rational(std::llround(value * static_cast<double>(denominator)), denominator);
}

// The first rows have all signs alike; then the signs count in binary, while sizes are drawn on both sides of 1.
SampleWish wishFor(std::size_t attempt, std::size_t position, std::size_t symbols) {
  const std::uint64_t key = mixKeys(attempt, position);
  const std::size_t gray = attempt / 2;
  const bool flipped = symbols > 4 && attempt > 1 ? (mixKeys(gray, position) & 64) != 0
                                                  : position > 0 && ((gray >> (position - 1)) & 1) != 0;
  const double spread = attempt < 32 ? 1.2 : attempt < 96 ? 2.5 : 5;
  const double offset = drawBetween(mixKeys(key, 1), 0.1, spread);
  const bool large = symbols == 1 ? gray % 2 == 0 : (mixKeys(key, 2) & 64) != 0;
  return {flipped != (attempt % 2 == 1), std::exp(large ? offset : -offset), mixKeys(key, 3)};
}

// Gives values to the symbols from this position on. Throws Undefined if the earlier ones leave none.
void drawRow(ExprSpan symbols, std::size_t attempt, ExprVector& row) {
  const std::size_t position = row.size();
  if (position == symbols.size()) return;
  Facts& facts = currentFacts();
  const Expr name = symbols[position];
  const SampleWish wish = wishFor(attempt, position, symbols.size());
  Expr value = facts.withSolutions(name);
  for (const RangeFact& fact : facts.comparisons) {
    ExprVector others;
    if (fact.range.isZero()) collectParameters(fact.subject, others);
    const ExprVector roots = others.size() == 1 && others[0] == name ? rootsInSymbol(fact.subject, name) : ExprVector();
    if (!roots.empty()) value = roots[attempt % roots.size()];
  }
  if (value.has(kHasParameter) || value.dependent()) {
    value = drawValue(RangeProver(facts).rangeOf(value), isAssumedInteger(name), wish);
  }
  row.push_back(value);
  const auto relates = [&](const RangeFact& fact) { return !fact.subject.isAtom() && contains(fact.subject, name); };
  if (position + 1 == symbols.size()) return;
  if (facts.solvedSymbols.empty() && std::ranges::none_of(facts.ranges, relates)) return drawRow(symbols, attempt, row);
  const AssumptionScope chosen(call(Builtin::Equal, {name, value}));
  drawRow(symbols, attempt, row);
}

bool meetsAssumptions(ExprSpan symbols, ExprSpan row) {
  return std::ranges::all_of(currentFacts().conditions, [&](Expr condition) {
    const std::optional<bool> holds = decide(substitute(condition, symbols, row));
    return holds.value_or(!isUsableCondition(condition));
  });
}

}  // namespace

std::vector<ExprVector> sampleValues(ExprSpan symbols, std::size_t count) {
  // The other symbols of the conditions need values too. The variable comes last, as its range may depend on them.
  ExprVector all;
  const Expr everything = list({list(symbols), assumedCondition()});
  collectParameters(everything, all);
  if (everything.dependent()) all.push_back(variable());
  std::vector<ExprVector> rows;
  const std::size_t mostAttempts = all.empty() ? 1 : 128 + 8 * count;
  for (std::size_t attempt = 0; attempt < mostAttempts && rows.size() < count; ++attempt) {
    ExprVector values;
    try {
      drawRow(all, attempt, values);
      if (!meetsAssumptions(all, values)) continue;
    } catch (const Undefined&) {
      continue;
    }
    const Expr chosen = substitute(list(symbols), all, values);
    const ExprVector row(chosen.operands());
    if (std::ranges::none_of(rows, [&](const ExprVector& old) { return std::ranges::equal(old, row); })) {
      rows.push_back(row);
    }
  }
  return rows;
}

}  // namespace integrum::core
