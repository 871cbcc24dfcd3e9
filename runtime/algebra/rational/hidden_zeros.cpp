// Bottom up, so that each test sees operands that are already clean.
#include "runtime/algebra/rational/hidden_zeros.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Each level of a nested constant is tested, so a bound on the size keeps the cost linear.
bool isSmallZero(Expr e) {
  constexpr std::uint32_t kMostLeaves = 200;
  return e.leafCount() <= kMostLeaves && isZero(e);
}

// Terms with the same part in the variable are neighbours.
Expr withoutCancellingTerms(Expr e) {
  ExprVector kept;
  for (ExprSpan rest = e.operands(); !rest.empty();) {
    std::size_t count = 1;
    while (count < rest.size() && std::ranges::equal(dependentFactorsOf(rest[0]), dependentFactorsOf(rest[count])))
      ++count;
    ExprVector constants;
    for (std::size_t i = 0; count > 1 && i < count; ++i) constants.push_back(splitFreeFactor(rest[i]).constant);
    if (count == 1 || !isSmallZero(sum(constants))) kept.append(rest.first(count));
    rest = rest.subspan(count);
  }
  return kept.size() == e.size() ? e : sumOfCanonical(kept);
}

}  // namespace

Expr withoutHiddenZeros(Expr e) {
  // The slot of a RootSum is no parameter.
  if (e.isAtom() || e.isCall(Builtin::RootSum)) return e;
  e = mapOperands(e, withoutHiddenZeros);
  if (e.dependent()) return e.isSum() ? withoutCancellingTerms(e) : e;
  return (e.isSum() || e.isCall()) && isSmallZero(e) ? Expr(0) : e;
}

}  // namespace integrum::core
