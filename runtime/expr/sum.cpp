// Canonical sums.
#include <algorithm>
#include <numeric>

#include "runtime/expr/node_factory.h"
#include "runtime/expr/number.h"
#include "runtime/expr/order.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// A term as coefficient * factors, without building the product of the factors.
struct ScaledTerm {
  Expr coefficient;
  const Expr* factors;
  std::size_t count;
  Expr whole;  // Null when the coefficient is no longer the term's own.

  ExprSpan rest() const { return {factors, count}; }
};

class SumBuilder {
 public:
  // `term` must outlive the builder.
  void add(const Expr& term, Expr scale) {
    if (term.isNumber()) {
      constant_ = addNumbers(constant_, multiplyNumbers(scale, term));
      return;
    }
    ExprSpan rest = term.factors();
    Expr coefficient = scale;
    if (rest[0].isNumber()) {
      coefficient = multiplyNumbers(scale, rest[0]);
      rest = rest.subspan(1);
    }
    if (rest.size() == 1 && rest[0].isSum()) {
      for (const Expr& inner : rest[0].operands()) add(inner, coefficient);
    } else {
      terms_.push_back({coefficient, rest.data(), rest.size(), scale == 1 ? term : Expr()});
    }
  }

  Expr finish() {
    sortOperands<ScaledTerm>(
        terms_, [](const ScaledTerm& a, const ScaledTerm& b) { return compareOperands(a.rest(), b.rest()) < 0; });
    ExprVector collected;
    if (constant_ != 0) collected.push_back(constant_);
    for (std::size_t i = 0; i < terms_.size();) {
      ScaledTerm term = terms_[i];
      for (++i; i < terms_.size() && std::ranges::equal(terms_[i].rest(), term.rest()); ++i) {
        term.coefficient = addNumbers(term.coefficient, terms_[i].coefficient);
        term.whole = Expr();
      }
      if (term.coefficient != 0) collected.push_back(term.whole ? term.whole : build(term));
    }
    return sumOfCanonical(collected);
  }

 private:
  static Expr build(const ScaledTerm& term) {
    ExprVector factors;
    if (term.coefficient != 1) factors.push_back(term.coefficient);
    factors.append(term.rest());
    return productOfCanonical(factors);
  }

  Expr constant_ = 0;
  ShortVector<ScaledTerm, 16> terms_;
};

}  // namespace

Expr sumOfCanonical(ExprSpan terms) {
  if (terms.size() <= 1) return terms.empty() ? Expr(0) : terms[0];
  return makeSum(terms);
}

Expr sum(ExprSpan terms) {
  std::size_t nonzeroCount = 0;
  Expr nonzero = 0;
  bool areNumbers = true;
  for (const Expr term : terms) {
    if (term == 0) continue;
    ++nonzeroCount;
    nonzero = term;
    areNumbers &= term.isNumber();
  }
  if (nonzeroCount <= 1) return nonzero;
  if (areNumbers)
    return std::accumulate(terms.begin(), terms.end(), Expr(0), [](Expr a, Expr b) { return addNumbers(a, b); });
  SumBuilder builder;
  for (const Expr& term : terms) builder.add(term, 1);
  return builder.finish();
}

Expr operator+(Expr a, Expr b) { return a.isNumber() && b.isNumber() ? addNumbers(a, b) : sum({a, b}); }

Expr operator-(Expr a, Expr b) {
  if (b == 0) return a;
  if (a.isNumber() && b.isNumber()) return addNumbers(a, multiplyNumbers(-1, b));
  SumBuilder builder;
  builder.add(a, 1);
  builder.add(b, -1);
  return builder.finish();
}

Expr operator-(Expr a) { return a.isSum() ? Expr(0) - a : -1 * a; }

}  // namespace integrum::core
