// Distributes constants, simplifies each function, collects like terms, and brackets what they share.
#include "runtime/tidy/tidy.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/structure.h"
#include "runtime/tidy/common_factors.h"
#include "runtime/tidy/constant_shifts.h"
#include "runtime/tidy/exponential_forms.h"
#include "runtime/tidy/linear_combination.h"
#include "runtime/tidy/signs.h"
#include "runtime/tidy/trig_forms.h"

namespace integrum::core {
namespace {

// One fraction of a long sum of logarithms and radicals is slow to find and hardly ever smaller.
constexpr std::uint32_t kMostLeavesOfMixedSum = 60;

// A sum that came from an integral, as opposed to a polynomial.
bool isMixedSum(Expr e) {
  return e.isSum() && std::ranges::any_of(e.operands(), [](Expr term) {
           return std::ranges::any_of(term.factors(),
                                      [](Expr part) { return part.dependent() && !part.base().isAtom(); });
         });
}

Expr tidyFactor(Expr e) {
  if (e.has(kHasIntegral)) return e;
  if (!isMixedSum(e)) return simplify(e);
  const Expr collected = tidyValue(e);
  return collected.leafCount() <= kMostLeavesOfMixedSum ? simplify(collected) : collected;
}

bool areProportionalSums(Expr u, Expr v) {
  return u.isSum() && v.isSum() && u.size() == v.size() && u.residue().known() && v.residue().known() &&
         !(u.residue() * v[0].residue() - v.residue() * u[0].residue()).provesNonzero();
}

// As in Sqrt[2 + 2 x]/(1 + x).
bool hasProportionalBases(Expr function) {
  constexpr std::size_t kMostFactors = 16;
  for (std::size_t i = 0; i < function.size() && function.size() <= kMostFactors; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (areProportionalSums(function[i].base(), function[j].base())) return true;
    }
  }
  return false;
}

// Multiplies a factor into the mixed sum beside it when they cancel enough to pay for that.
Expr spreadOverMixedSum(Expr function) {
  const ExprSpan parts = function.factors();
  const auto mixed = std::ranges::find_if(parts, isMixedSum);
  if (mixed == parts.end()) return function;
  const Expr spread = distribute(function / *mixed, *mixed);
  return spread.leafCount() <= function.leafCount() ? spread : function;
}

Expr tidyFunction(Expr function) {
  if (!function.isProduct()) return tidyFactor(function);
  function = mapOperands(function, tidyFactor);
  if (!function.isProduct() || function.has(kHasIntegral)) return function;
  return hasProportionalBases(function) ? simplify(function) : spreadOverMixedSum(function);
}

Expr withoutConstantShifts(Expr e) {
  if (e.isSum()) return mapOperands(e, withoutConstantShifts);
  const auto [constant, rest] = splitFreeFactor(e);
  return constant * dropConstantShift(rest);
}

Expr tidySum(Expr e, bool upToConstant) {
  LinearCombination combination;
  combination.add(1, e);
  std::vector<ScaledFunction> terms = combination.take();
  const bool trig = rewriteTrigTerms(terms, upToConstant);
  bool changed = false;
  for (auto& [coefficient, function] : terms) {
    const Expr tidied = upToConstant ? withoutConstantShifts(tidyFunction(function)) : tidyFunction(function);
    changed |= tidied != function;
    function = tidied;
  }
  changed |= rewriteExponentialTerms(terms);
  if (changed) {
    for (const auto [coefficient, function] : terms) combination.add(coefficient, function);
    terms = combination.take();
    if (trig) rewriteTrigTerms(terms, upToConstant);
  }
  if (upToConstant) {
    std::erase_if(terms, [](const ScaledFunction& term) { return term.function == 1; });
    mergeOppositeLogarithms(terms);
  }
  const Expr merged = withSignsOutsideSums(sumWithAlikeMerged(terms));
  return withConstantPulledOut(trig ? withTrigRadicalsPulledOut(merged) : merged);
}

}  // namespace

Expr tidyAntiderivative(Expr e) { return tidySum(e, true); }

Expr tidyValue(Expr e) { return tidySum(e, false); }

}  // namespace integrum::core
