// Reads off what content, factoring and rendering would find.
#include "runtime/algebra/rational/plain_forms.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/rational/generators.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/expr_vector.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostPlainTerms = 6;
constexpr std::size_t kMostPlainSums = 6;
constexpr std::size_t kMostTermsUnnested = 3;

ExprSpan withoutNumber(const Expr& term) { return term.factors().subspan(term.factors()[0].isNumber() ? 1 : 0); }

// A sum of integers times positive powers of kernels.
class PlainSum {
 public:
  explicit PlainSum(Expr e) : sum_(e) {
    isPlain_ = e.size() <= kMostPlainTerms && !e.has(kHasImaginary) &&
               std::ranges::all_of(e.operands(), [this](const Expr& term) { return read(term); });
  }

  // With other sums, it must also be unable to share a factor.
  bool isCompact(bool isAlone) const {
    if (!isPlain_ || content_ != 1 || (hasMinusOne_ && sum_.has(kHasCall))) return false;
    if (std::ranges::any_of(uses_, [&](const Use& use) { return use.terms == sum_.size(); })) return false;
    if (sum_.size() == 2) return isCollected() && (isAlone || degree_ == 1 || (degree_ == 2 && minuses_ != 1));
    return isCollected() &&
           std::ranges::any_of(uses_, [](const Use& use) { return use.terms == 1 && use.exponent == 1; });
  }

 private:
  struct Use {
    Expr kernel;
    std::size_t terms;
    std::int64_t exponent;  // In the first of them.
  };

  bool read(const Expr& term) {
    const Expr number = term.factors()[0].isNumber() ? term.factors()[0] : Expr(1);
    if (!number.isSmallInteger()) return false;
    if (content_ != 1) content_ = std::gcd(content_, number.smallNumerator());
    hasMinusOne_ |= number == -1 && term != -1;
    minuses_ += number.isNegativeNumber() ? 1 : 0;
    for (const Expr factor : withoutNumber(term)) {
      const Expr exponent = factor.exponent();
      if (!isPlainKernel(factor.base()) || !exponent.isSmallInteger() || exponent.isNegativeNumber()) return false;
      if (degree_ != 1) degree_ = std::gcd(degree_, exponent.smallNumerator());
      Use* use = std::ranges::find(uses_, factor.base(), &Use::kernel);
      if (use == uses_.end()) {
        uses_.push_back({factor.base(), 1, exponent.smallNumerator()});
      } else {
        ++use->terms;
      }
    }
    return true;
  }

  // Whether rendering would bracket none of its terms.
  bool isCollected() const {
    const ExprSpan terms = sum_.operands();
    if (sum_.isFree()) {
      return terms.size() <= kMostTermsUnnested ||
             std::ranges::all_of(uses_, [](const Use& use) { return use.terms == 1; });
    }
    // Terms with the same part in the variable are neighbours.
    return std::ranges::adjacent_find(terms, [](const Expr& a, const Expr& b) {
             return std::ranges::equal(dependentFactorsOf(a), dependentFactorsOf(b));
           }) == terms.end();
  }

  Expr sum_;
  ShortVector<Use> uses_;
  std::int64_t content_ = 0;
  std::int64_t degree_ = 0;  // The gcd of all exponents.
  int minuses_ = 0;
  bool hasMinusOne_ = false;
  bool isPlain_;
};

// A Ring multiplies an exponent out, and takes E^Log[u] for u.
bool isPlainExponent(Expr e) { return e.isAtom() || (!e.has(kHasCall) && std::ranges::all_of(e.terms(), isMonomial)); }

bool haveSameMonomials(Expr a, Expr b) {
  return std::ranges::equal(a.operands(), b.operands(), [](const Expr& left, const Expr& right) {
    return std::ranges::equal(withoutNumber(left), withoutNumber(right));
  });
}

}  // namespace

bool isPlainlyCompact(Expr e) {
  const ExprSpan factors = e.factors();
  ShortVector<Expr, kMostPlainSums> sums;
  for (const Expr factor : factors) {
    const Expr base = factor.base();
    if (base.isProduct() || base.isPower() || !isPlainExponent(factor.exponent())) return false;
    if (base.isNumber() && !factor.exponent().isNumber()) return false;
    if (!base.isSum()) continue;
    const bool mayTakeSign = factor == base && factors[0] == -1;
    const auto isAlike = [base](Expr other) { return haveSameMonomials(base, other); };
    if (mayTakeSign || sums.size() == kMostPlainSums || std::ranges::any_of(sums, isAlike)) return false;
    sums.push_back(base);
  }
  return std::ranges::all_of(sums, [&](Expr base) { return PlainSum(base).isCompact(sums.size() == 1); });
}

}  // namespace integrum::core
