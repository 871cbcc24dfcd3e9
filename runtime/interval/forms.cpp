// (p u)^r = p^r u^r and Log[p u] = Log[p] + Log[u], for a positive p.
#include "runtime/interval/forms.h"

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/trig_family.h"
#include "runtime/numerics/zero_test.h"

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

// E^(c Log[v]) is v^c.
Expr withLogarithmsUndone(Expr exponential) {
  const Expr exponent = expand(exponential[1]);
  Expr total = 1;
  for (const Expr term : exponent.terms()) {
    const auto [constant, rest] = splitFreeFactor(term);
    total = total * (rest.isCall(Builtin::Log) ? power(rest[0], constant) : power(Builtin::E, term));
  }
  return total;
}

Expr spread(Expr e, bool inConstants) {
  if ((e.isFree() && !inConstants) || e.isAtom()) return e;
  e = mapOperands(e, [&](Expr operand) { return spread(operand, inConstants); });
  if (e.isPower() && e[0] == Builtin::E && e[1].has(kNotAlgebraic)) return withLogarithmsUndone(e);
  if (e.isPower() && e[1].isInteger() && e[0].has(kNotPolynomial) && isRationalFunction(e[0]))
    return power(together(e[0]), e[1]);
  const bool isLogarithm = e.isCall(Builtin::Log);
  if (!isLogarithm && !(e.isPower() && (inConstants || e[0].dependent()) && !e[1].isInteger())) return e;
  const auto [positive, rest] = positivePartsOf(e[0]);
  Expr total = isLogarithm ? call(Builtin::Log, {rest}) : power(rest, e[1]);
  for (const Expr part : positive) {
    total = isLogarithm ? total + part[1] * call(Builtin::Log, {part[0]}) : total * power(part[0], part[1] * e[1]);
  }
  return total;
}

// Floor[-u] is -1 - Floor[u], but where u is an integer. Without steps of its own, u is one only at single points.
Expr withFloorsOriented(Expr e) {
  if (!e.has(kNotAlgebraic)) return e;
  e = mapOperands(e, withFloorsOriented);
  if (!e.isCall(Builtin::Floor) || holdsRealFunction(e[0]) || !looksNegative(splitFreeTerm(e[0]).rest)) return e;
  return vanishesNumerically(derivative(e[0], variable())) ? e : -1 - call(Builtin::Floor, {-e[0]});
}

}  // namespace

Expr withRootsSpread(Expr e) { return spread(e, true); }

Expr withPlainArguments(Expr e) {
  if (!e.has(kNotAlgebraic)) return e;
  const bool hasLine = e.isCall() && e.size() == 1 && isPolynomial(e[0]) && polynomialDegree(e[0]) == 1;
  if (!hasLine) return mapOperands(e, withPlainArguments);
  const Expr line = expandToSum(e[0]);
  if (!isDirectTrigCall(e) || trigFunctionOf(e.builtin()).hyperbolic) return call(e.head(), {line});
  const Expr shift = rationalTermOf(expand(splitFreeTerm(line).constant / Builtin::Pi));
  const Expr quarters = isOddInteger(2 * shift) ? 2 * shift : 2 * floorOf(shift);
  const Expr rest = expandToSum(line - quarters * Builtin::Pi / 2);
  const TrigRatio ratio = trigFunctionOf(e.builtin()).ratio;
  const auto [sines, cosines] = powersOf(ratio);
  const Expr sign = power(-1, (sines + cosines) * floorOf(quarters / 2));
  if (isEvenInteger(quarters)) return sign * call(e.head(), {rest});
  // A quarter turn takes the sine to the cosine, and the cosine to minus the sine.
  const auto partner = static_cast<TrigRatio>(static_cast<int>(ratio) ^ 1);
  return sign * power(-1, cosines) * call(builtinOf({partner, false, false}), {rest});
}

Expr refinedOn(Expr e, const Interval& interval) {
  if (!e.has(kHasRadical) && !e.has(kHasCall)) return e;
  const IntervalScope scope(interval);
  return refine(withFloorsOriented(e));
}

Expr spreadOn(Expr e, const Interval& interval) {
  const IntervalScope scope(interval);
  return spread(refine(e), false);
}

}  // namespace integrum::core
