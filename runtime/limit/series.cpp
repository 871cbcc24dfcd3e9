// Sums, products and compositions of series.
#include "runtime/limit/series.h"

#include <algorithm>
#include <optional>

#include "runtime/expr/number.h"
#include "runtime/limit/constants.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostSeriesWork = 100'000;  // In leaves of coefficients.

std::optional<int> compareExponents(Expr a, Expr b) {
  if (a == b) return 0;
  return a.isNumber() && b.isNumber() ? compareNumbers(a, b) : strictSignOf(a - b);
}

// Null if none is known to be the least.
Expr leastExponent(ExprSpan exponents) {
  if (exponents.empty()) return {};
  Expr least = exponents[0];
  bool ordered = true;
  for (Expr exponent : exponents) {
    const std::optional<int> comparison = compareExponents(exponent, least);
    ordered &= comparison.has_value();
    if (comparison.value_or(0) < 0) least = exponent;
  }
  const auto isNoLess = [least](Expr exponent) { return compareExponents(exponent, least).value_or(-1) >= 0; };
  return ordered || std::ranges::all_of(exponents, isNoLess) ? least : Expr();
}

// An exponent above the floor and below all of these, whose own order is unknown.
Expr exponentBetween(Expr floor, ExprSpan exponents) {
  ExprVector reciprocals;
  for (Expr exponent : exponents) {
    if (compareExponents(exponent, floor).value_or(0) <= 0) throw Undecided{};
    reciprocals.push_back(1 / (exponent - floor));
  }
  return floor + 1 / sum(reciprocals);
}

}  // namespace

Series Series::monomial(Expr coefficient, Expr exponent) {
  return coefficient == 0 ? Series{} : Series{{{exponent, coefficient}}};
}

Series scaledSeries(Series s, Expr coefficient, Expr exponent) {
  if (coefficient == 0) return {};
  for (SeriesTerm& term : s.terms) term = {term.exponent + exponent, term.coefficient * coefficient};
  if (s.order) s.order = s.order + exponent;
  return s;
}

int signOfExponent(Expr exponent) {
  const std::optional<int> sign = compareExponents(exponent, 0);
  if (!sign) throw Undecided{};
  return *sign;
}

SeriesParts splitBySize(const Series& s) {
  SeriesParts parts;
  parts.small.order = s.order;
  for (const SeriesTerm& term : s.terms) {
    const int sign = parts.small.terms.empty() ? signOfExponent(term.exponent) : 1;
    if (sign == 0) {
      parts.constant = term.coefficient;
    } else {
      (sign < 0 ? parts.large : parts.small.terms).push_back(term);
    }
  }
  if (s.order && parts.small.terms.empty() && signOfExponent(s.order) <= 0) throw TooFewTerms{};
  return parts;
}

void SeriesRing::charge(std::int64_t work) {
  work_ += work;
  if (work_ > kMostSeriesWork) throw Undecided{};
}

// The terms come in any order, and their coefficients are not yet simplified.
Series SeriesRing::collected(std::vector<SeriesTerm> terms, ExprVector orders) {
  Series result;
  Expr floor = 0;
  while (!terms.empty() || !orders.empty()) {
    ExprVector exponents(orders);
    for (const SeriesTerm& term : terms) exponents.push_back(term.exponent);
    const Expr least = leastExponent(exponents);
    const auto isLeast = [least](Expr exponent) { return compareExponents(exponent, least) == 0; };
    if (!least || result.terms.size() == length_ || std::ranges::any_of(orders, isLeast)) {
      result.order = least ? least : exponentBetween(floor, exponents);
      break;
    }
    ExprVector like;
    std::erase_if(terms, [&](const SeriesTerm& term) {
      if (!isLeast(term.exponent)) return false;
      like.push_back(term.coefficient);
      return true;
    });
    const Expr total = like.size() == 1 ? like[0] : sum(like);
    charge(total.leafCount());
    const Expr coefficient = like.size() == 1 ? total : cleaned(total);
    if (coefficient != 0) result.terms.push_back({least, coefficient});
    floor = least;
  }
  return result;
}

Series SeriesRing::add(const Series& a, const Series& b) {
  if (a.isZero()) return b;
  if (b.isZero()) return a;
  std::vector<SeriesTerm> terms = a.terms;
  terms.insert(terms.end(), b.terms.begin(), b.terms.end());
  ExprVector orders;
  if (a.order) orders.push_back(a.order);
  if (b.order) orders.push_back(b.order);
  return collected(std::move(terms), orders);
}

Series SeriesRing::multiply(const Series& a, const Series& b) {
  if (a.isZero() || b.isZero()) return {};
  if (!a.order && a.terms.size() == 1) return scaledSeries(b, a.terms[0].coefficient, a.terms[0].exponent);
  if (!b.order && b.terms.size() == 1) return scaledSeries(a, b.terms[0].coefficient, b.terms[0].exponent);
  ExprVector orders;
  if (a.order) orders.push_back(a.order + b.valuation());
  if (b.order) orders.push_back(b.order + a.valuation());
  std::vector<SeriesTerm> terms;
  for (const SeriesTerm& left : a.terms) {
    for (const SeriesTerm& right : b.terms) {
      const Expr exponent = left.exponent + right.exponent;
      const auto hides = [exponent](Expr order) { return compareExponents(exponent, order).value_or(-1) >= 0; };
      if (std::ranges::any_of(orders, hides)) break;
      terms.push_back({exponent, left.coefficient * right.coefficient});
    }
  }
  charge(static_cast<std::int64_t>(terms.size()));
  return collected(std::move(terms), orders);
}

Series SeriesRing::compose(ExprSpan coefficients, const Series& small) {
  if (small.isZero()) return Series::monomial(coefficients[0]);
  Series total = Series::ofOrder(0);
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    total = add(Series::monomial(coefficients[k]), multiply(small, total));
  }
  return total;
}

}  // namespace integrum::core
