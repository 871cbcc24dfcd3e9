// The ways in which pattern functions look at sums, products and calls.
#include "runtime/match/patterns.h"

#include <algorithm>
#include <bit>
#include <new>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/match/sharing.h"

namespace integrum::core::match {
namespace {

constexpr PolynomialView kNoPolynomialView{PolynomialView::kNoPolynomial, nullptr};
constexpr PolynomialView kConstantView{0b01, nullptr};
constexpr PolynomialView kVariableView{0b10, nullptr};

std::size_t countFree(ExprSpan operands) {
  std::size_t count = 0;
  while (count < operands.size() && operands[count].isFree()) ++count;
  return count;
}

// k for a free multiple of x^k that a view can hold; else 0.
int viewDegree(Expr term) {
  const Expr factor = soleDependent(Kind::Product, term);
  if (!factor || factor.base() != variable() || !factor.exponent().isSmallInteger()) return 0;
  const std::int64_t degree = factor.exponent().smallNumerator();
  return degree > 0 && degree <= PolynomialView::kMostDegree ? static_cast<int>(degree) : 0;
}

const PolynomialView& readPolynomial(Expr e) {
  const std::size_t freeCount = countFree(e.terms());
  const ExprSpan terms = e.terms().subspan(freeCount);
  std::uint64_t powers = freeCount > 0 ? 1 : 0;
  for (Expr term : terms) {
    const int degree = viewDegree(term);
    if (degree == 0 || ((powers >> degree) & 1) != 0) return kNoPolynomialView;
    powers |= std::uint64_t{1} << degree;
  }
  Arena& arena = Arena::current();
  auto* coefficients = static_cast<Expr*>(arena.allocate(std::bit_width(powers) * sizeof(Expr)));
  new (coefficients) Expr(freePart(Kind::Sum, e));
  for (Expr term : terms) new (coefficients + viewDegree(term)) Expr(freePart(Kind::Product, term));
  return *new (arena.allocate(sizeof(PolynomialView))) PolynomialView{powers, coefficients};
}

[[gnu::noinline]] const PolynomialView& cachePolynomialView(Expr e) {
  const PolynomialView& view = readPolynomial(e);
  e.node()->matchView = &view;
  return view;
}

}  // namespace

const PolynomialView& buildPolynomialView(Expr e) {
  if (e.isFree()) return kConstantView;
  return e.isAtom() ? kVariableView : cachePolynomialView(e);
}

bool hasHead(Expr e, Expr head) { return headOf(e) == head; }

Expr freePart(Kind flat, Expr e) {
  if (e.isFree()) return e;
  if (e.kind() != flat || e[0].dependent()) return flat == Kind::Sum ? 0 : 1;
  return e[1].dependent() ? e[0] : join(flat, e.operands().first(countFree(e.operands())));
}

Expr dependentPart(Kind flat, Expr e) { return (flat == Kind::Sum ? splitFreeTerm(e) : splitFreeFactor(e)).rest; }

Expr argumentSequence(Expr e, std::size_t first, std::size_t end, bool free, Expr head) {
  const ExprSpan items = e.operands().subspan(first, end - first);
  const auto isRefused = [&](Expr item) { return (free && item.dependent()) || (head && !hasHead(item, head)); };
  return std::any_of(items.begin(), items.end(), isRefused) ? Expr() : list(items);
}

Leftovers::Leftovers(Kind flat, ExprSpan operands, std::span<const int> taken)
    : flat_(flat),
      operands_(operands),
      taken_(taken),
      firstDependent_(countFree(operands)),
      free_(firstDependent_),
      dependent_(operands.size() - free_) {
  Arena::current().poll();
  for (const int index : taken) {
    if (index != kAbsent) --(static_cast<std::size_t>(index) < firstDependent_ ? free_ : dependent_);
  }
}

template <class Visit>
void Leftovers::forEach(Which which, Visit visit) const {
  const int end = static_cast<int>(which == kFree ? firstDependent_ : operands_.size());
  for (int i = which == kDependent ? static_cast<int>(firstDependent_) : 0; i < end; ++i) {
    bool taken = false;
    for (const int index : taken_) taken |= index == i;
    if (!taken) visit(operands_[i]);
  }
}

Expr Leftovers::joined(Which which) const {
  if (count(which) == 0) return flat_ == Kind::Sum ? 0 : 1;
  if (count(which) == 1) {
    Expr only;
    forEach(which, [&](Expr operand) { only = operand; });
    return only;
  }
  ExprVector left;
  forEach(which, [&](Expr operand) { left.push_back(operand); });
  return join(flat_, left);
}

Rows Leftovers::shared(Matcher& m, Which which, int blanks, std::uint64_t optional) const {
  ExprVector left;
  forEach(which, [&](Expr operand) { left.push_back(operand); });
  ExprVector ways;
  shareOperands(flat_, left, blanks, optional, ways);
  return m.rowsOf(ways, blanks);
}

}  // namespace integrum::core::match
