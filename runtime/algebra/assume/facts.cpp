// Opening a scope: its conditions become ranges, which are carried from each expression down to its parts.
#include "runtime/algebra/assume/facts.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/conditions.h"
#include "runtime/algebra/assume/equations.h"
#include "runtime/algebra/assume/prover.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

struct OpenScope {
  Facts facts;
  Expr condition{};
  OpenScope* outer = nullptr;
  std::unique_ptr<OpenScope> inner{};  // Kept when it closes, as a definite integral opens its range again and again.
};

struct OpenScopes : Arena::Attachment {
  OpenScope outermost;  // It assumes nothing.
  OpenScope* current = &outermost;
};

OpenScope*& currentScope() { return Arena::current().attachment<OpenScopes>().current; }

Facts withoutCaches(const Facts& facts) {
  return {facts.conditions,
          facts.allReal,
          facts.solvedSymbols,
          facts.solvedValues,
          facts.comparisons,
          facts.ranges,
          facts.integers,
          {},
          {},
          {}};
}

[[noreturn]] void rejectContradiction() { throw Undefined("the assumptions contradict each other"); }

Range scaledRange(const Range& range, Expr number) { return number == 1 ? range : range * Range::ofNumber(number); }

double degreeWhenExpanded(Expr e) {
  if (e.isAtom()) return e.isNumber() ? 0 : 1;
  if (e.isPower() && e[1].isNumber()) return std::max(1.0, std::abs(toDouble(e[1]))) * degreeWhenExpanded(e[0]);
  if (e.isPower()) return std::max(1.0, std::abs(toDouble(splitNumericFactor(e[1]).constant)));
  double degree = 0;
  for (Expr part : e.operands()) {
    degree = e.isProduct() ? degree + degreeWhenExpanded(part) : std::max(degree, degreeWhenExpanded(part));
  }
  return e.isCall() ? 1 : degree;
}

// Such as 2 x - 1, which neither multiplying out nor factoring changes.
bool isLinearInOneSymbol(Expr e) {
  const Expr varying = e.isSum() && e.size() == 2 && e[0].isNumber() ? e[1] : e;
  return splitNumericFactor(varying).rest.isAtom();
}

// Re[a] > 0 and Abs[a] < 1 leave a complex.
void collectOrderedSymbols(Expr e, ExprVector& symbols) {
  if (e.isSymbol() && e.builtin() == Builtin::None) symbols.push_back(e);
  if (e.isCall() && infoOf(e.builtin()).role != BuiltinRole::Elementary) return;
  for (Expr operand : e.operands()) collectOrderedSymbols(operand, symbols);
}

class FactLearner {
 public:
  explicit FactLearner(Facts& facts) : facts_(facts) {}

  void learn(Expr condition) {
    const ExprVector parts = conjunctsOf(condition);
    std::vector<RangeFact> equations;
    for (Expr part : parts) {
      if (part == Builtin::False) rejectContradiction();
      if (std::ranges::count(facts_.conditions, part) > 0) continue;
      facts_.conditions.push_back(part);
      if (isDomainCondition(part)) {
        if (part[1] == Builtin::Integers) addInteger(part[0]);
        addComparison({part[0], Range::reals()});
      } else if (const std::optional<RangeFact> comparison = readComparison(part)) {
        if (comparison->range.isZero()) {
          equations.push_back(*comparison);
        } else {
          addComparison(*comparison);
        }
      }
    }
    // Last, as the signs may tell which root is meant.
    for (const RangeFact& equation : equations) addEquation(facts_.withSolutions(equation.subject));
    while (const Expr zero = pinnedDifference()) addEquation(zero);
  }

 private:
  Range quickRange(Expr e) { return RangeProver(facts_).rangeOf(e, 0); }

  // What inequalities leave only one value, as -2 < n < 0 does an integer, less that value. Null if there is none.
  Expr pinnedDifference() {
    for (std::size_t i = 0; i < facts_.ranges.size(); ++i) {
      const auto [subject, range] = facts_.ranges[i];
      const double value = range.low.at;
      if (range.nonreal || value != range.high.at || value != std::floor(value) || std::abs(value) > 1e15) continue;
      const Expr zero = subject - static_cast<std::int64_t>(value);
      if (solveForSymbol(zero)) return zero;
    }
    return {};
  }

  void addInteger(Expr given) {
    const Expr e = facts_.withSolutions(given);
    if (integersIn(quickRange(e)).isEmpty()) rejectContradiction();
    if (!e.isNumber()) facts_.integers.push_back(e);
    facts_.provedRanges = {};
    for (RangeFact& fact : facts_.ranges) {
      if (fact.subject == e) fact.range = integersIn(fact.range);
    }
    changed_ = true;
  }

  void addComparison(RangeFact given) {
    const bool ordering = !given.range.nonreal && !given.range.isZero();
    // Element[a b, Reals] says nothing of a, but the symbols of an inequality are real.
    if (ordering && given.range != Range::reals()) {
      ExprVector symbols;
      collectOrderedSymbols(given.subject, symbols);
      for (Expr name : symbols) {
        if (quickRange(facts_.withSolutions(name)).nonreal) addComparison({name, Range::reals()});
      }
    }
    const Expr subject = facts_.withSolutions(given.subject);
    if ((RangeProver(facts_).rangeOf(subject) & given.range).isEmpty()) rejectContradiction();
    facts_.comparisons.push_back({subject, given.range});
    narrow(subject, given.range);
    if (!isLinearInOneSymbol(subject) && subject.residue().known() && isSmallForAlgebra(subject)) {
      narrow(expand(subject), given.range);
      narrow(factor(subject), given.range);
    }
    propagate();
  }

  void addEquation(Expr zero) {
    if (!RangeProver(facts_).rangeOf(zero).mayBeZero()) rejectContradiction();
    const std::optional<SolvedEquation> solved = solveForSymbol(zero);
    if (!solved) return addComparison({zero, Range::exactly(0)});
    for (Expr& value : facts_.solvedValues) value = substitute(value, solved->symbol, solved->value);
    facts_.solvedSymbols.push_back(solved->symbol);
    facts_.solvedValues.push_back(solved->value);
    const ExprVector integers = std::exchange(facts_.integers, {});
    const std::vector<RangeFact> comparisons = std::exchange(facts_.comparisons, {});
    facts_.ranges.clear();
    facts_.provedRanges = {};
    if (facts_.allReal) addComparison({solved->value, Range::reals()});
    for (Expr integer : integers) addInteger(integer);
    for (const RangeFact& comparison : comparisons) {
      if (!comparison.range.isZero()) addComparison(comparison);
    }
    addComparison({solved->divisor, {.nonzero = true, .nonreal = true}});
    for (const RangeFact& comparison : comparisons) {
      if (comparison.range.isZero()) addEquation(facts_.withSolutions(comparison.subject));
    }
  }

  void narrow(Expr e, const Range& allowed) {
    if ((quickRange(e) & allowed).isEmpty()) rejectContradiction();
    if (e.isFree() && !e.has(kHasParameter)) return;
    const auto [scale, subject] = splitMonic(e);
    const Range known = quickRange(subject);
    Range range = known & scaledRange(allowed, 1 / scale);
    if (isIntegerByFacts(facts_, subject)) range = integersIn(range);
    if (range.isEmpty()) rejectContradiction();
    const auto fact = std::ranges::find(facts_.ranges, subject, &RangeFact::subject);
    if (range == normalised(known)) return;
    if (fact == facts_.ranges.end()) {
      facts_.ranges.push_back({subject, range});
    } else {
      fact->range = range;
    }
    facts_.provedRanges = {};
    changed_ = true;
  }

  // Bounds can creep for ever, so the rounds are counted.
  void propagate() {
    const std::size_t mostRounds = 3 + facts_.comparisons.size();
    for (std::size_t round = 0; round < mostRounds && std::exchange(changed_, false); ++round) {
      // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
      for (std::size_t i = 0; i < facts_.ranges.size(); ++i) {
        const RangeFact fact = facts_.ranges[i];
        narrowParts(fact.subject, fact.range & quickRange(fact.subject));
      }
    }
  }

  void narrowParts(Expr e, const Range& range) {
    if (range.isEmpty()) rejectContradiction();
    if (e.isSum() && !range.nonreal) {
      for (Expr term : e.operands()) narrow(term, range + -quickRange(e - term));
    } else if (e.isProduct() && !range.mayBeZero()) {
      for (Expr part : e.operands()) narrow(part, range * raisedRange(quickRange(e / part), -1));
      narrowTwoFactors(e, range);
    } else if (e.isProduct()) {
      for (Expr part : e.operands()) {
        const Range others = quickRange(e / part);
        if (!others.mayBeZero()) narrow(part, range * raisedRange(others, -1));
      }
    } else if (e.isPower() && e[1].isNumber()) {
      narrowBase(e[0], e[1], range);
    } else if (e.isCall(Builtin::Abs)) {
      narrowMagnitude(e[0], range);
    } else if (e.isCall(Builtin::Re) && !quickRange(e[0]).nonreal) {
      narrow(e[0], range);
    } else if (e.isCall(Builtin::Log) && !range.nonreal) {
      narrow(e[0], risingImage(range, [](double t) { return std::exp(t); }) & Range::positive());
    }
  }

  // Two factors of one sign have the sign of their sum: a^2 > b^2 and a > 0 give a > b and a > -b.
  void narrowTwoFactors(Expr e, const Range& range) {
    if (e.size() != 2 || !e[0].isSum() || !e[1].isSum() || !range.hasOneSign()) return;
    const Expr second = range.isPositive() ? e[1] : -e[1];
    const Range total = quickRange(e[0] + second);
    if (!total.nonreal && !quickRange(second).nonreal) narrow(e[0], signsOnly(total) & Range{.nonzero = true});
  }

  void narrowBase(Expr base, Expr exponent, const Range& range) {
    if (!range.mayBeZero() && exponent.isPositiveNumber()) narrow(base, {.nonzero = true, .nonreal = true});
    if (range.nonreal || quickRange(base).nonreal) return;
    const auto rootOf = [&](const Range& side) {
      const Range allowed = side & (exponent.isPositiveNumber() ? Range::nonnegative() : Range::positive());
      return principalPowerRange(allowed, Range::ofNumber(1 / exponent));
    };
    if (isEvenInteger(exponent)) return narrowMagnitude(base, rootOf(range));
    narrow(base, exponent.isInteger() ? rootOf(range) | -rootOf(-range) : rootOf(range));
  }

  void narrowMagnitude(Expr e, const Range& magnitude) {
    const Range known = quickRange(e);
    if (!known.nonreal) narrow(e, (known & magnitude) | (known & -magnitude));
  }

  Facts& facts_;
  bool changed_ = false;
};

}  // namespace

Range Facts::recordedRange(Expr e) const {
  if (ranges.empty()) return Range::anything();
  const auto [scale, subject] = splitMonic(e);
  const auto fact = std::ranges::find(ranges, subject, &RangeFact::subject);
  return fact == ranges.end() ? Range::anything() : scaledRange(fact->range, scale);
}

Facts& currentFacts() { return currentScope()->facts; }

Split splitMonic(Expr e) {
  if (!e.isSum()) return splitNumericFactor(e);
  const Expr scale = splitNumericFactor(e.operands().back()).constant;
  return {scale, scale == 1 ? e : distribute(1 / scale, e)};
}

bool isSmallForAlgebra(Expr e) {
  constexpr std::uint32_t kMostLeaves = 120;
  constexpr double kMostDegree = 16;
  return e.leafCount() <= kMostLeaves && !e.has(kHasIntegral) && degreeWhenExpanded(e) <= kMostDegree;
}

AssumptionScope::AssumptionScope(Expr condition, bool real) {
  OpenScope* const outer = currentScope();
  const Facts& known = outer->facts;
  real |= known.allReal;
  if (outer->inner && outer->inner->condition == condition && outer->inner->facts.allReal == real) {
    currentScope() = outer->inner.get();
    return;
  }
  auto scope = std::make_unique<OpenScope>(OpenScope{withoutCaches(known), condition, outer});
  scope->facts.allReal = real;
  currentScope() = scope.get();
  try {
    FactLearner(scope->facts).learn(condition);
  } catch (const Undefined&) {
    currentScope() = outer;
    rejectContradiction();
  } catch (...) {
    currentScope() = outer;
    throw;
  }
  outer->inner = std::move(scope);
}

AssumptionScope::~AssumptionScope() {
  OpenScope& scope = *currentScope();
  // Refining notes the signs that it lacks, which it would not do again for a remembered result.
  scope.facts.refined = {};
  scope.facts.refinedAnalytically = {};
  scope.inner.reset();
  currentScope() = scope.outer;
}

Expr assumedCondition() { return call(Builtin::And, currentFacts().conditions); }

bool hasAssumptions() {
  const Facts& facts = currentFacts();
  return facts.allReal || !facts.conditions.empty();
}

bool isUsableCondition(Expr conjunct) {
  if (conjunct == Builtin::False || isDomainCondition(conjunct)) return true;
  return readComparison(conjunct).has_value();
}

}  // namespace integrum::core
