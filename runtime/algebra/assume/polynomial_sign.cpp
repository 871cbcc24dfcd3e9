// Sturm's theorem: the roots in an interval are as many as the changes of sign that the chain loses along it.
#include "runtime/algebra/assume/polynomial_sign.h"

#include <cmath>

#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

using DensePolynomial = std::vector<Expr>;

DensePolynomial negatedRemainder(DensePolynomial a, const DensePolynomial& b) {
  while (a.size() >= b.size()) {
    const Expr quotient = a.back() / b.back();
    for (std::size_t i = 0, at = a.size() - b.size(); i < b.size(); ++i, ++at) a[at] = a[at] - quotient * b[i];
    while (!a.empty() && a.back() == 0) a.pop_back();
  }
  for (Expr& coefficient : a) coefficient = -coefficient;
  return a;
}

int signOfPolynomialAt(const DensePolynomial& p, double point) {
  if (std::isinf(point)) return p.back().isNegativeNumber() != (point < 0 && p.size() % 2 == 0) ? -1 : 1;
  BigRational exact;
  mpq_set_d(exact.get(), point);
  const Expr t = numberFrom(exact.get());
  Expr value = 0;
  for (std::size_t i = p.size(); i-- > 0;) value = value * t + p[i];
  return value.isNegativeNumber() ? -1 : static_cast<int>(value.isPositiveNumber());
}

int changesOfSignAt(const std::vector<DensePolynomial>& chain, double point) {
  int changes = 0;
  int last = 0;
  for (const DensePolynomial& p : chain) {
    const int sign = signOfPolynomialAt(p, point);
    changes += static_cast<int>(sign * last < 0);
    if (sign != 0) last = sign;
  }
  return changes;
}

}  // namespace

Range signsOfPolynomial(const std::vector<Expr>& coefficients, const Range& interval) {
  const int sign = signOfPolynomialAt(coefficients, interval.low.at);
  if (sign == 0 || sign != signOfPolynomialAt(coefficients, interval.high.at)) return Range::reals();
  std::vector<DensePolynomial> chain{coefficients};
  DensePolynomial next;
  for (std::size_t i = 1; i < coefficients.size(); ++i) next.push_back(static_cast<std::int64_t>(i) * coefficients[i]);
  while (!next.empty()) {
    chain.push_back(next);
    next = negatedRemainder(chain[chain.size() - 2], chain.back());
  }
  if (changesOfSignAt(chain, interval.low.at) != changesOfSignAt(chain, interval.high.at)) return Range::reals();
  return sign > 0 ? Range::positive() : -Range::positive();
}

}  // namespace integrum::core
