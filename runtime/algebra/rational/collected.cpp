// Sparse sums and products over the monomials in the variable.
#include "runtime/algebra/rational/collected.h"

#include <algorithm>

#include "runtime/algebra/rational/rendering.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostCollectedProducts = 1'000'000;
constexpr std::int64_t kMostCollectedPower = 5000;

bool multipliesOut(Expr factor) {
  return factor.dependent() && factor.base().isSum() && factor.exponent().isInteger() &&
         factor.exponent().isPositiveNumber();
}

Expr monomialProduct(Expr a, Expr b) {
  if (a == 1 || b == 1) return a == 1 ? b : a;
  if (a.base() == variable() && b.base() == variable()) return power(variable(), a.exponent() + b.exponent());
  return a * b;
}

Collected merged(Ring& ring, const Collected& terms) {
  ShortVector<const CollectedTerm*, 32> order;
  for (const CollectedTerm& term : terms) order.push_back(&term);
  std::sort(order.begin(), order.end(), [](const CollectedTerm* a, const CollectedTerm* b) {
    return a->monomial == b->monomial ? a < b : compare(a->monomial, b->monomial) < 0;
  });
  Collected result;
  result.reserve(terms.size());
  Fractions alike;
  for (std::size_t next = 0; next < order.size();) {
    const Expr monomial = order[next]->monomial;
    alike.clear();
    for (; next < order.size() && order[next]->monomial == monomial; ++next) alike.push_back(order[next]->coefficient);
    if (const Fraction total = ring.sum(alike); !total.isZero()) result.push_back({monomial, total});
  }
  return result;
}

Collected collectedProduct(Ring& ring, const Collected& a, const Collected& b) {
  const std::size_t count = a.size() * b.size();
  if (count > kMostCollectedProducts) tooLarge("a product of polynomials");
  ring.charge(static_cast<std::int64_t>(count));
  Collected terms;
  terms.reserve(count);
  for (const CollectedTerm& left : a) {
    for (const CollectedTerm& right : b) {
      terms.push_back({monomialProduct(left.monomial, right.monomial), left.coefficient * right.coefficient});
    }
  }
  return a.size() == 1 || b.size() == 1 ? terms : merged(ring, terms);
}

Collected collectedPower(Ring& ring, const Collected& base, Expr exponent) {
  if (!exponent.isSmall() || exponent.smallNumerator() > kMostCollectedPower) tooLarge("a power to expand");
  const std::int64_t count = exponent.smallNumerator();
  if (base.size() != 2) {
    Collected result = base;
    for (std::int64_t i = 1; i < count; ++i) result = collectedProduct(ring, result, base);
    return result;
  }
  Collected terms;
  Expr choices = 1;
  for (std::int64_t k = 0; k <= count; ++k) {
    terms.push_back({monomialProduct(power(base[0].monomial, count - k), power(base[1].monomial, k)),
                     raised(base[0].coefficient, count - k) * raised(base[1].coefficient, k) * choices});
    choices = choices * rational(count - k, k + 1);
  }
  return terms;
}

void appendCollectedTerm(Ring& ring, Expr e, Collected& terms) {
  CollectedTerm plain{1, Fraction(1)};
  ExprVector sums;
  for (Expr factor : e.factors()) {
    if (factor.isFree()) {
      plain.coefficient = plain.coefficient * ring.fractionOf(factor);
    } else if (multipliesOut(factor)) {
      sums.push_back(factor);
    } else {
      plain.monomial = monomialProduct(plain.monomial, factor);
    }
  }
  if (sums.empty()) return terms.push_back(plain);
  Collected result{plain};
  for (Expr factor : sums) {
    const Collected base = collect(ring, factor.base());
    result = collectedProduct(ring, result, factor.isSum() ? base : collectedPower(ring, base, factor.exponent()));
  }
  terms.insert(terms.end(), result.begin(), result.end());
}

}  // namespace

Collected collect(Ring& ring, Expr e) {
  const auto [constant, rest] = splitFreeTerm(e);
  Collected terms;
  terms.reserve(e.terms().size());
  if (constant != 0) terms.push_back({1, ring.fractionOf(constant)});
  if (rest != 0) {
    for (Expr term : rest.terms()) appendCollectedTerm(ring, term, terms);
  }
  return merged(ring, terms);
}

Expr renderCollected(Ring& ring, const Collected& terms) {
  ExprVector rendered;
  for (const auto& [monomial, coefficient] : terms) {
    if (!vanishes(ring, coefficient)) rendered.push_back(compact(ring, coefficient) * monomial);
  }
  return sum(rendered);
}

bool isCollected(Expr e) {
  ExprVector monomials;
  for (const Expr& term : e.terms()) {
    if (term.isFree()) continue;
    if (std::any_of(term.factors().begin(), term.factors().end(), multipliesOut)) return false;
    if (monomials.empty() && &term == &e.terms().back()) return true;
    monomials.push_back(splitFreeFactor(term).rest);
  }
  std::sort(monomials.begin(), monomials.end(), [](Expr a, Expr b) { return a.hash() < b.hash(); });
  return std::adjacent_find(monomials.begin(), monomials.end()) == monomials.end();
}

}  // namespace integrum::core
