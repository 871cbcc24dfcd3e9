// Canonical powers.
#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/number.h"
#include "runtime/expr/radicals.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

Expr radicalOfNumber(Expr number, Expr exponent) {
  RadicalProduct radical;
  radical.multiply(number, exponent);
  ExprVector parts;
  const Expr coefficient = radical.finish(parts);
  return coefficient * productOfCanonical(parts);
}

bool isPositiveConstant(Expr e) {
  return e.isPositiveNumber() || (e.isPower() && e[0].isPositiveNumber() && e[1].isNumber());
}

// (c u)^r = c^r u^r holds for c > 0.
Expr fractionalPowerOfProduct(Expr base, Expr exponent) {
  ExprVector outside;
  ExprVector inside;
  for (Expr factor : base.operands()) {
    if (isPositiveConstant(factor)) {
      outside.push_back(power(factor, exponent));
    } else if (factor.isNumber() && factor != -1) {
      outside.push_back(power(absoluteValue(factor), exponent));
      inside.push_back(-1);
    } else {
      inside.push_back(factor);
    }
  }
  const bool negatedSum = inside.size() == 2 && inside[0] == -1 && inside[1].isSum();
  if (outside.empty() && !negatedSum) return makePower(base, exponent);
  outside.push_back(power(negatedSum ? -inside[1] : productOfCanonical(inside), exponent));
  return product(outside);
}

// (u^a)^b = u^(a b) holds when the argument of u^a cannot leave the principal range.
bool exponentsMultiply(Expr inner, Expr exponent) {
  if (exponent.isInteger()) return true;
  if (!inner[1].isNumber()) return false;
  const bool positiveBase = inner[0] == Builtin::E || inner[0] == Builtin::Pi;
  return positiveBase || truncated(inner[1]) == 0;
}

// Terms that cancel, as in a (1+b) - a - a b. Were this ever mistaken, it would cost an answer and not falsify one.
bool cancelsToZero(Expr base) {
  return base.isSum() && base.residue().known() && !base.residue().provesNonzero() && base[0].residue().provesNonzero();
}

// E^(r Log[u]) is u^r by definition. Returns null for other exponents.
Expr exponentialOfLogarithm(Expr exponent) {
  if (!exponent.has(kHasCall)) return {};
  const auto [scale, rest] = splitNumericFactor(exponent);
  return rest.isCall(Builtin::Log) ? power(rest[0], scale) : Expr();
}

}  // namespace

Expr power(Expr base, Expr exponent) {
  if (exponent == 1) return base;
  if (exponent == 0 || base == 1) return 1;
  if (base.isNumber() && exponent.isNumber()) {
    if (exponent.isInteger()) return raiseNumber(base, exponent);
    if (base == 0) return raiseNumber(0, numeratorOf(exponent));
    return radicalOfNumber(base, exponent);
  }
  if (exponent.isNegativeNumber() && cancelsToZero(base)) throw Undefined("division by zero");
  if (base == Builtin::I && exponent.isNumber()) return radicalOfNumber(-1, exponent / 2);
  if (base.isPower() && exponentsMultiply(base, exponent)) return power(base[0], base[1] * exponent);
  if (base.isProduct() && exponent.isInteger()) {
    ExprVector factors;
    for (Expr factor : base.operands()) factors.push_back(power(factor, exponent));
    return product(factors);
  }
  if (base.isProduct() && exponent.isNumber()) return fractionalPowerOfProduct(base, exponent);
  if (base == Builtin::E) {
    if (const Expr plain = exponentialOfLogarithm(exponent)) return plain;
  }
  // Exponents are compared and added all the time, so -(m+1) and -1-m must be one expression.
  if (exponent.isProduct() && exponent.size() == 2 && exponent[0].isNumber() && exponent[1].isSum()) {
    exponent = distribute(exponent[0], exponent[1]);
  }
  return makePower(base, exponent);
}

Expr squareRoot(Expr e) { return power(e, rational(1, 2)); }

}  // namespace integrum::core
