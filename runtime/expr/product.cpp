// Canonical products.
#include <algorithm>

#include "runtime/expr/node_factory.h"
#include "runtime/expr/number.h"
#include "runtime/expr/order.h"
#include "runtime/expr/radicals.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

void sortFactors(ExprVector& factors) {
  sortOperands<Expr>(factors, [](Expr a, Expr b) { return compare(a, b) < 0; });
}

// Powers of one base are neighbours in this order, unlike in the canonical one, where the variable in an exponent
// sets a^x apart from a.
bool baseBefore(Expr a, Expr b) { return compare(a.base(), b.base()) < 0; }

// Only these can make the order by base differ from the canonical order.
bool isIrregular(Expr factor) {
  return factor.isPower() && (factor[1].dependent() || factor[0].isProduct() || factor[0].isPower());
}

// Most products need only their factors put in order, and like powers merged. Null for any other.
Expr plainProduct(ExprSpan operands) {
  constexpr std::size_t kMostFactors = 15;
  ShortVector<Expr, kMostFactors + 1> all;
  all.push_back(1);
  for (const Expr& operand : operands) {
    const bool mayBeOdd = operand.has(kHasRadical) || operand.has(kHasImaginary);
    for (const Expr factor : operand.factors()) {
      if (factor.isNumber()) {
        all[0] = multiplyNumbers(all[0], factor);
        continue;
      }
      if (all.size() > kMostFactors || (mayBeOdd && (isNumericRadical(factor) || isIrregular(factor)))) return {};
      const Expr base = factor.base();
      std::size_t at = all.size();
      while (at > 1 && compare(base, all[at - 1].base()) < 0) --at;
      if (at == 1 || all[at - 1].base() != base) {
        all.insert(at, factor);
        continue;
      }
      if (base.isNumber() || base == Builtin::E) return {};  // Their powers may have values of another form.
      all[at - 1] = power(base, all[at - 1].exponent() + factor.exponent());
      if (all[at - 1] == 1) all.erase(at - 1);
    }
  }
  return all[0] == 0 ? all[0] : productOfCanonical(ExprSpan(all).subspan(all[0] == 1 ? 1 : 0));
}

class ProductBuilder {
 public:
  void multiply(Expr e) {
    for (Expr factor : e.factors()) {
      if (factor.isNumber()) {
        coefficient_ = multiplyNumbers(coefficient_, factor);
      } else {
        (isNumericRadical(factor) ? radicals_ : factors_).push_back(factor);
      }
    }
  }

  Expr finish() {
    if (coefficient_ == 0) return 0;
    while (mergeEqualBases()) {
    }
    if (radicals_.size() > 1) {
      RadicalProduct merged;
      for (Expr radical : radicals_) merged.multiply(radical);
      coefficient_ = multiplyNumbers(coefficient_, merged.finish(factors_));
    } else {
      factors_.append(radicals_);
    }
    if (coefficient_ == 0) return 0;
    if (!radicals_.empty() || std::ranges::any_of(factors_, isIrregular)) sortFactors(factors_);
    if (coefficient_ == 1) return productOfCanonical(factors_);
    ExprVector all;
    all.push_back(coefficient_);
    all.append(factors_);
    return productOfCanonical(all);
  }

 private:
  // Returns whether a merged power fell apart, as Sqrt[a*b]^2 does, so that its parts need another round.
  bool mergeEqualBases() {
    sortOperands<Expr>(factors_, [](Expr a, Expr b) { return baseBefore(a, b); });
    ExprVector fallenApart;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < factors_.size();) {
      const Expr base = factors_[i].base();
      std::size_t end = i + 1;
      while (end < factors_.size() && factors_[end].base() == base) ++end;
      Expr merged = factors_[i];
      if (end > i + 1) {
        ExprVector exponents;
        for (; i < end; ++i) exponents.push_back(factors_[i].exponent());
        merged = power(base, sum(exponents));
      }
      i = end;
      if (merged.base() == base && !merged.isNumber() && !merged.isProduct() && !isNumericRadical(merged)) {
        factors_[kept++] = merged;
      } else if (merged != 1) {
        fallenApart.push_back(merged);
      }
    }
    factors_.truncate(kept);
    for (Expr part : fallenApart) multiply(part);
    return !fallenApart.empty();
  }

  Expr coefficient_ = 1;
  ExprVector radicals_;
  ExprVector factors_;
};

Expr scaled(Expr number, Expr e) {
  if (e.isNumber()) return multiplyNumbers(number, e);
  if (number == 0) return 0;
  if (number == 1) return e;
  ExprSpan rest = e.factors();
  if (rest[0].isNumber()) {
    number = multiplyNumbers(number, rest[0]);
    rest = rest.subspan(1);
  }
  ExprVector factors;
  if (number != 1) factors.push_back(number);
  factors.append(rest);
  return productOfCanonical(factors);
}

}  // namespace

Expr productOfCanonical(ExprSpan factors) {
  if (factors.size() <= 1) return factors.empty() ? Expr(1) : factors[0];
  return makeProduct(factors);
}

Expr product(ExprSpan factors) {
  if (factors.size() == 1) return factors[0];
  if (factors.size() == 2 && factors[0].isNumber()) return scaled(factors[0], factors[1]);
  if (factors.size() == 2 && factors[1].isNumber()) return scaled(factors[1], factors[0]);
  if (const Expr plain = plainProduct(factors)) return plain;
  ProductBuilder builder;
  for (Expr factor : factors) builder.multiply(factor);
  return builder.finish();
}

Expr operator*(Expr a, Expr b) {
  if (a.isNumber()) return scaled(a, b);
  return b.isNumber() ? scaled(b, a) : product({a, b});
}

Expr operator/(Expr a, Expr b) { return a * power(b, -1); }

}  // namespace integrum::core
