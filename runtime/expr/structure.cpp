// Splitting, searching and substituting.
#include "runtime/expr/structure.h"

#include <algorithm>

#include "runtime/expr/conditions.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

// Smaller expressions are walked faster than they are looked up.
constexpr std::uint32_t kLeavesWorthMemoising = 24;
constexpr std::size_t kMostTargetsToScan = 16;  // More are looked up, among the finished results.

std::size_t freePrefix(ExprSpan operands) {
  return static_cast<std::size_t>(std::ranges::find_if(operands, &Expr::dependent) - operands.begin());
}

bool mayContain(Expr e, Expr part) {
  return (part.node()->traits & ~e.node()->traits) == 0 && e.leafCount() >= part.leafCount();
}

// Calls `visit` on each node that `enter` admits, once if it is large, until `visit` returns true.
template <class Enter, class Visit>
bool anyNode(Expr e, ExprMap<bool>& seen, const Enter& enter, const Visit& visit) {
  if (!enter(e)) return false;
  if (e.leafCount() > kLeavesWorthMemoising && std::exchange(seen[e], true)) return false;
  return visit(e) ||
         std::ranges::any_of(e.operands(), [&](Expr operand) { return anyNode(operand, seen, enter, visit); });
}

class Substitution {
 public:
  Substitution(ExprSpan from, ExprSpan to, bool inHeads = false) : from_(from), to_(to), inHeads_(inHeads) {
    if (from.size() <= kMostTargetsToScan) return;
    for (std::size_t i = from.size(); i-- > 0;) done_[from[i]] = to[i];
  }

  Expr operator()(Expr e) {
    bool possible = from_.size() > kMostTargetsToScan;
    if (const Expr* known = possible ? done_.find(e) : nullptr) return *known;
    for (std::size_t i = 0; i < from_.size() && from_.size() <= kMostTargetsToScan; ++i) {
      if (e == from_[i]) return to_[i];
      possible |= mayContain(e, from_[i]);
    }
    if (!possible || e.isAtom()) return e;
    if (inHeads_ && e.isCall(Builtin::None)) return withHeadReplaced(e);
    if (e.leafCount() <= kLeavesWorthMemoising) return withPartsReplaced(e);
    if (const Expr* known = done_.find(e)) return *known;
    const Expr replaced = withPartsReplaced(e);
    return done_[e] = replaced;
  }

 private:
  Expr withPartsReplaced(Expr e) {
    return e.isCall(Builtin::Piecewise) ? mapPiecewise(e, *this, *this) : mapOperands(e, *this);
  }

  Expr withHeadReplaced(Expr e) {
    const Expr inner = mapOperands(e, *this);
    return call((*this)(e.head()), inner.operands());
  }

  ExprSpan from_;
  ExprSpan to_;
  bool inHeads_;
  ExprMap<Expr> done_;
};

}  // namespace

Split splitNumericFactor(Expr e) {
  if (e.isNumber()) return {e, 1};
  if (!e.isProduct() || !e[0].isNumber()) return {1, e};
  return {e[0], productOfCanonical(e.operands().subspan(1))};
}

Split splitFreeFactor(Expr e) {
  if (e.isFree()) return {e, 1};
  const ExprSpan factors = e.factors();
  const std::size_t count = freePrefix(factors);
  if (count == 0) return {1, e};
  return {productOfCanonical(factors.first(count)), productOfCanonical(factors.subspan(count))};
}

ExprSpan dependentFactorsOf(const Expr& e) { return e.factors().subspan(freePrefix(e.factors())); }

Split splitFreeTerm(Expr e) {
  if (e.isFree()) return {e, 0};
  const ExprSpan terms = e.terms();
  const std::size_t count = freePrefix(terms);
  if (count == 0) return {0, e};
  return {sumOfCanonical(terms.first(count)), sumOfCanonical(terms.subspan(count))};
}

Expr headOf(Expr e) {
  switch (e.kind()) {
    case Kind::Number: return e.isInteger() ? Builtin::Integer : Builtin::Rational;
    case Kind::Symbol: return Builtin::Symbol;
    case Kind::String: return Builtin::String;
    case Kind::Sum: return Builtin::Plus;
    case Kind::Product: return Builtin::Times;
    case Kind::Power: return Builtin::Power;
    case Kind::Call: break;
  }
  return e.head();
}

Expr withOperands(Expr e, ExprSpan operands) {
  if (e.isSum()) return sum(operands);
  if (e.isProduct()) return product(operands);
  return e.isAtom() ? e : call(headOf(e), operands);
}

Expr distribute(Expr factor, Expr e) {
  if (factor == 1) return e;
  if (!e.isSum()) return factor * e;
  ExprVector terms;
  for (Expr term : e.operands()) terms.push_back(factor * term);
  return sum(terms);
}

Expr denominatorPart(Expr u) {
  ExprVector below;
  for (Expr part : u.factors()) {
    if (part.isNumber()) {
      below.push_back(denominatorOf(part));
    } else if (splitNumericFactor(part.exponent()).constant.isNegativeNumber()) {
      below.push_back(1 / part);
    }
  }
  return product(below);
}

Expr rationalTermOf(Expr e) {
  const Expr first = e.isSum() ? e[0] : e;
  return first.isNumber() ? first : 0;
}

bool looksNegative(Expr e) {
  if (e.isSum()) return looksNegative(e[0]);
  return (e.isProduct() ? e[0] : e).isNegativeNumber();
}

bool contains(Expr e, Expr part) {
  if (part == variable()) return e.dependent();
  ExprMap<bool> seen;
  return anyNode(
      e, seen, [&](Expr node) { return mayContain(node, part); }, [&](Expr node) { return node == part; });
}

Expr substitute(Expr e, ExprSpan from, ExprSpan to) { return Substitution(from, to)(e); }

Expr substitute(Expr e, Expr from, Expr to) {
  return from == to ? e : substitute(e, ExprSpan(&from, 1), ExprSpan(&to, 1));
}

Expr swapWithVariable(Expr e, Expr symbol) {
  if (symbol == variable()) return e;
  const Expr from[] = {symbol, variable()};
  const Expr to[] = {variable(), symbol};
  return Substitution(from, to, true)(e);
}

bool holdsUnknownFunction(Expr e) {
  ExprMap<bool> seen;
  return anyNode(
      e, seen, [](Expr node) { return node.has(kHasCall); }, [](Expr node) { return node.isCall(Builtin::None); });
}

void collectParameters(Expr e, ExprVector& parameters) {
  ExprMap<bool> seen;
  anyNode(
      e, seen, [](Expr node) { return node.has(kHasParameter); },
      [&](Expr node) {
        if (node.isSymbol()) parameters.push_back(node);
        return false;
      });
  std::sort(parameters.begin(), parameters.end(), [](Expr a, Expr b) { return compare(a, b) < 0; });
  parameters.truncate(static_cast<std::size_t>(std::unique(parameters.begin(), parameters.end()) - parameters.begin()));
}

}  // namespace integrum::core
