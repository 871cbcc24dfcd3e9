// Each rewriting here is an identity on principal branches, since these functions stand beside other factors.
#include "runtime/tidy/exponential_forms.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Pairing is quadratic, and long answers gain little from it.
constexpr std::size_t kMostTermsToPair = 48;

// E^(k Log[u] + v) as u^k E^v, where that is smaller.
Expr withLogarithmsAsPowers(Expr exponential) {
  const Expr exponent = expand(exponential[1]);
  ExprVector powers;
  for (Expr term : exponent.terms()) {
    const ExprSpan parts = term.factors();
    const auto logarithm = std::ranges::find_if(parts, [](Expr part) { return part.isCall(Builtin::Log); });
    powers.push_back(logarithm == parts.end() ? power(Builtin::E, term) : power((*logarithm)[0], term / *logarithm));
  }
  const Expr split = product(powers);
  return split.leafCount() < exponential.leafCount() ? split : exponential;
}

Expr smallExponentialFactor(Expr part) {
  if (isCallOf(part, "ExpIntegralEi") && part[0].isCall(Builtin::Log)) {
    return call(symbol("LogIntegral"), {part[0][0]});
  }
  return part.isPower() && part[0] == Builtin::E && part[1].has(kHasCall) ? withLogarithmsAsPowers(part) : part;
}

// The u of Log[1 + u] for a single term u, or null.
Expr offsetFromOne(Expr part) {
  if (!part.isCall(Builtin::Log) || !part[0].isSum() || part[0].size() != 2 || part[0][0] != 1) return {};
  return part[0][1];
}

// Log[1 + u] - Log[1 - u].
Expr differenceOfLogarithms(Expr u) {
  const ExprSpan parts = u.factors();
  if (std::ranges::find(parts, Builtin::I) == parts.end()) return 2 * call(Builtin::ArcTanh, {u});
  return 2 * Expr(Builtin::I) * call(Builtin::ArcTan, {u / Builtin::I});
}

// Lone logarithms are paired elsewhere, up to a constant.
bool pairLogarithms(ScaledFunction& term, std::span<ScaledFunction> others) {
  const Expr function = term.function;
  if (!function.isProduct()) return false;
  for (Expr part : function.operands()) {
    const Expr u = offsetFromOne(part);
    if (!u) continue;
    const Expr opposite = function / part * call(Builtin::Log, {1 - u});
    const auto partner = std::ranges::find(others, opposite, &ScaledFunction::function);
    if (partner == others.end() || partner->coefficient != -term.coefficient) continue;
    partner->coefficient = 0;
    term.function = function / part * differenceOfLogarithms(u);
    return true;
  }
  return false;
}

// r (1 - Log[x]) is multiplied out when r is a term too.
bool openLogarithmicFactor(ScaledFunction& term, std::span<const ScaledFunction> all) {
  const Expr function = term.function;
  if (!function.isProduct()) return false;
  for (Expr part : function.operands()) {
    if (!part.isSum() || part.size() != 2 || !part[0].isNumber()) continue;
    if (!splitNumericFactor(part[1]).rest.isCall(Builtin::Log)) continue;
    const Expr rest = function / part;
    if (std::ranges::find(all, rest, &ScaledFunction::function) == all.end()) continue;
    term.function = distribute(rest, part);
    return true;
  }
  return false;
}

}  // namespace

bool rewriteExponentialTerms(std::vector<ScaledFunction>& terms) {
  bool changed = false;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    ScaledFunction& term = terms[i];
    const Expr given = term.function;
    if (!given.has(kHasCall) || given.has(kHasIntegral) || term.coefficient == 0) continue;
    term.function = given.isProduct() ? mapOperands(given, smallExponentialFactor) : smallExponentialFactor(given);
    if (terms.size() <= kMostTermsToPair && !pairLogarithms(term, std::span(terms).subspan(i + 1))) {
      openLogarithmicFactor(term, terms);
    }
    changed |= term.function != given;
  }
  return changed;
}

}  // namespace integrum::core
