// Multiplies out products and powers of sums. It works on expressions, so that denominators stay where they are.
#include <algorithm>

#include "runtime/algebra/flint/mpoly.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostProductsInExpansion = 2'000'000;
constexpr std::int64_t kMostPowerInExpansion = 2000;

bool isPowerOfSum(Expr e) { return e.base().isSum() && e.exponent().isInteger() && e.exponent().isPositiveNumber(); }

bool isExpandable(Expr term) { return std::any_of(term.factors().begin(), term.factors().end(), isPowerOfSum); }

class Expander {
 public:
  Expr expanded(Expr e) {
    if (!e.isSum() && !isExpandable(e)) return e;
    if (e.isSum() && std::none_of(e.operands().begin(), e.operands().end(), isExpandable)) return e;
    if (const Expr* known = done_.find(e)) return *known;
    Expr result = 1;
    if (e.isSum()) {
      result = mapOperands(e, [&](Expr term) { return expanded(term); });
    } else if (e.isPower()) {
      result = raised(expanded(e.base()), e.exponent());
    } else {
      for (Expr factor : e.operands()) result = multiplied(result, expanded(factor));
    }
    return done_[e] = result;
  }

 private:
  Expr raised(Expr base, Expr exponent) {
    if (!base.isSum()) return expanded(power(base, exponent));
    if (!exponent.isSmall() || exponent.smallNumerator() > kMostPowerInExpansion) tooLarge("a power to expand");
    const std::int64_t count = exponent.smallNumerator();
    if (base.size() == 2) return binomialExpansion(base[0], base[1], count);
    Expr result = base;
    for (std::int64_t i = 1; i < count; ++i) result = multiplied(result, base);
    return result;
  }

  Expr binomialExpansion(Expr a, Expr b, std::int64_t count) {
    ExprVector terms;
    Expr choices = 1;
    for (std::int64_t k = 0; k <= count; ++k) {
      terms.push_back(expanded(product({choices, power(a, count - k), power(b, k)})));
      choices = choices * rational(count - k, k + 1);
    }
    return sum(terms);
  }

  Expr multiplied(Expr a, Expr b) {
    products_ += a.terms().size() * b.terms().size();
    if (products_ > kMostProductsInExpansion) tooLarge("an expansion");
    ExprVector terms;
    for (Expr left : a.terms()) {
      Arena::current().poll();
      // Radicals can multiply to a sum again.
      for (Expr right : b.terms()) terms.push_back(expanded(left * right));
    }
    return sum(terms);
  }

  ExprMap<Expr> done_;
  std::size_t products_ = 0;
};

}  // namespace

Expr expand(Expr e) { return Expander().expanded(e); }

}  // namespace integrum::core
