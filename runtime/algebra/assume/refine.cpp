// Rewrites that hold under the assumptions, from the leaves up.
#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/facts.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/conditions.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/number.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

bool isProvablyReal(Expr e) { return !possibleSigns(e).nonreal; }
bool isProvablyEven(Expr e) { return isAssumedInteger(distribute(rational(1, 2), e)); }

bool liesBetween(Expr low, Expr e, Expr high) {
  return possibleSigns(e - low).isNonnegative() && possibleSigns(high - e).isNonnegative();
}

// (-1)^n, less the terms of n that are even.
Expr powerOfMinusOne(Expr exponent) {
  const Expr expanded = exponent.isProduct() && isSmallForAlgebra(exponent) ? expand(exponent) : exponent;
  Expr sign = 1;
  ExprVector kept;
  for (Expr term : expanded.terms()) {
    const auto [scale, rest] = splitNumericFactor(term);
    if (!scale.isInteger() || !isAssumedInteger(rest)) {
      kept.push_back(term);
    } else if (isOddInteger(scale) && rest == 1) {
      sign = -sign;
    } else if (isOddInteger(scale) && !isProvablyEven(rest)) {
      if (isProvablyEven(rest + 1)) sign = -sign;
      if (!isProvablyEven(rest + 1)) kept.push_back(rest);
    }
  }
  return sign * power(-1, sum(kept));
}

// angle = constant * unit + rest, where the constant is an integer that holds a symbol, or 0.
Split splitIntegerMultiple(Expr angle, Expr unit) {
  if (!contains(angle, Builtin::Pi) || !isSmallForAlgebra(angle)) return {0, angle};
  const Expr expanded = expand(angle);
  Expr multiple = 0;
  for (Expr term : expanded.terms()) {
    const Expr ratio = term / unit;
    if (!ratio.isNumber() && isAssumedInteger(ratio)) multiple = multiple + ratio;
  }
  if (multiple == 0 && isAssumedInteger(expand(angle / unit))) return {expand(angle / unit), 0};
  return {multiple, multiple == 0 ? angle : expanded - distribute(unit, multiple)};
}

Expr refineAbs(Expr u) {
  const PossibleSigns signs = possibleSigns(u);
  if (signs.isNonnegative() || signs.isNonpositive()) return signs.isNonnegative() ? u : -u;
  if (u.isPower() && u[0] == -1 && isProvablyReal(u[1])) return 1;
  ExprVector outside;
  ExprVector inside;
  for (Expr factor : u.factors()) {
    const Expr size = u.isProduct() ? refineAbs(factor) : Expr();
    const bool settled = size && (size == factor || size == -factor || size == 1);
    (settled ? outside : inside).push_back(settled ? size : factor);
  }
  return product(outside) * call(Builtin::Abs, {product(inside)});
}

Expr refineSign(Expr u) {
  Expr sign = 1;
  ExprVector inside;
  const PossibleSigns whole = possibleSigns(u);
  if (whole.isPositive() || whole.isNegative()) return whole.isPositive() ? 1 : -1;
  for (Expr factor : u.factors()) {
    const PossibleSigns signs = possibleSigns(factor);
    if (signs.isNegative()) sign = -sign;
    if (!signs.isPositive() && !signs.isNegative()) inside.push_back(factor);
  }
  return sign * call(Builtin::Sign, {product(inside)});
}

// (u^k)^r as a power of u or of Abs[u]; null if it is neither.
Expr mergedPower(Expr inner, Expr exponent, bool withAbs) {
  if (!inner.isPower() || !isProvablyReal(inner[1])) return {};
  const PossibleSigns signs = possibleSigns(inner[0]);
  if (signs.isNonnegative()) return power(inner[0], inner[1] * exponent);
  if (signs.nonreal || !isEvenInteger(inner[1]) || !exponent.isNumber()) return {};
  const Expr merged = inner[1] * exponent;
  if (isEvenInteger(merged)) return power(inner[0], merged);
  return (withAbs && merged.isInteger()) || signs.isNonpositive() ? power(refineAbs(inner[0]), merged) : Expr();
}

// (p u)^r = p^r u^r for p >= 0. A factor comes out only if it then loses its root, or is a power of a positive symbol.
Expr powerOfFactors(Expr base, Expr exponent, bool withAbs) {
  ExprVector outside;
  ExprVector inside;
  for (Expr factor : base.factors()) {
    const bool nonnegative = possibleSigns(factor).isNonnegative();
    const Expr merged = nonnegative ? mergedPower(factor, exponent, withAbs) : Expr();
    const bool gains = merged && (!base.isProduct() || !exponent.isNumber() || !merged.exponent().isFraction());
    (gains ? outside : inside).push_back(gains ? merged : factor);
  }
  return outside.empty() ? Expr() : product(outside) * power(product(inside), exponent);
}

Expr refinePower(Expr e, bool withAbs) {
  const Expr base = e[0];
  const Expr exponent = e[1];
  if (base.isCall(Builtin::Abs) && isEvenInteger(exponent) && isProvablyReal(base[0])) return power(base[0], exponent);
  if (exponent.isInteger()) return e;
  if (base == -1) return exponent.isNumber() ? e : powerOfMinusOne(exponent);
  if (base == 0) return possibleSigns(exponent).isPositive() ? 0 : e;
  if (base == Builtin::E) {
    const auto [multiple, rest] = splitIntegerMultiple(exponent, Expr(Builtin::I) * Builtin::Pi);
    return multiple == 0 ? e : powerOfMinusOne(multiple) * power(base, rest);
  }
  if (base.isPower() && isAssumedInteger(exponent)) {
    const Expr merged = power(base[0], base[1] * exponent);
    return merged.isPower() ? refinePower(merged, withAbs) : merged;
  }
  if (const Expr plain = powerOfFactors(base, exponent, withAbs)) return plain;
  // A constant square that is multiplied out.
  if (base.isSum() && base.isFree() && base.has(kHasParameter) && exponent.isNumber() && isSmallForAlgebra(base)) {
    const Expr plain = powerOfFactors(factorSquareFree(base), exponent, withAbs);
    if (plain && plain.leafCount() <= e.leafCount()) return plain;
  }
  return e;
}

Expr refineLog(Expr e) {
  const Expr u = e[0];
  if (!u.isPower() || !isProvablyReal(u[1]) || !possibleSigns(u[0]).isPositive()) return e;
  return u[1] * call(Builtin::Log, {u[0]});
}

Expr refineCircular(Expr e) {
  const auto [multiple, rest] = splitIntegerMultiple(e[0], Builtin::Pi);
  if (multiple == 0) return e;
  const auto [sines, cosines] = powersOf(trigFunctionOf(e.builtin()).ratio);
  return (sines + cosines == 0 ? Expr(1) : powerOfMinusOne(multiple)) * call(e.head(), {rest});
}

// f^-1[f[u]] is u on the principal range.
Expr refineInverse(Expr e, bool withAbs) {
  const TrigFunction function = trigFunctionOf(e.builtin());
  if (e.size() != 1 || !e[0].isCall(builtinOf({function.ratio, function.hyperbolic, false}))) return e;
  const Expr u = e[0][0];
  const Expr pi = Builtin::Pi;
  const bool even = powersOf(function.ratio).sine == 0;
  if (function.hyperbolic) {
    const PossibleSigns signs = possibleSigns(u);
    if (signs.nonreal || (even && !withAbs && signs.negative && signs.positive)) return e;
    return even ? refineAbs(u) : u;
  }
  if (even) return liesBetween(0, u, pi) ? u : e;
  if (function.ratio == TrigRatio::Cotangent && possibleSigns(u + pi / 2).zero) return e;
  return liesBetween(-pi / 2, u, pi / 2) ? u : e;
}

Expr refineFloor(Expr e) {
  ExprVector whole;
  for (Expr term : e.operands()[0].terms()) {
    if (isAssumedInteger(term)) whole.push_back(term);
  }
  const Expr rest = e[0] - sum(whole);
  if (const std::optional<std::int64_t> floor = provableFloor(rest)) return sum(whole) + *floor;
  return sum(whole) + call(Builtin::Floor, {rest});
}

Expr refineCall(Expr e, bool withAbs) {
  if (isDirectTrigCall(e)) return trigFunctionOf(e.builtin()).hyperbolic ? e : refineCircular(e);
  if (isInverseTrigCall(e)) return refineInverse(e, withAbs);
  switch (e.builtin()) {
    case Builtin::Log: return refineLog(e);
    case Builtin::Abs: return refineAbs(e[0]);
    case Builtin::Sign: return refineSign(e[0]);
    case Builtin::Floor: return refineFloor(e);
    case Builtin::Re: return isProvablyReal(e[0]) ? e[0] : isProvablyReal(e[0] * Builtin::I) ? 0 : e;
    case Builtin::DiracDelta: return possibleSigns(e[0]).zero ? e : 0;
    default: {
      const std::optional<bool> value = decide(e);
      return value ? truth(*value) : e;
    }
  }
}

// Their variable is not the one that the assumptions speak of.
bool bindsVariable(Expr e) { return e.isCall(Builtin::Subst) || e.isCall(Builtin::Function) || isOperatorCall(e); }

bool isAssumedZero(Expr e) {
  const auto isEquation = [](const RangeFact& fact) { return fact.range.isZero(); };
  if (std::ranges::none_of(currentFacts().ranges, isEquation)) return false;
  const PossibleSigns signs = possibleSigns(e);
  return signs.isNonnegative() && signs.isNonpositive();
}

class Refiner {
 public:
  explicit Refiner(bool withAbs) : withAbs_(withAbs) {}

  Expr operator()(Expr e) const {
    if (e.isAtom() || bindsVariable(e)) return e;
    if (const Expr* known = memo_.find(e)) return *known;
    const Expr result = afresh(e);
    return memo_[e] = result;
  }

 private:
  Expr afresh(Expr given) const {
    if (given.isCall(Builtin::Piecewise)) return mapPiecewise(given, *this, *this);
    const Expr e = mapOperands(given, *this);
    if (e.isSum()) return isAssumedZero(e) ? 0 : e;
    if (e.isPower()) return refinePower(e, withAbs_);
    if (e.isCall()) return refineCall(e, withAbs_);
    // Multiplying may have made a new power, such as (-1)^(2 n).
    return e != given && e.isProduct() ? mapOperands(e, *this) : e;
  }

  bool withAbs_;
  ExprMap<Expr>& memo_ = withAbs_ ? currentFacts().refined : currentFacts().refinedAnalytically;
};

}  // namespace

Expr refine(Expr e) { return Refiner(true)(currentFacts().withSolutions(e)); }
Expr refineAnalytically(Expr e) { return Refiner(false)(currentFacts().withSolutions(e)); }

}  // namespace integrum::core
