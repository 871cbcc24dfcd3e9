// Bottom up, so that each test sees operands that are already clean.
#include "runtime/algebra/rational/hidden_zeros.h"

#include <algorithm>
#include <vector>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Each level of a nested constant is tested, so a bound on the size keeps the cost linear.
bool isSmallZero(Expr e) {
  constexpr std::uint32_t kMostLeaves = 200;
  return e.leafCount() <= kMostLeaves && isZero(e);
}

Expr withoutCancellingTerms(Expr e) {
  std::vector<Split> terms;
  for (Expr term : e.operands()) terms.push_back(splitFreeFactor(term));
  std::ranges::sort(terms, {}, [](const Split& term) { return term.rest.node(); });
  ExprVector cancelling;
  for (auto term = terms.begin(); term != terms.end();) {
    const Expr rest = term->rest;
    ExprVector constants;
    for (; term != terms.end() && term->rest == rest; ++term) constants.push_back(term->constant);
    if (constants.size() > 1 && isSmallZero(sum(constants))) cancelling.push_back(rest);
  }
  if (cancelling.empty()) return e;
  return mapOperands(e, [&](Expr term) {
    return std::ranges::binary_search(cancelling, splitFreeFactor(term).rest.node(), {}, &Expr::node) ? Expr(0) : term;
  });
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
