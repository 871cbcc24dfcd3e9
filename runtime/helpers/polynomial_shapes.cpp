// Helpers that recognise polynomials, binomials and trinomials, and read off their exponents and coefficients.
#include <algorithm>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/helpers/polynomial_variable.h"

namespace integrum::core {
namespace {

template <class Test>
bool holdsForEach(Expr u, Expr form, const Test& test) {
  const PolynomialVariable in(form);
  const auto holds = [&](Expr item) { return test(in.enter(item)); };
  return u.isCall(Builtin::List) ? std::all_of(u.operands().begin(), u.operands().end(), holds) : holds(u);
}

bool hasDegree(Expr e, Expr degree) { return isPolynomial(e) && Expr(polynomialDegree(e)) == degree; }

// Whether e is a sum of powers of the variable once expanded, with no power of a sum so high that many terms remain.
bool mayHaveFewTerms(Expr e) {
  constexpr std::int64_t kHighestPowerThatMayCancel = 12;
  if (e.isFree()) return true;
  if (e.base() == variable()) return e.exponent().isFree();
  if (e.isPower()) {
    const Expr n = e.exponent();
    return n.isSmallInteger() && n.isPositiveNumber() && n.smallNumerator() <= kHighestPowerThatMayCancel &&
           mayHaveFewTerms(e.base());
  }
  return !e.isCall() && std::all_of(e.operands().begin(), e.operands().end(), mayHaveFewTerms);
}

// {a, b, n} for a + b x^n, or {a, b, c, n} for a + b x^n + c x^(2 n), where a may be 0; else null.
Expr fewTermParts(Expr e, std::size_t powers) {
  if (e.isFree() || !mayHaveFewTerms(e)) return {};
  Expr constant = 0;
  ShortVector<PowerTerm> terms;
  for (const PowerTerm& term : powerTerms(e)) {
    if (term.exponent == 0) {
      constant = term.coefficient;
    } else {
      terms.push_back(term);
    }
  }
  if (terms.size() != powers) return {};
  if (powers == 1) return list({constant, terms[0].coefficient, terms[0].exponent});
  for (const auto& [low, high] : {std::pair(terms[0], terms[1]), std::pair(terms[1], terms[0])}) {
    if (isZero(high.exponent - 2 * low.exponent))
      return list({constant, low.coefficient, high.coefficient, low.exponent});
  }
  return {};
}

Expr requiredParts(Expr u, Expr form, std::size_t powers) {
  const PolynomialVariable in(form);
  const Expr parts = fewTermParts(in.enter(u), powers);
  if (!parts) throw Undefined(powers == 1 ? "not a binomial" : "not a trinomial");
  return in.leave(parts);
}

bool isTrinomial(Expr e) {
  const Expr parts = e.exponent() == 2 ? Expr() : fewTermParts(e, 2);
  return parts && parts[3] != 1;
}

// Symbols in exponents count as large and positive, so that x^(2 n) is above x^n and x^n is above x^2.
bool isHigherExponent(Expr a, Expr b) {
  const Expr difference = expand(a - b);
  return !looksNegative(difference.terms().back());
}

Expr extremeExponent(Expr u, Expr form, bool highest) {
  const PolynomialVariable in(form);
  const Expr e = in.enter(u);
  if (highest && isPolynomial(e)) return polynomialDegree(e);
  Expr best;
  for (const PowerTerm& term : powerTerms(e)) {
    if (!best || isHigherExponent(term.exponent, best) == highest) best = term.exponent;
  }
  return best ? in.leave(best) : Expr(-1);
}

}  // namespace

bool polynomialQ(Expr u, Expr form) {
  if (form == variable() && !u.isCall(Builtin::List)) return isPolynomial(u);
  if (form.base() != variable()) return holdsForEach(u, form, isPolynomial);
  return holdsForEach(u, variable(), [&](Expr e) { return isPolynomialInPower(e, form.exponent()); });
}

bool polyQ(Expr u, Expr form) {
  if (polynomialQ(u, form)) return true;
  if (!form.isPower() || form.base() != variable() || u.isCall() || !mayHaveFewTerms(u) || isCollected(u)) return false;
  return isPolynomialInPower(expandToSum(u), form.exponent());
}

bool polyOfDegreeQ(Expr u, Expr form, Expr degree) {
  if (form == variable() && !u.isCall()) return hasDegree(u, degree);
  return polyQ(u, form) && holdsForEach(u, form, [&](Expr e) { return hasDegree(e, degree); });
}

bool rationalFunctionQ(Expr u, Expr form) { return holdsForEach(u, form, isRationalFunction); }
bool linearQ(Expr u, Expr form) { return polyOfDegreeQ(u, form, 1); }
bool quadraticQ(Expr u, Expr form) { return polyOfDegreeQ(u, form, 2); }
bool trinomialQ(Expr u, Expr form) { return holdsForEach(u, form, isTrinomial); }

bool linearPairQ(Expr u, Expr v, Expr form) {
  if (u == form || !linearQ(u, form) || !linearQ(v, form)) return false;
  return isZero(substitute(u, form, 0) * substitute(v, form, 1) - substitute(u, form, 1) * substitute(v, form, 0));
}

bool binomialQ(Expr u, Expr form) {
  return holdsForEach(u, form, [](Expr e) { return static_cast<bool>(fewTermParts(e, 1)); });
}

bool binomialOfDegreeQ(Expr u, Expr form, Expr degree) {
  return holdsForEach(u, form, [&](Expr e) {
    const Expr parts = fewTermParts(e, 1);
    return parts && isZero(parts[2] - degree);
  });
}

bool linearMatchQ(Expr u, Expr form) { return linearQ(u, form) && holdsForEach(u, form, isCollected); }
bool quadraticMatchQ(Expr u, Expr form) { return holdsForEach(u, form, isCollected) && quadraticQ(u, form); }
bool binomialMatchQ(Expr u, Expr form) { return holdsForEach(u, form, isCollected) && binomialQ(u, form); }

bool trinomialMatchQ(Expr u, Expr form) {
  return holdsForEach(u, form, [](Expr e) { return isCollected(e) && fewTermParts(e, 2); });
}

Expr binomialParts(Expr u, Expr form) { return requiredParts(u, form, 1); }
Expr trinomialParts(Expr u, Expr form) { return requiredParts(u, form, 2); }
Expr highestExponent(Expr u, Expr form) { return extremeExponent(u, form, true); }
Expr lowestExponent(Expr u, Expr form) { return extremeExponent(u, form, false); }

Expr coefficientOfPower(Expr u, Expr form, Expr exponent) {
  const PolynomialVariable in(form);
  for (const PowerTerm& term : powerTerms(in.enter(u))) {
    const bool numbers = term.exponent.isNumber() && exponent.isNumber();
    if (term.exponent == exponent || (!numbers && isZero(term.exponent - exponent))) return in.leave(term.coefficient);
  }
  return 0;
}

Expr coefficientOfForm(Expr u, Expr form) {
  return form.base() == variable() ? coefficientOfPower(u, variable(), form.exponent())
                                   : coefficientOfPower(u, form, 1);
}

Expr coefficientList(Expr u, Expr form) {
  constexpr std::int64_t kLongestCoefficientList = 100'000;
  const PolynomialVariable in(form);
  const Expr e = in.enter(u);
  if (!isPolynomial(e)) throw Undefined("not a polynomial");
  const std::int64_t degree = polynomialDegree(e);
  if (degree >= kLongestCoefficientList) tooLarge("the degree of a polynomial");
  ExprVector coefficients;
  for (std::int64_t k = 0; k <= degree; ++k) coefficients.push_back(0);
  for (const PowerTerm& term : powerTerms(e)) {
    if (term.exponent.smallNumerator() <= degree) coefficients[term.exponent.smallNumerator()] = term.coefficient;
  }
  return in.leave(list(coefficients));
}

}  // namespace integrum::core
