// Separates the rational factors of a product from the others, and puts their partial fractions back together.
#include "runtime/algebra/polynomial/expand_integrand.h"

#include <algorithm>

#include "runtime/algebra/polynomial/partial_fractions.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// A product as others * anchor^anchorExponent * x^leftover * rational(x^step).
struct SeparatedProduct {
  Expr rational = 1;
  Expr step = 1;
  Expr leftover = 0;
  Expr others = 1;
  Expr anchor;  // Linear, or null.
  Expr anchorExponent = 0;
  bool inMonomials = false;
};

// Whether e is a rational function of one power of the variable, which `step` is lowered to (from 0, at first).
bool lowerStep(Expr e, Expr& step) {
  if (e.isFree()) return true;
  if (e.isSum() || e.isProduct()) {
    return std::all_of(e.operands().begin(), e.operands().end(), [&](Expr part) { return lowerStep(part, step); });
  }
  if (e.base() != variable()) return e.isPower() && e.exponent().isInteger() && lowerStep(e.base(), step);
  if (e.exponent().dependent()) return false;
  const Split mine = splitNumericFactor(e.exponent());
  const Split known = step == 0 ? mine : splitNumericFactor(step);
  if (known.rest != mine.rest) return false;
  step = gcdOfNumbers(known.constant, mine.constant) * mine.rest;
  return true;
}

Expr deflated(Expr e, Expr step) {
  if (e.isFree() || step == 1) return e;
  if (e.base() != variable()) return mapOperands(e, [&](Expr part) { return deflated(part, step); });
  return power(variable(), splitNumericFactor(e.exponent()).constant / splitNumericFactor(step).constant);
}

Expr inflated(Expr e, Expr step) { return step == 1 ? e : substitute(e, variable(), power(variable(), step)); }

// The whole steps to take out of x^exponent. Leaving x^(step-1) is best, since it is the derivative of x^step.
Expr wholeSteps(Expr exponent, Expr step) {
  if (step == 1) return exponent.isInteger() ? exponent : 0;
  if (const Expr count = (exponent + 1) / step; count.isInteger()) return count - 1;
  const Expr count = exponent / step;
  return count.isInteger() || (exponent.isInteger() && count.isNumber()) ? floorOf(count) : 0;
}

bool isAnchor(Expr factor) {
  return factor.isPower() && !factor.exponent().isInteger() && factor.exponent().isFree() &&
         isPolynomial(factor.base()) && polynomialDegree(factor.base()) == 1;
}

bool isMultipleOfVariable(Expr e) { return splitFreeFactor(e).rest == variable(); }

void takeAnchor(SeparatedProduct& product) {
  const Expr others = product.others;
  Expr best;
  for (Expr factor : others.factors()) {
    if (isAnchor(factor) && (!best || isMultipleOfVariable(factor.base()))) best = factor;
  }
  if (!best) return;
  product.others = others / best;
  product.anchor = best.base();
  product.anchorExponent = best.exponent();
}

SeparatedProduct separated(Expr weight, Expr u, bool anyStep) {
  SeparatedProduct result;
  ExprVector rational;
  ExprVector others;
  others.push_back(weight);
  Expr exponent = 0;
  Expr step = 0;
  for (Expr factor : u.factors()) {
    Expr lowered = step;
    if (factor.base() == variable() && factor.exponent().isFree()) {
      exponent = factor.exponent();
    } else if ((anyStep || isRationalFunction(factor)) && lowerStep(factor, lowered)) {
      rational.push_back(factor);
      step = lowered;
    } else {
      others.push_back(factor);
    }
  }
  result.others = product(others);
  if (exponent.isInteger() && !anyStep) takeAnchor(result);
  if (step == 0 || (result.anchor && !isMultipleOfVariable(result.anchor))) step = 1;
  const Expr whole = wholeSteps(exponent, step);
  result.step = step;
  result.leftover = expand(exponent - whole * step);
  result.rational = deflated(productOfCanonical(rational), step) * power(variable(), whole);
  result.inMonomials = result.others.dependent() || result.leftover != step - 1;
  return result;
}

class TermWriter {
 public:
  explicit TermWriter(const SeparatedProduct& product)
      : product_(product), ring_({product.rational, variable(), product.anchor ? product.anchor : 1}) {
    if (!product.anchor) return;
    const Fraction linear = fullyFactored(ring_, ring_.fractionOf(product.anchor));
    for (const FactorPower power : linear.powers) {
      if (ring_.isDependent(power.id)) anchorId_ = power.id;
    }
    anchorScale_ = linear / Fraction::ofFactor(anchorId_);
  }

  Expr sumOfTerms() {
    const int freeBasis = product_.inMonomials ? x_ : kSmallestBasis;
    ExprVector terms;
    for (PartialFraction& term :
         partialFractions(ring_, ring_.fractionOf(product_.rational), product_.anchor ? anchorId_ : freeBasis)) {
      terms.push_back(written(term));
    }
    return sum(terms);
  }

 private:
  // Collected, and with the sign that the input gave it or else a positive first term.
  Factor::Form formOf(int id) {
    const Factor& f = ring_.factor(id);
    if (f.given && isPolynomial(f.given) && isCollected(f.given)) return {f.given, f.givenSign};
    const Factor::Form form = renderFactor(ring_, id, Style::Expanded);
    const bool negate = f.givenSign != 0 ? f.givenSign != form.sign : looksNegative(form.expr.terms()[0]);
    return negate ? Factor::Form{-form.expr, -form.sign} : form;
  }

  Expr written(PartialFraction& term) {
    ExprVector factors;
    factors.push_back(product_.others);
    Fraction coefficient = term.numerator[0];
    if (term.numerator.size() > 1) {
      coefficient = extractContent(ring_, term.numerator);
      const Expr numerator = renderUnivariate(ring_, term.numerator);
      const Expr negated = -numerator;
      const bool negate =
          std::pair(negated.leafCount(), !looksNegative(numerator)) < std::pair(numerator.leafCount(), true);
      if (negate) coefficient = -coefficient;
      factors.push_back(inflated(negate ? negated : numerator, product_.step));
    }
    Expr ofVariable = product_.leftover;
    Expr ofAnchor = 0;
    if (term.factor == x_) {
      ofVariable = ofVariable + distribute(term.exponent, product_.step);
    } else if (term.factor == anchorId_) {
      ofAnchor = term.exponent;
    } else if (term.exponent != 0) {
      if (term.factor != lastFactor_) {
        lastFactor_ = term.factor;
        lastForm_ = formOf(term.factor);
        lastForm_.expr = inflated(lastForm_.expr, product_.step);
      }
      if (lastForm_.sign < 0 && term.exponent % 2 != 0) coefficient = -coefficient;
      factors.push_back(power(lastForm_.expr, term.exponent));
    }
    if (anchorId_ == x_ && ofVariable.isSmallInteger()) ofAnchor = std::exchange(ofVariable, 0);
    if (product_.anchor) {
      coefficient = coefficient / raised(anchorScale_, ofAnchor.smallNumerator());
      factors.push_back(power(product_.anchor, product_.anchorExponent + ofAnchor));
    }
    if (ofVariable != 0) factors.push_back(power(variable(), ofVariable));
    factors.push_back(compact(ring_, coefficient));
    return product(factors);
  }

  const SeparatedProduct& product_;
  Ring ring_;
  int x_ = variableIn(ring_);
  int anchorId_ = -1;
  Fraction anchorScale_;  // The anchor over its factor.
  int lastFactor_ = -1;
  Factor::Form lastForm_;
};

// Null if there is plainly nothing to expand.
Expr expandedProduct(const SeparatedProduct& product) {
  const Expr rest = splitFreeFactor(product.rational).rest;
  if (rest == 1 || (rest.base() == variable() && !product.anchor)) return {};
  return TermWriter(product).sumOfTerms();
}

}  // namespace

Expr expandIntegrand(Expr weight, Expr u) {
  if (u.isFree()) return weight * u;
  if (u.isSum() && !isPolynomial(u)) {
    ExprVector terms;
    for (Expr term : u.operands()) terms.push_back(expandIntegrand(weight, term));
    return sum(terms);
  }
  const Expr given = weight * u;
  const Expr first = expandedProduct(separated(weight, u, false));
  if (first && first.isSum()) return first;
  if (!isRationalFunction(u)) {
    const Expr second = expandedProduct(separated(weight, u, true));
    if (second && second.isSum()) return second;
    if (!isCollected(u)) return distribute(weight, expandToSum(u));
  }
  // One term is progress only if something cancelled or merged.
  const auto sizeOf = [](Expr e) { return splitFreeFactor(e).rest.leafCount(); };
  return first && sizeOf(first) < sizeOf(given) ? first : given;
}

Expr apart(Expr u) {
  if (u.isSum() && !isRationalFunction(u)) return mapOperands(u, apart);
  SeparatedProduct product;
  product.inMonomials = true;
  for (Expr factor : u.factors()) {
    Expr& side = isRationalFunction(factor) ? product.rational : product.others;
    side = side * factor;
  }
  const Expr result = expandedProduct(product);
  return result ? result : u;
}

Expr expandInPowers(Expr polynomial, Expr base) {
  if (!isPolynomial(polynomial) || !isPolynomial(base) || polynomialDegree(base) < 1) {
    throw Undefined("expanding in powers needs two polynomials, the second not constant");
  }
  if (polynomialDegree(base) == 1) {
    SeparatedProduct product;
    product.rational = polynomial;
    product.anchor = base;
    return TermWriter(product).sumOfTerms();
  }
  Ring ring({polynomial, base}, Coverage::Coefficients);
  const Univariate divisor = univariateOf(ring, base);
  ExprVector terms;
  Univariate rest = univariateOf(ring, polynomial);
  for (int exponent = 0; !rest.empty(); ++exponent) {
    Division step = divide(ring, rest, divisor);
    terms.push_back(renderUnivariate(ring, step.remainder) * power(base, exponent));
    rest = std::move(step.quotient);
  }
  return sum(terms);
}

}  // namespace integrum::core
