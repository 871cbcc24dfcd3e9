// How sums and products are set out in every format: the order of terms, and what goes below the fraction bar.
#include "runtime/io/layout.h"

#include <algorithm>

#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

// Sqrt[2]/2 becomes 1/Sqrt[2], and Sqrt[21]/7 becomes Sqrt[3/7].
Factor absorbDenominator(Factor radical, Expr& coefficient) {
  const Expr shared = gcdOfNumbers(radical.base, denominatorOf(coefficient));
  const Expr reduced = multiplyNumbers(coefficient, shared);
  if (shared == radical.base) {
    coefficient = reduced;
    return {radical.base, addNumbers(radical.exponent, -1)};
  }
  if (reduced == 1 && radical.isSquareRoot()) {
    coefficient = reduced;
    return {multiplyNumbers(radical.base, raiseNumber(shared, -2)), radical.exponent};
  }
  return radical;
}

bool isRadicalOfInteger(const Factor& factor) {
  return factor.base.isInteger() && factor.base.isPositiveNumber() && factor.exponent.isFraction();
}

// Sqrt[2]*Sqrt[a + b] becomes Sqrt[2*(a + b)], where reading takes the number out again.
void mergeRadicals(Factors& factors) {
  const auto isRootOfNumber = [](const Factor& f) { return f.base.isPositiveNumber() && f.exponent.isFraction(); };
  Factor* numeric = std::find_if(factors.begin(), factors.end(), isRootOfNumber);
  if (numeric == factors.end()) return;
  for (Factor& other : factors) {
    const Expr exponent = numeric->exponent;
    if (other.exponent != exponent || other.base.isNumber() || other.base.dependent()) continue;
    const Expr merged = numeric->base * other.base;
    if (power(merged, exponent) != power(numeric->base, exponent) * power(other.base, exponent)) continue;
    other.base = merged;
    std::copy(numeric + 1, factors.end(), numeric);
    factors.pop_back();
    return;
  }
}

bool isMonomial(Expr term) {
  return std::ranges::all_of(term.factors(), [](Expr part) {
    return part.isFree() || (part.base().isSymbol() && part.exponent().isNumber());
  });
}

}  // namespace

bool hasMinusSign(Expr term) { return (term.isProduct() ? term[0] : term).isNegativeNumber(); }

Quotient layOutProduct(Expr e) {
  ExprSpan operands = e.factors();
  Expr coefficient = 1;
  if (operands[0].isNumber()) {
    coefficient = absoluteValue(operands[0]);
    operands = operands.subspan(1);
  }
  Factors factors;
  for (const Expr operand : operands) {
    const Factor factor{operand.base(), operand.exponent()};
    const bool absorbs = coefficient.isFraction() && isRadicalOfInteger(factor);
    factors.push_back(absorbs ? absorbDenominator(factor, coefficient) : factor);
  }

  Quotient quotient;
  quotient.negative = hasMinusSign(e);
  if (const Expr top = numeratorOf(coefficient); top != 1) quotient.above.push_back({top, 1});
  if (coefficient.isFraction()) quotient.below.push_back({denominatorOf(coefficient), 1});
  for (const Factor& factor : factors) {
    if (factor.exponent.isNegativeNumber() && factor.base != Builtin::E) {
      quotient.below.push_back({factor.base, absoluteValue(factor.exponent)});
    } else {
      quotient.above.push_back(factor);
    }
  }
  mergeRadicals(quotient.above);
  mergeRadicals(quotient.below);
  return quotient;
}

ExprVector layOutSum(Expr e) {
  ExprVector terms(e.operands());
  if (!hasMinusSign(terms[0])) return terms;
  // Reversed, a polynomial is still in order of degree.
  Expr* const afterPolynomial = std::find_if_not(terms.begin(), terms.end(), isMonomial);
  if (afterPolynomial != terms.begin() && !hasMinusSign(*(afterPolynomial - 1))) {
    std::reverse(terms.begin(), afterPolynomial);
  } else if (!hasMinusSign(terms.back())) {
    std::reverse(terms.begin(), terms.end());
  } else if (Expr* positive = std::find_if_not(terms.begin(), terms.end(), hasMinusSign); positive != terms.end()) {
    std::rotate(terms.begin(), positive, positive + 1);
  }
  return terms;
}

}  // namespace integrum::core
