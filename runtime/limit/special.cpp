// Series of declared functions, and of sums over roots.
#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/limit/approach.h"
#include "runtime/limit/singularities.h"

namespace integrum::core {
namespace {

Expr withDistinctRemainders(Expr e, LimitSearch& search) {
  if (e.isCall() && e.size() == 1 && e.head() == symbol("O")) return remainderLike(e[0], search);
  return mapOperands(e, [&](Expr operand) { return withDistinctRemainders(operand, search); });
}

bool holdsRootSum(Expr e) { return e.isCall(Builtin::RootSum) || std::ranges::any_of(e.operands(), holdsRootSum); }

// A series for generic parameters may have poles at just the values that are assumed, such as the integers.
bool hasFiniteConstants(Expr e) {
  if (!e.has(kHasParameter) || e.isAtom()) return true;
  if (e.isFree()) return isSurelyFinite(e);
  return std::ranges::all_of(e.operands(), hasFiniteConstants);
}

}  // namespace

// Null if no series is declared for where the argument goes.
Expr Expansion::declaredExpansion(Expr e, std::size_t argument) {
  const Expr u = e[argument];
  Expr point = approach_.finiteLimitOf(u);
  if (point) {
    point = integerEqualTo(point).value_or(point);
  } else {
    const int height = approach_.signOf(approach_.partsOf(u).imaginary);
    point = (height != 0 ? height * Expr(Builtin::I) : approach_.signOf(u)) * Builtin::Infinity;
  }
  // Built on the bare variable, the remainders of different parts cannot cancel before they are told apart.
  ExprVector arguments(e.operands());
  arguments[argument] = variable();
  arguments.push_back(point);
  arguments.push_back(static_cast<std::int64_t>(search_.ring.length()));
  const Expr series = functionOf(e)->series[argument](arguments);
  if (!series || (hasAssumptions() && !hasFiniteConstants(series))) return {};
  return substitute(withDistinctRemainders(series, search_), variable(), u);
}

Series Expansion::ofDeclared(Expr e) {
  const DeclaredFunction* function = functionOf(e);
  if (function == nullptr) throw Undecided{};
  const Expr settled = mapOperands(e, [this](Expr argument) {
    const Line line = holdsRealFunction(argument) ? approach_.lineOf(argument) : Line{};
    return line.direction == 0 ? line.offset : argument;
  });
  if (settled != e) return of(settled);
  if (std::ranges::count_if(e.operands(), &Expr::dependent) == 1) {
    const auto argument =
        static_cast<std::size_t>(std::ranges::find_if(e.operands(), &Expr::dependent) - e.operands().begin());
    if (function->series[argument]) {
      if (const Expr series = declaredExpansion(e, argument)) return of(series);
    }
  }
  if (const Expr formula = function->numerics(e.operands())) {
    // Formulas may lead to each other in a circle.
    const NestingGuard guard(search_.depth);
    return of(formula);
  }
  return ofRoutine(e, function->kernel);
}

Series Expansion::ofRoutine(Expr e, std::string_view kernel) {
  constexpr std::size_t kMostTermsInSeveralArguments = 4;
  const std::optional<Singularities> singular = singularitiesOf(kernel, e.operands());
  if (!singular) throw Undecided{};
  ExprVector limits;
  for (Expr argument : e.operands()) {
    limits.push_back(argument.isFree() ? argument : approach_.finiteLimitOf(argument));
    if (!limits.back() || drifts(limits.back())) throw Undecided{};
  }
  const Expr value = call(e.head(), limits);
  if (singular->hasPoles && !isSurelyFinite(value)) throw Undecided{};

  const bool several = std::ranges::count_if(e.operands(), &Expr::dependent) > 1;
  std::size_t length = several ? std::min(search_.ring.length(), kMostTermsInSeveralArguments) : search_.ring.length();
  Expr correction = 0;
  Expr nearBranchPoint;
  for (const Cut& cut : singular->cuts) {
    if (cut.where.isFree()) continue;
    if (approach_.boundOf(cut.where).trend == Trend::Vanishes) {
      if (several || !cut.continuousUnless) throw Undecided{};
      if (approach_.growthOf(cut.continuousUnless).trend != Trend::Settles) throw Undecided{};
      nearBranchPoint = value + remainderLike(squareRoot(cut.where), search_);
      continue;
    }
    const CutSide side = approach_.sideOfCut(cut.where);
    if (side == CutSide::Away) continue;
    if (cut.isSubtle && side != CutSide::Along) throw Undecided{};
    if (cut.isSubtle) length = 1;
    if (side == CutSide::Along || (side == CutSide::Above && !cut.takesMean)) continue;
    // The jump counts only if the point that Taylor's formula starts from is on the cut.
    const Expr centre = splitBySize(of(cut.where)).constant;
    if (!cut.jump || centre.dependent() || signOfNonzero(centre) != -1) throw Undecided{};
    correction = correction + (cut.takesMean ? (side == CutSide::Above ? -cut.jump : cut.jump) / 2 : cut.jump);
  }
  return search_.ring.add(nearBranchPoint ? of(nearBranchPoint) : taylor(e, length), of(correction));
}

Series Expansion::ofRootSum(Expr polynomial, Expr summand) {
  if (polynomial.dependent() || holdsRootSum(summand)) throw Undecided{};
  const Expr root = anyRootOf(polynomial);
  const Expr slot = call(Builtin::Slot, {1});
  const Expr inVariable = substitute(polynomial[0], slot, variable());
  if (!isPolynomial(inVariable)) throw Undecided{};
  const Expr count = polynomialDegree(inVariable);
  const auto summed = [count](Expr c) { return holdsRoot(c) ? sumOverRoots(c) : count * c; };
  Series series = of(substitute(summand, slot, root));
  for (SeriesTerm& term : series.terms) {
    const Expr expanded = term.coefficient.dependent() ? expand(term.coefficient) : term.coefficient;
    ExprVector parts;
    ExprVector constants;
    for (Expr part : expanded.terms()) {
      const auto [constant, varying] = splitFreeFactor(part);
      if (holdsRoot(varying)) throw Undecided{};
      const auto known = static_cast<std::size_t>(std::ranges::find(parts, varying) - parts.begin());
      if (known == parts.size()) {
        parts.push_back(varying);
        constants.push_back(0);
      }
      constants[known] = constants[known] + constant;
    }
    for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = parts[i] * cleaned(summed(constants[i]));
    term.coefficient = sum(parts);
  }
  std::erase_if(series.terms, [](const SeriesTerm& term) { return term.coefficient == 0; });
  return series;
}

}  // namespace integrum::core
