// Truncated series in a positive quantity w that tends to zero.
//
// Exponents are real constants. Coefficients may hold the variable, which there tends to Infinity, but they vary more
// slowly than any power of w. O(w^k) allows for such a factor too.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

struct SeriesTerm {
  Expr exponent;
  Expr coefficient;
};

struct Series {
  std::vector<SeriesTerm> terms;  // By rising exponent.
  Expr order{};                   // Of what is left out; null if nothing is.

  static Series monomial(Expr coefficient, Expr exponent = 0);
  static Series ofOrder(Expr exponent) { return {{}, exponent}; }

  bool isZero() const { return terms.empty() && !order; }
  Expr valuation() const { return terms.empty() ? order : terms[0].exponent; }
};

// s times coefficient * w^exponent.
Series scaledSeries(Series s, Expr coefficient, Expr exponent = 0);

// Throws Undecided if the assumptions do not tell.
int signOfExponent(Expr exponent);

// A series by the signs of its exponents.
struct SeriesParts {
  std::vector<SeriesTerm> large;
  Expr constant = 0;
  Series small;
};

SeriesParts splitBySize(const Series& s);

// Arithmetic that keeps a given number of terms. Throws Undecided once it has done too much work.
class SeriesRing {
 public:
  explicit SeriesRing(std::size_t length) : length_(length) {}

  std::size_t length() const { return length_; }
  Series add(const Series& a, const Series& b);
  Series multiply(const Series& a, const Series& b);
  // The power series that starts with these coefficients, at an argument that tends to zero.
  Series compose(ExprSpan coefficients, const Series& small);

 private:
  Series collected(std::vector<SeriesTerm> terms, ExprVector orders);
  void charge(std::int64_t work);

  std::size_t length_;
  std::int64_t work_ = 0;
};

}  // namespace integrum::core
