// Only the terms of the answer and their factors are touched, so the cost is linear.
#include "runtime/tidy/signs.h"

#include <algorithm>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/expr/structure.h"
#include "runtime/tidy/common_factors.h"

namespace integrum::core {
namespace {

// A larger integrand is not searched for its signs.
constexpr std::uint32_t kMostLeavesToImitate = 200;

// The highest power of x comes last in a sum.
bool fallsWithVariable(Expr u) { return u.isSum() && u.dependent() && looksNegative(u.operands().back()); }

bool holdsFallingSum(Expr e) { return fallsWithVariable(e) || std::ranges::any_of(e.operands(), holdsFallingSum); }

bool isOddInverse(Expr e) {
  return e.isCall(Builtin::ArcTan) || e.isCall(Builtin::ArcTanh) || e.isCall(Builtin::ArcSin) ||
         e.isCall(Builtin::ArcSinh);
}

Expr withArgumentMirrored(Expr function, bool termIsNegative) {
  const auto [scale, u] = splitFreeFactor(function[0]);
  if (!fallsWithVariable(u) || !(termIsNegative || looksNegative(u))) return function;
  const Expr mirrored = call(function.head(), {scale * -u});
  return mirrored.leafCount() <= function.leafCount() ? -mirrored : function;
}

Expr withSignsOutsideFactors(Expr term) {
  if (term.isFree() || term.has(kHasIntegral)) return term;
  ExprVector factors;
  Expr number = 1;
  bool changed = false;
  for (const Expr part : term.factors()) {
    factors.push_back(isOddInverse(part) ? withArgumentMirrored(part, looksNegative(term)) : part);
    if (part.isSum() && part.dependent()) {
      const Expr content = numericContent(part.operands());
      if (content.isInteger() && content != 1) {
        factors.back() = distribute(1 / content, part);
        number = number * content;
      }
    }
    changed |= factors.back() != part;
  }
  if (!changed) return term;
  factors.push_back(number);
  return product(factors);
}

template <class Transform>
Expr mapTerms(Expr e, Transform&& transform) {
  return e.isSum() ? mapOperands(e, transform) : transform(e);
}

// Of a sum that falls without bound, unlike 1 - Sin[x].
bool isFallingLogarithm(Expr e) {
  if (!e.isCall(Builtin::Log) || !fallsWithVariable(e[0])) return false;
  return isPolynomial(e[0]) || splitFreeFactor(splitFreeTerm(e[0]).rest).rest.base() == Builtin::E;
}

Expr withRisingLogarithm(Expr term) {
  if (std::ranges::none_of(term.factors(), isFallingLogarithm)) return term;
  const auto [coefficient, function] = splitFreeFactor(term);
  return function.isCall() ? coefficient * call(Builtin::Log, {-function[0]}) : term;
}

}  // namespace

Expr withSignsOutsideSums(Expr e) { return mapTerms(e, withSignsOutsideFactors); }

Expr withLogarithmsSignedLike(Expr antiderivative, Expr integrand) {
  if (integrand.leafCount() > kMostLeavesToImitate || holdsFallingSum(integrand)) return antiderivative;
  return mapTerms(antiderivative, withRisingLogarithm);
}

}  // namespace integrum::core
