// Removes the leading term of each polynomial in turn.
#include "runtime/real/antidifference.h"

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"

namespace integrum::core {

namespace {

// The p with p(x) - p(x - 1)/ratio = polynomial.
Expr antidifferenceBeside(Expr polynomial, Expr ratio) {
  const Expr x = variable();
  const bool isPlain = isZero(ratio - 1);
  Expr total = 0;
  for (std::int64_t degree = polynomialDegree(polynomial); degree >= 0; --degree) {
    for (const PowerTerm& term : powerTerms(polynomial)) {
      if (term.exponent != degree) continue;
      const Expr guess = term.coefficient * power(x, degree) * (isPlain ? x / (degree + 1) : ratio / (ratio - 1));
      total = total + guess;
      polynomial = expandToSum(polynomial - guess + substitute(guess, x, x - 1) / ratio);
    }
  }
  return total;
}

}  // namespace

Expr antidifference(Expr e) {
  const Expr expanded = expand(e);
  ExprVector sums;
  for (const Expr term : expanded.terms()) {
    Expr exponential = 1;
    Expr ratio = 1;
    for (const Expr factor : term.factors()) {
      if (isPolynomial(factor)) continue;
      if (!factor.isPower() || factor[0].dependent() || !isPolynomial(factor[1]) || polynomialDegree(factor[1]) != 1)
        return {};
      exponential = exponential * factor;
      ratio = ratio * power(factor[0], expand(factor[1] - substitute(factor[1], variable(), variable() - 1)));
    }
    sums.push_back(exponential * antidifferenceBeside(term / exponential, ratio));
  }
  return simplify(sum(sums));
}

}  // namespace integrum::core
