// (p u)^r = p^r u^r and Log[p u] = Log[p] + Log[u], for a positive p.
#include "runtime/interval/forms.h"

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

struct PositiveParts {
  ExprVector positive;
  Expr rest = 1;
};

// The least power of the variable comes out of a sum, and so does a denominator.
Expr asProduct(Expr u) {
  if (!u.isSum() || u.isFree()) return u;
  if (!isPolynomial(u)) {
    const Expr fraction = together(u);
    return denominatorPart(fraction).dependent() ? fraction : u;
  }
  Expr least;
  for (const PowerTerm& term : powerTerms(u)) {
    if (!least || compareNumbers(term.exponent, least) < 0) least = term.exponent;
  }
  return least ? power(variable(), least) * expandToSum(u / power(variable(), least)) : Expr(0);
}

PositiveParts positivePartsOf(Expr u) {
  PositiveParts parts;
  const Expr whole = mapOperands(u.isProduct() ? u : list({u}),
                                 [](Expr part) { return power(asProduct(part.base()), part.exponent()); });
  const Expr factored = u.isProduct() ? whole : whole[0];
  for (const Expr factor : factored.factors()) {
    const PossibleSigns signs = possibleSigns(factor.base());
    const bool flips = signs.isNonpositive() && factor.exponent().isInteger();
    if (flips && isOddInteger(factor.exponent())) parts.rest = -parts.rest;
    if (flips || (signs.isNonnegative() && !possibleSigns(factor.exponent()).nonreal)) {
      parts.positive.push_back(list({flips ? -factor.base() : factor.base(), factor.exponent()}));
    } else {
      parts.rest = parts.rest * factor;
    }
  }
  return parts;
}

Expr spread(Expr e) {
  if (e.isFree() || e.isAtom()) return e;
  e = mapOperands(e, spread);
  const bool isLogarithm = e.isCall(Builtin::Log);
  if (!isLogarithm && !(e.isPower() && e[0].dependent() && !e[1].isInteger())) return e;
  const auto [positive, rest] = positivePartsOf(e[0]);
  Expr total = isLogarithm ? call(Builtin::Log, {rest}) : power(rest, e[1]);
  for (const Expr part : positive) {
    total = isLogarithm ? total + part[1] * call(Builtin::Log, {part[0]}) : total * power(part[0], part[1] * e[1]);
  }
  return total;
}

}  // namespace

Expr refinedOn(Expr e, const Interval& interval) {
  if (!e.has(kHasRadical) && !e.has(kHasCall)) return e;
  const IntervalScope scope(interval);
  return refine(e);
}

Expr spreadOn(Expr e, const Interval& interval) {
  const IntervalScope scope(interval);
  return spread(refine(e));
}

}  // namespace integrum::core
