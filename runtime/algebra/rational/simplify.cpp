// The zero test and the simplifiers, each a round trip through a Ring.
#include "runtime/algebra/rational/simplify.h"

#include <algorithm>

#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/plain_forms.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/zero_test.h"

namespace integrum::core {
namespace {

// An expansion that is far larger than its input will not give a smaller form.
std::int64_t workWorthSpendingOn(Expr e) { return 20'000 + 400 * std::min<std::int64_t>(e.leafCount(), 20'000); }

Expr smallerOf(Expr kept, Expr other) { return other.leafCount() < kept.leafCount() ? other : kept; }

// A polynomial under a root stays the sum that the user wrote, even where its factors are a little smaller.
Expr simplifyRadicand(Expr base) {
  return base.isSum() && base.dependent() && isCollected(base) ? mapOperands(base, simplify) : simplify(base);
}

// Simplifies the arguments, bases and exponents of the kernels, and leaves the rational structure above them alone.
class KernelSimplifier {
 public:
  Expr operator()(Expr e) {
    if (e.isAtom() || !(e.has(kHasCall) || e.has(kHasRadical)) || e.node()->simplified == e.node()) return e;
    if (e.isCall()) {
      const bool binds = e.builtin() != Builtin::None && e.builtin() != Builtin::List &&
                         infoOf(e.builtin()).role == BuiltinRole::Structure;
      return binds ? e : mapOperands(e, simplify);
    }
    if (e.isPower() && !e.exponent().isInteger()) return power(simplifyRadicand(e[0]), simplify(e[1]));
    if (e.leafCount() < kLeavesWorthMemo) return mapOperands(e, *this);
    if (const Expr* known = done_.find(e)) return *known;
    const Expr result = mapOperands(e, *this);
    return done_[e] = result;
  }

 private:
  static constexpr std::uint32_t kLeavesWorthMemo = 100;
  ExprMap<Expr> done_;
};

bool isKernel(Expr e) { return !e.isSum() && !e.isProduct() && !(e.base().isSum() && e.exponent().isInteger()); }

// 2 (1 + 2 m) and (a + b c)/b are smaller multiplied out.
Expr spreadIfSmaller(Expr e) {
  constexpr std::uint32_t kMostLeavesToSpread = 24;
  if (!e.isProduct() || e.leafCount() > kMostLeavesToSpread) return e;
  ExprVector others;
  Expr only;
  for (Expr factor : e.operands()) {
    if (factor.isSum() && !only) {
      only = factor;
    } else if (factor.isNumber() || factor.exponent().isNegativeNumber()) {
      others.push_back(factor);
    } else {
      return e;
    }
  }
  return only ? smallerOf(e, distribute(productOfCanonical(others), only)) : e;
}

// Null when the fraction is too large to be worth finding.
Expr asCompactFraction(Expr e) {
  try {
    Ring ring({e}, Coverage::Whole, workWorthSpendingOn(e));
    const Expr result = compact(ring, ring.fractionOf(e));
    if (result == e) return e;
    return spreadIfSmaller(result.has(kHasRadical) ? KernelSimplifier()(result) : result);
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Size) throw;
    return {};
  }
}

Expr simplifyAfresh(Expr given) {
  const Expr e = KernelSimplifier()(given);
  if (isKernel(e) || isPlainlyCompact(e)) return smallerOf(e, given);
  if (e.isSum() && e.isFree() && !e.residue().known() && isZero(e)) return 0;
  const Expr whole = asCompactFraction(e);
  // On a tie a product gives way, as the fraction has the content of its sums cancelled.
  Expr best = !whole ? e : e.isProduct() ? smallerOf(whole, e) : smallerOf(e, whole);
  // Where one fraction is no gain, the parts may still shrink.
  if (best == e && whole != e) best = smallerOf(e, mapOperands(e, simplify));
  return best.leafCount() <= given.leafCount() ? best : given;
}

bool isExactlyZero(Expr e) {
  try {
    Ring ring({e});
    return ring.fractionOf(e).isZero();
  } catch (const LimitReached& reached) {
    // Expanding has no limit on the number of symbols, but it does not put fractions together.
    if (reached.limit() == Limit::Size && expand(e) == 0) return true;
    throw;
  }
}

// Remembered, as rule after rule confirms the same relation between coefficients.
bool confirmsZero(Expr e) {
  if (Expr(e.node()->simplified) == 0) return true;
  if (!isExactlyZero(e)) return false;
  e.node()->simplified = Expr(0).node();
  return true;
}

}  // namespace

bool isMonomial(Expr e) {
  return std::all_of(e.factors().begin(), e.factors().end(),
                     [](Expr factor) { return factor.base().isAtom() && factor.exponent().isInteger(); });
}

bool isZero(Expr e) {
  if (e.isAtom()) return e == 0;
  if (e.residue().provesNonzero()) return false;
  if (e.isProduct()) return std::any_of(e.operands().begin(), e.operands().end(), isZero);
  if (e.isPower()) return e.exponent().isPositiveNumber() && isZero(e.base());
  if (e.residue().known()) return confirmsZero(e);
  if (clearlyNonzero(e)) return false;
  try {
    if (isExactlyZero(KernelSimplifier()(e))) return true;
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Size) throw;
  }
  return vanishesNumerically(e);
}

Expr together(Expr e) {
  if (isMonomial(e)) return e;
  Ring ring({e});
  return render(ring, cancelled(ring, ring.fractionOf(e)), Style::Expanded);
}

Expr factor(Expr e) {
  if (isMonomial(e)) return e;
  Ring ring({e});
  return render(ring, fullyFactored(ring, ring.fractionOf(e)), Style::Expanded);
}

Expr factorSquareFree(Expr e) {
  if (isMonomial(e)) return e;
  Ring ring({e});
  return render(ring, squareFreeFactored(ring, ring.fractionOf(e)), Style::Expanded);
}

Expr simplify(Expr e) {
  if (e.isAtom()) return e;
  if (e.node()->simplified != nullptr) return Expr(e.node()->simplified);
  const Expr result = isMonomial(e) ? e : simplifyAfresh(e);
  e.node()->simplified = result.node();
  if (!result.isAtom()) result.node()->simplified = result.node();
  return result;
}

}  // namespace integrum::core
