// The radicals of an algebraic function: finding, replacing and collecting them; and a bound on its degree.
#include <algorithm>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

bool isRootOfVariablePart(Expr e) { return e.isPower() && e[1].isFraction() && e[0].dependent(); }

// Inner ones come first.
void collectRoots(Expr e, ExprVector& bases, ExprVector& indices) {
  if (e.isFree() || !e.has(kHasRadical)) return;
  for (Expr operand : e.operands()) collectRoots(operand, bases, indices);
  if (!isRootOfVariablePart(e)) return;
  const auto at = static_cast<std::size_t>(std::ranges::find(bases, e[0]) - bases.begin());
  if (at == bases.size()) {
    bases.push_back(e[0]);
    indices.push_back(1);
  }
  const Expr index = denominatorOf(e[1]);
  indices[at] = indices[at] * index / gcdOfNumbers(indices[at], index);
}

struct RootReplacement {
  Expr base;
  Expr index;
  Expr root;
  Expr value;

  Expr operator()(Expr e) const {
    if (e.isFree()) return e;
    if (e.base() == base && (e.exponent() * index).isInteger()) return power(root, e.exponent() * index);
    return e == variable() ? value : mapOperands(e, *this);
  }
};

// The part of a product that is not rational: its roots to powers between 0 and 1, and any other functions.
Expr irrationalPart(Expr term) {
  ExprVector parts;
  for (Expr factor : term.factors()) {
    if (isRootOfVariablePart(factor)) {
      parts.push_back(power(factor[0], factor[1] - floorOf(factor[1])));
    } else if (!isRationalFunction(factor)) {
      parts.push_back(factor);
    }
  }
  return product(parts);
}

double degreeBoundOf(Expr e) {
  if (e.isFree()) return 0;
  if (e.isAtom()) return 1;
  if (e.isPower() && e[1].isNumber()) return degreeBoundOf(e[0]) * std::max(1.0, toDouble(absoluteValue(e[1])));
  double bound = 0;
  for (Expr operand : e.operands()) {
    const double own = degreeBoundOf(operand);
    bound = e.isProduct() ? bound + own : std::max(bound, own);
  }
  return bound;
}

}  // namespace

Expr radicandsOf(Expr u) {
  ExprVector bases;
  ExprVector indices;
  collectRoots(u, bases, indices);
  for (std::size_t i = 0; i < bases.size(); ++i) bases[i] = list({bases[i], indices[i]});
  return list(bases);
}

Expr replaceRoot(Expr u, Expr base, Expr index, Expr root, Expr value) {
  return RootReplacement{base, index, root, value}(u);
}

Expr collectRadicals(Expr u) {
  const Expr expanded = expandToSum(u);
  ExprVector radicals;
  ExprMap<Expr> coefficients;
  for (Expr term : expanded.terms()) {
    const Expr radical = irrationalPart(term);
    Expr& coefficient = coefficients[radical];
    if (!coefficient) radicals.push_back(radical);
    coefficient = coefficient ? coefficient + term / radical : term / radical;
  }
  for (Expr& radical : radicals) radical = radical * simplify(together(coefficients[radical]));
  return sum(radicals);
}

Expr degreeBound(Expr u) {
  constexpr double kLargest = 1e15;
  return static_cast<std::int64_t>(std::min(degreeBoundOf(u), kLargest));
}

}  // namespace integrum::core
