// What is assumed of the parameters and of the variable, and what follows from it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// While it lives, the condition holds in the current arena, beside those of the scopes around it. With `real`, every
// symbol is real, the variable too. Throws Undefined if the conditions contradict each other.
class AssumptionScope {
 public:
  explicit AssumptionScope(Expr condition, bool real = false);
  ~AssumptionScope();
  AssumptionScope(const AssumptionScope&) = delete;
  AssumptionScope& operator=(const AssumptionScope&) = delete;
};

// All that is assumed now, as one condition; True if nothing is.
Expr assumedCondition();
bool hasAssumptions();  // Also true if all that is assumed is that the symbols are real.

// Whether a scope learns from this part of an And: a comparison, or Element of Integers or Reals. The symbols of an
// inequality are real, unless they stand inside Abs, Re or a special function.
bool isUsableCondition(Expr conjunct);

// Nothing unless the assumptions settle the condition.
std::optional<bool> decide(Expr condition);

// A value that is not ruled out is true. It holds wherever the expression is defined.
struct PossibleSigns {
  bool negative = true;
  bool zero = true;
  bool positive = true;
  bool nonreal = true;

  bool isPositive() const { return !negative && !zero && !nonreal; }
  bool isNegative() const { return !positive && !zero && !nonreal; }
  bool isNonnegative() const { return !negative && !nonreal; }
  bool isNonpositive() const { return !positive && !nonreal; }
};

PossibleSigns possibleSigns(Expr e);
PossibleSigns plainSigns(Expr e);  // By interval arithmetic alone, which is quicker and rules out less.
bool isAssumedInteger(Expr e);
std::optional<std::int64_t> provableFloor(Expr e);

// e with what the assumptions allow: Sqrt[a^2] as a or Abs[a], Sign[a] as 1, Cos[n Pi] as (-1)^n, and so on.
Expr refine(Expr e);
// The same, except that it brings in no Abs: rules take the variable to be complex, and do not know that Abs[a]^2 is
// a^2.
Expr refineAnalytically(Expr e);

// Up to `count` different rows of generic rational values for these symbols, each of which meets the assumptions. They
// are the same on every call, and cover the combinations of signs and of relative sizes as far as the count allows.
std::vector<ExprVector> sampleValues(ExprSpan symbols, std::size_t count);

}  // namespace integrum::core
