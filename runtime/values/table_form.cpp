// Takes the real and the imaginary part, and for each the shortest of a few forms.
#include "runtime/values/table_form.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/interval/forms.h"
#include "runtime/numerics/evaluate.h"
#include "runtime/numerics/zero_test.h"
#include "runtime/values/complex_parts.h"
#include "runtime/values/logarithms.h"
#include "runtime/values/polylogarithms.h"
#include "runtime/values/trigonometry.h"

namespace integrum::core {
namespace {

constexpr std::uint32_t kMostLeavesToRework = 3000;
constexpr std::uint32_t kLeavesForPlainParts = 10;  // What it is worth to show the two parts of a complex value.
constexpr std::size_t kRowsToCompare = 4;

bool isQuickToExpand(Expr e) {
  constexpr std::int64_t kMostExponent = 12;
  if (e.isPower() && e[0].isSum() && e[1].isNumber() && compareNumbers(absoluteValue(e[1]), kMostExponent) > 0)
    return false;
  return e.isCall() || std::ranges::all_of(e.operands(), isQuickToExpand);
}

void collectGammas(Expr e, ExprVector& gammas) {
  if (!e.has(kHasCall)) return;
  if (isCallOf(e, "Gamma") && e.size() == 1 && std::ranges::count(gammas, e) == 0) gammas.push_back(e);
  for (const Expr operand : e.operands()) collectGammas(operand, gammas);
}

// Gamma[z] by Gamma[base], through the recurrence or the reflection formula; null if neither relates them.
Expr gammaInTermsOf(Expr gamma, Expr base) {
  constexpr std::int64_t kMostShift = 12;
  const Expr z = gamma[0];
  const bool reflects = expand(z + base[0]).isInteger();
  const Expr shifted = reflects ? 1 - z : z;
  const Expr gap = expand(shifted - base[0]);
  if (!gap.isSmallInteger() || std::abs(gap.smallNumerator()) > kMostShift) return {};
  Expr value = base;
  for (std::int64_t k = 0; k < gap.smallNumerator(); ++k) value = value * (base[0] + k);
  for (std::int64_t k = gap.smallNumerator(); k < 0; ++k) value = value / (base[0] + k);
  return reflects ? Expr(Builtin::Pi) / (call(Builtin::Sin, {expand(z * Builtin::Pi)}) * value) : value;
}

Expr withGammasAligned(Expr e) {
  ExprVector gammas;
  collectGammas(e, gammas);
  for (std::size_t i = 1; i < gammas.size(); ++i) {
    for (std::size_t j = 0; j < i && contains(e, gammas[i]); ++j) {
      if (const Expr value = contains(e, gammas[j]) ? gammaInTermsOf(gammas[i], gammas[j]) : Expr())
        e = substitute(e, gammas[i], value);
    }
  }
  return e;
}

Expr withArgumentsSimplified(Expr e) {
  if (!e.has(kHasCall) && !e.has(kHasRadical)) return e;
  const bool isFunction = e.isCall() || (e.isPower() && !e[1].isInteger());
  return mapOperands(e, [&](Expr operand) {
    const Expr inner = withArgumentsSimplified(operand);
    return isFunction && !inner.isAtom() && !inner.isCall() ? simplify(inner) : inner;
  });
}

Expr shortestArrangement(Expr e) {
  if (e.isAtom()) return e;
  e = refine(withArgumentsSimplified(e));
  Expr best = e;
  const auto consider = [&](Expr form) {
    if (form.leafCount() <= best.leafCount()) best = form;
  };
  consider(simplify(e));
  if (best.isNumber() || !isQuickToExpand(e)) return best;
  const Expr flat = withAnglesJoined(expand(withLogarithmsSplit(withGammasAligned(e))));
  if (flat != e) consider(simplify(flat));
  for (const Expr terms : {expand(withAreaFunctionsAsLogarithms(flat)), flat}) {
    const Expr joined = withLogarithmsJoined(terms);
    if (joined == terms) continue;
    consider(simplify(joined));
    consider(joined);
  }
  consider(flat);
  if (const Expr spread = e.has(kHasRadical) ? withRootsSpread(best) : best; spread.leafCount() < best.leafCount())
    best = spread;
  if (best.has(kHasParameter) && !best.isAtom()) consider(factor(best));
  return best;
}

Expr shortestForm(Expr e) {
  const Expr best = shortestArrangement(e);
  const Expr plain = withPlainTrigonometry(best);
  if (plain == best) return best;
  const Expr other = shortestArrangement(plain);
  return other.leafCount() < best.leafCount() ? other : best;
}

template <class Test>
bool holdsAtSampleValues(Expr e, const Test& test) {
  ExprVector parameters;
  collectParameters(e, parameters);
  if (parameters.empty()) return test(e);
  const std::vector<ExprVector> rows = sampleValues(parameters, kRowsToCompare);
  try {
    return !rows.empty() &&
           std::ranges::all_of(rows, [&](const ExprVector& row) { return test(substitute(e, parameters, row)); });
  } catch (const Undefined&) {
    return false;
  }
}

bool areNumericallyEqual(Expr pair) {
  const std::optional<Complex> a = evaluate(pair[0], {});
  const std::optional<Complex> b = evaluate(pair[1], {});
  return a && b ? std::abs(*a - *b) <= 1e-12 * std::abs(*a) : vanishesNumerically(pair[0] - pair[1]);
}

// The formulas for the inverse functions differ from their principal values on some cuts, so numbers check the result.
Expr byComplexParts(Expr value) {
  const std::optional<ComplexParts> parts = complexPartsOf(value);
  if (!parts || parts->real.leafCount() + parts->imaginary.leafCount() > 4 * kMostLeavesToRework) return {};
  const Expr imaginary = shortestForm(parts->imaginary);
  const Expr form = shortestForm(parts->real) + (isZero(imaginary) ? 0 : Builtin::I * imaginary);
  return holdsAtSampleValues(list({value, form}), areNumericallyEqual) ? form : Expr();
}

Expr reworked(Expr value) {
  Expr best = shortestForm(value);
  if (holdsComplexPart(best)) {
    const Expr whole = best;
    // Simplifying may have multiplied waves together that are shorter apart.
    for (const Expr form : {whole, value}) {
      const Expr split = byComplexParts(form);
      const std::uint32_t allowed = best != whole ? best.leafCount() : whole.leafCount() + kLeavesForPlainParts;
      if (split && (split.leafCount() < allowed || (holdsComplexPart(best) && !holdsComplexPart(split)))) best = split;
      if (value == whole || (!holdsComplexPart(best) && best.leafCount() <= 2 * kLeavesForPlainParts)) break;
    }
  }
  if (best.has(kHasParameter) || !best.has(kHasCall)) return best;
  const Expr known = withoutPolylogarithms(withLogarithmsSplit(best));
  return known ? shortestForm(known) : best;
}

}  // namespace

Expr tableForm(Expr value) {
  if (value.isAtom() || value.leafCount() > kMostLeavesToRework) return value;
  try {
    return reworked(value);
  } catch (const Undefined&) {
    return value;
  }
}

}  // namespace integrum::core
