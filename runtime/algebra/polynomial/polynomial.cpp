// Answers from the structure where it can, and through a Ring otherwise.
#include "runtime/algebra/polynomial/polynomial.h"

#include <algorithm>

#include "runtime/algebra/polynomial/univariate.h"
#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostStructuralDegree = std::int64_t{1} << 60;

struct CollectedForms : Arena::Attachment {
  ExprMap<Expr> of;
};

bool isNaturalNumber(Expr e) { return e.isInteger() && !e.isNegativeNumber(); }

template <class Test>
bool allOperands(Expr e, const Test& test) {
  Arena::current().poll();
  return std::all_of(e.operands().begin(), e.operands().end(), test);
}

std::int64_t checkedDegree(__int128 degree) {
  if (degree > kMostStructuralDegree) tooLarge("the degree of a polynomial");
  return static_cast<std::int64_t>(degree);
}

std::int64_t degreeOfSum(Expr e) {
  std::int64_t highest = -1;
  int count = 0;
  for (Expr term : e.operands()) {
    const std::int64_t degree = polynomialDegree(term);
    if (degree > highest) count = 0;
    if (degree >= highest) ++count;
    highest = std::max(highest, degree);
  }
  if (count == 1) return highest;
  highest = -1;
  for (const PowerTerm& term : powerTerms(e))
    highest = std::max(highest, polynomialDegree(power(variable(), term.exponent)));
  return highest;
}

std::int64_t degreeOfCompound(Expr e) {
  Arena::current().poll();
  if (e.isSum()) return degreeOfSum(e);
  if (e.isPower()) {
    if (!e.exponent().isSmall()) tooLarge("the degree of a polynomial");
    const std::int64_t ofBase = polynomialDegree(e.base());
    return ofBase < 0 ? -1 : checkedDegree(static_cast<__int128>(ofBase) * e.exponent().smallNumerator());
  }
  std::int64_t total = 0;
  for (Expr factor : e.operands()) {
    const std::int64_t degree = polynomialDegree(factor);
    if (degree < 0) return -1;
    total = checkedDegree(total + degree);
  }
  return total;
}

Expr withSimplifiedCoefficients(Expr collected) {
  const auto simplified = [](Expr coefficient) { return isZero(coefficient) ? Expr(0) : simplify(coefficient); };
  const auto [constant, rest] = splitFreeTerm(collected);
  ExprVector terms;
  terms.push_back(simplified(constant));
  bool changed = terms[0] != constant;
  for (Expr term : rest.terms()) {
    const auto [coefficient, monomial] = splitFreeFactor(term);
    const Expr simpler = simplified(coefficient);
    changed |= simpler != coefficient;
    terms.push_back(simpler == coefficient ? term : simpler * monomial);
  }
  return changed ? sum(terms) : collected;
}

Expr collectedAfresh(Expr e) {
  if (isCollected(e)) return withSimplifiedCoefficients(e);
  // Radicals can multiply to a sum again, as in x (1 + Sqrt[1 + x])^2.
  do {
    Ring ring({e}, Coverage::Coefficients);
    e = renderCollected(ring, collect(ring, e));
  } while (e.has(kHasRadical) && !isCollected(e));
  return e;
}

Split contentOfSum(Expr e) {
  ExprVector monomials;
  ExprVector coefficients;
  for (Expr term : e.operands()) {
    const auto [coefficient, monomial] = splitFreeFactor(term);
    const auto at = std::find(monomials.begin(), monomials.end(), monomial) - monomials.begin();
    if (static_cast<std::size_t>(at) < monomials.size()) {
      coefficients[at] = coefficients[at] + coefficient;
    } else {
      monomials.push_back(monomial);
      coefficients.push_back(coefficient);
    }
  }
  Ring ring(coefficients);
  Univariate fractions;
  for (Expr coefficient : coefficients) fractions.push_back(ring.fractionOf(coefficient));
  if (commonFactor(fractions).isZero()) return {0, 1};
  const Fraction content = extractContent(ring, fractions);
  Split result{compact(ring, content), e};
  if (result.constant != 1) {
    ExprVector terms;
    for (std::size_t i = 0; i < monomials.size(); ++i) terms.push_back(compact(ring, fractions[i]) * monomials[i]);
    result.rest = sum(terms);
  }
  return looksNegative(result.rest.terms()[0]) ? Split{-result.constant, -result.rest} : result;
}

}  // namespace

bool isPolynomial(Expr e) { return !e.has(kNotPolynomial); }

bool isPolynomialInPower(Expr e, Expr step) {
  if (e.isFree()) return true;
  if (e.base() == variable()) {
    const Expr count = e.exponent() / step;
    return e.exponent().isFree() && isNaturalNumber(count.isNumber() ? count : simplify(count));
  }
  if (e.isPower()) return isNaturalNumber(e.exponent()) && isPolynomialInPower(e.base(), step);
  return !e.isCall() && allOperands(e, [&](Expr operand) { return isPolynomialInPower(operand, step); });
}

bool isRationalFunction(Expr e) {
  if (e.isFree() || e == variable()) return true;
  if (e.isPower()) return e.exponent().isInteger() && isRationalFunction(e.base());
  return !e.isCall() && allOperands(e, isRationalFunction);
}

std::int64_t polynomialDegree(Expr e) {
  if (e.isFree()) return isZero(e) ? -1 : 0;
  if (e == variable()) return 1;
  if (e.node()->degree != 0) return e.node()->degree;
  const std::int64_t degree = degreeOfCompound(e);
  if (degree > 0 && degree <= UINT8_MAX) e.node()->degree = static_cast<std::uint8_t>(degree);
  return degree;
}

Expr expandToSum(Expr e) {
  if (isMonomial(e)) return e;
  if (e.isSum() && allOperands(e, isMonomial) && e.size() <= 3 && e[1].dependent() && isCollected(e)) return e;
  ExprMap<Expr>& forms = Arena::current().attachment<CollectedForms>().of;
  if (const Expr* known = forms.find(e)) return *known;
  const Expr result = collectedAfresh(e);
  forms[result] = result;
  return forms[e] = result;
}

ShortVector<PowerTerm> powerTerms(Expr e) {
  ShortVector<PowerTerm> terms;
  const auto [constant, rest] = splitFreeTerm(expandToSum(e));
  if (constant != 0) terms.push_back({0, constant});
  if (rest == 0) return terms;
  bool mayRepeat = false;
  for (Expr term : rest.terms()) {
    ExprVector others;
    Expr exponent = 0;
    for (Expr factor : term.factors()) {
      if (factor.base() == variable() && factor.exponent().isFree()) {
        exponent = factor.exponent();
      } else {
        others.push_back(factor);
      }
    }
    const Expr coefficient = productOfCanonical(others);
    mayRepeat |= coefficient.dependent();
    const auto alike = [&](const PowerTerm& known) { return known.exponent == exponent; };
    PowerTerm* known = mayRepeat ? std::find_if(terms.begin(), terms.end(), alike) : terms.end();
    if (known == terms.end()) {
      terms.push_back({exponent, coefficient});
    } else {
      known->coefficient = known->coefficient + coefficient;
    }
  }
  return terms;
}

Split splitContent(Expr e) {
  if (e.isFree()) return {e, 1};
  if (e.isSum()) return contentOfSum(e);
  if (e.isPower() && e.exponent().isInteger()) {
    const Split inner = splitContent(e.base());
    return {power(inner.constant, e.exponent()), power(inner.rest, e.exponent())};
  }
  if (!e.isProduct()) return {1, e};
  Split result{1, 1};
  for (Expr factor : e.operands()) {
    const Split inner = splitContent(factor);
    result = {result.constant * inner.constant, result.rest * inner.rest};
  }
  return result;
}

}  // namespace integrum::core
