// Equations are factored, and a factor is solved for a symbol in which it is linear or quadratic.
#include "runtime/algebra/assume/equations.h"

#include <algorithm>
#include <functional>
#include <vector>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/prover.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

// The constant one first. Empty unless it is a polynomial of degree 1 or 2.
ExprVector lowDegreeCoefficients(Expr polynomial, Expr name) {
  Expr byDegree[] = {0, 0, 0};
  const Expr expanded = expand(polynomial);
  for (Expr term : expanded.terms()) {
    int degree = 0;
    for (; contains(term, name); term = term / name) {
      if (++degree > 2) return {};
    }
    byDegree[degree] = byDegree[degree] + term;
  }
  return ExprVector(ExprSpan(byDegree, byDegree[2] != 0 ? 3 : byDegree[1] != 0 ? 2 : 0));
}

bool mayTakeValue(Expr name, Expr value) {
  return possibleSigns(name - value).zero && !(isAssumedInteger(name) && value.isFraction());
}

struct Unknown {
  Expr name;
  ExprVector coefficients;
  int merit;

  bool isLinear() const { return coefficients.size() == 2; }
  Expr leading() const { return coefficients[coefficients.size() - 1]; }
};

// The symbols that it can be solved for, the best first: the later letter on a tie.
std::vector<Unknown> unknownsOf(Expr polynomial) {
  ExprVector symbols;
  if (isSmallForAlgebra(polynomial)) collectParameters(polynomial, symbols);
  std::vector<Unknown> unknowns;
  for (std::size_t i = symbols.size(); i-- > 0;) {
    Unknown unknown{symbols[i], lowDegreeCoefficients(polynomial, symbols[i]), 0};
    if (unknown.coefficients.empty()) continue;
    unknown.merit = (unknown.isLinear() ? 4 : 0) + (possibleSigns(unknown.leading()).zero ? 0 : 2) +
                    (isAssumedInteger(unknown.name) ? 0 : 1);
    unknowns.push_back(unknown);
  }
  std::ranges::stable_sort(unknowns, std::greater(), &Unknown::merit);
  return unknowns;
}

// With no minus sign in front, where that can be had.
Expr equationFor(Expr zero) {
  ExprVector left;
  ExprVector right;
  for (Expr term : zero.terms()) {
    const bool moves = looksNegative(term) || !term.has(kHasParameter);
    (moves ? right : left).push_back(moves ? -term : term);
  }
  if (left.empty()) return equationFor(-zero);
  if (right.empty() && left.size() == 2) return call(Builtin::Equal, {left[0], -left[1]});
  const bool swapped = !right.empty() && right[0].has(kHasParameter) && compare(sum(left), sum(right)) > 0;
  return call(Builtin::Equal, {sum(swapped ? right : left), sum(swapped ? left : right)});
}

// Does the work in a scope of the condition, unless that cannot hold.
template <class Work>
void whereverPossible(Expr condition, const Work& work) {
  std::optional<AssumptionScope> scope;
  try {
    scope.emplace(condition);
  } catch (const Undefined&) {
    return;
  }
  work();
}

void collectCases(Expr e, Expr given, EquationCases& cases);

// The zeros of `zero` among those of `first`.
void collectCasesWithin(Expr first, Expr zero, Expr given, EquationCases& cases) {
  const EquationCases outer = casesOfZero(first);
  cases.unsolved.append(outer.unsolved);
  for (Expr condition : outer.conditions) {
    whereverPossible(condition, [&] { collectCases(zero, call(Builtin::And, {given, condition}), cases); });
  }
}

void collectCasesOfFactor(Expr zero, Expr given, EquationCases& cases) {
  const std::vector<Unknown> unknowns = unknownsOf(zero);
  if (unknowns.empty()) return cases.unsolved.push_back(zero);
  const Unknown& unknown = unknowns[0];
  const ExprVector& c = unknown.coefficients;
  // A real quadratic that does not change its sign is zero only at a double root.
  if (!unknown.isLinear() && !possibleSigns(unknown.name).nonreal && !possibleSigns(c[1]).nonreal) {
    const Expr discriminant = expand(c[1] * c[1] - 4 * c[0] * c[2]);
    if (!possibleSigns(c[2]).nonreal && possibleSigns(discriminant).isNonpositive()) {
      return collectCasesWithin(discriminant, zero, given, cases);
    }
  }
  const Expr leading = unknown.leading();
  const bool mayDrop = possibleSigns(leading).zero;
  if (mayDrop) collectCasesWithin(leading, zero, given, cases);
  const Expr guard = mayDrop ? call(Builtin::Unequal, {splitMonic(leading).rest, 0}) : Builtin::True;
  for (Expr root : rootsInSymbol(zero, unknown.name)) {
    const Expr equation = !mayDrop && !(unknown.isLinear() && root.has(kHasParameter))
                              ? call(Builtin::Equal, {unknown.name, root})
                              : equationFor(unknown.isLinear() ? zero : expand(leading * (unknown.name - root)));
    whereverPossible(list({guard, equation}), [&] {
      cases.conditions.push_back(call(Builtin::And, {given, equation, guard}));
    });
  }
}

void collectCases(Expr e, Expr given, EquationCases& cases) {
  const Expr zero = currentFacts().withSolutions(e);
  if (isZero(zero)) return cases.conditions.push_back(given);
  if (!zero.has(kHasParameter)) return;
  for (Expr part : factorsThatMayVanish(zero)) collectCasesOfFactor(part, given, cases);
}

}  // namespace

ExprVector factorsThatMayVanish(Expr e) {
  ExprVector factors;
  const Expr factored = isSmallForAlgebra(e) ? factor(e) : e;
  for (Expr part : factored.factors()) {
    if (part.exponent().isNegativeNumber() || !part.has(kHasParameter) || !possibleSigns(part).zero) continue;
    const Expr base = part.base();
    if (base != part && !base.isAtom() && !base.isSum()) {
      factors.append(factorsThatMayVanish(base));
    } else {
      factors.push_back(base.isCall(Builtin::Abs) ? base[0] : base.isCall(Builtin::Log) ? base[0] - 1 : base);
    }
  }
  return factors;
}

ExprVector rootsInSymbol(Expr polynomial, Expr name) {
  ExprVector roots;
  const ExprVector c = isSmallForAlgebra(polynomial) ? lowDegreeCoefficients(polynomial, name) : ExprVector();
  if (c.size() == 2) roots.push_back(simplify(-c[0] / c[1]));
  if (c.size() != 3) return roots;
  // Either root of the discriminant serves, so squares come out whatever their sign.
  const Expr discriminant = factor(c[1] * c[1] - 4 * c[0] * c[2]);
  Expr root = 1;
  for (Expr part : discriminant.factors()) root = root * power(part.base(), part.exponent() / 2);
  for (const int sign : {1, -1}) roots.push_back(simplify((sign * root - c[1]) / (2 * c[2])));
  return roots;
}

std::optional<SolvedEquation> solveForSymbol(Expr zero) {
  if (zero.dependent()) return {};
  const ExprVector factors = factorsThatMayVanish(zero);
  if (factors.size() != 1) return {};
  for (const Unknown& unknown : unknownsOf(factors[0])) {
    ExprVector roots;
    for (Expr root : rootsInSymbol(factors[0], unknown.name)) {
      if (unknown.isLinear() || mayTakeValue(unknown.name, root)) roots.push_back(root);
    }
    if (roots.size() == 1) return SolvedEquation{unknown.name, roots[0], unknown.leading()};
  }
  return {};
}

EquationCases casesOfZero(Expr e) {
  EquationCases cases;
  collectCases(e, Builtin::True, cases);
  return cases;
}

ExprVector unsolvedEquations() {
  ExprVector zeros;
  for (const RangeFact& fact : currentFacts().comparisons) {
    if (fact.range.isZero() && fact.subject.isFree() && fact.subject.has(kHasParameter)) zeros.push_back(fact.subject);
  }
  return zeros;
}

}  // namespace integrum::core
