// Each special case is an equation that is assumed, and under which the whole problem is solved afresh.
#include "runtime/driver/cases.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/divisors.h"
#include "runtime/algebra/assume/equations.h"
#include "runtime/algebra/rational/hidden_zeros.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

void addOnce(Expr item, ExprVector& items) {
  if (std::ranges::count(items, item) == 0) items.push_back(item);
}

bool holdsPowerOfZero(Expr e) {
  return e.has(kNotAlgebraic) && ((e.isPower() && e[0] == 0) || std::ranges::any_of(e.operands(), holdsPowerOfZero));
}

bool isDefinedAsAssumed(Expr e) {
  try {
    return !holdsPowerOfZero(withoutHiddenZeros(refineAnalytically(e)));
  } catch (const Undefined&) {
    return false;
  }
}

// Also at sampled values, as ArcTanh[b/Sqrt[b^2]] is infinite for every b without showing it.
bool servesAsAssumed(Expr answer) {
  constexpr std::size_t kSamples = 4;
  if (!isDefinedAsAssumed(answer)) return false;
  const Expr special = refineAnalytically(answer);
  ExprVector symbols;
  collectParameters(special, symbols);
  return std::ranges::all_of(sampleValues(symbols, kSamples), [&](const ExprVector& row) {
    try {
      withoutHiddenZeros(substitute(special, symbols, row));
      return true;
    } catch (const Undefined&) {
      return false;
    }
  });
}

bool hasAnswer(const Outcome& outcome) { return outcome.status == Status::Solved || outcome.status == Status::Partial; }

// Everything here is in terms of x.
class CaseFinder {
 public:
  CaseFinder(Expr integrand, std::span<const RuleSet* const> ruleSets, const EngineOptions& options)
      : integrand_(integrand), ruleSets_(ruleSets), options_(options) {}

  Outcome solve() const {
    Outcome outcome = integrate(integrand_, variable(), ruleSets_, options_);
    if (outcome.status == Status::Limit) return outcome;
    for (Expr zero : unsolvedEquations()) {
      if (splitEquation(zero, outcome)) return outcome;
    }
    if (options_.cases && hasAnswer(outcome)) addSpecialValues(outcome);
    return outcome;
  }

 private:
  // The pieces so far, and what is known once their conditions have failed.
  struct Pieces {
    ExprVector rows;
    ExprVector excluded;
  };

  static bool open(std::optional<AssumptionScope>& scope, const Pieces& pieces, Expr condition) {
    try {
      scope.emplace(list({list(pieces.excluded), condition}));
      return true;
    } catch (const Undefined&) {
      return false;
    }
  }

  // There is no piece where the integrand itself is undefined, or where the generic answer holds after all.
  void addPiece(Expr condition, Expr generic, Pieces& pieces, Outcome& whole) const {
    std::optional<AssumptionScope> scope;
    if (!open(scope, pieces, condition) || (generic && servesAsAssumed(generic))) return;
    if (condition.isCall(Builtin::Equal)) pieces.excluded.push_back(call(Builtin::Not, {condition}));
    if (!isDefinedAsAssumed(integrand_)) return;
    const Outcome piece = solve();
    if (piece.limit) throw LimitReached(*piece.limit, piece.message);
    if (piece.status != Status::Solved) whole.status = Status::Partial;
    whole.steps.insert(whole.steps.end(), piece.steps.begin(), piece.steps.end());
    for (const std::string& warning : piece.warnings) addWarning(warning, whole);
    pieces.rows.push_back(list({piece.result, condition}));
  }

  static void addWarning(const std::string& warning, Outcome& outcome) {
    if (std::ranges::count(outcome.warnings, warning) == 0) outcome.warnings.push_back(warning);
  }

  void addSpecialValues(Outcome& outcome) const {
    ExprVector divisors = divisorsThatMayVanish(outcome.result);
    // A term that drops out of the integrand may also put a function at one of its poles.
    ExprVector parameters;
    collectParameters(refineAnalytically(integrand_), parameters);
    for (Expr name : parameters) addOnce(name, divisors);
    std::ranges::stable_sort(divisors, {}, &Expr::leafCount);
    Pieces pieces;
    for (Expr divisor : divisors) {
      std::optional<AssumptionScope> scope;
      if (!open(scope, pieces, Builtin::True)) break;
      const EquationCases cases = casesOfZero(divisor);
      scope.reset();
      if (!cases.unsolved.empty())
        addWarning("the answer has a divisor whose zeros could not be listed as cases", outcome);
      for (Expr condition : cases.conditions) addPiece(condition, outcome.result, pieces, outcome);
    }
    outcome.result = call(Builtin::Piecewise, {list(pieces.rows), outcome.result});
  }

  // Whether the outcome has been replaced by one with a piece for each solution.
  bool splitEquation(Expr zero, Outcome& outcome) const {
    ExprVector symbols;
    collectParameters(zero, symbols);
    if (std::ranges::none_of(symbols, [&](Expr name) { return contains(refineAnalytically(integrand_), name); }))
      return false;
    const EquationCases cases = casesOfZero(zero);
    if (!cases.unsolved.empty()) {
      addWarning("an assumed equation could not be solved, so the answer may be undefined where it holds", outcome);
      return false;
    }
    const auto servesFor = [&](Expr condition) {
      std::optional<AssumptionScope> scope;
      return !open(scope, {}, condition) || servesAsAssumed(outcome.result);
    };
    if (outcome.status == Status::Solved && std::ranges::all_of(cases.conditions, servesFor)) return false;
    Outcome split;
    split.status = Status::Solved;
    Pieces pieces;
    for (Expr condition : cases.conditions) addPiece(condition, {}, pieces, split);
    const auto isUnsolved = [](Expr row) { return row[0].isCall(Builtin::Int); };
    if (std::ranges::all_of(pieces.rows, isUnsolved)) return false;
    const Expr last = pieces.rows.back()[0];
    pieces.rows.pop_back();
    split.result = call(Builtin::Piecewise, {list(pieces.rows), last});
    outcome = std::move(split);
    return true;
  }

  Expr integrand_;
  std::span<const RuleSet* const> ruleSets_;
  const EngineOptions& options_;
};

}  // namespace

Outcome integrateByCases(Expr problem, Expr name, std::span<const RuleSet* const> ruleSets,
                         const EngineOptions& options) {
  if (isOperatorCall(problem) || (!options.cases && unsolvedEquations().empty())) {
    return integrate(problem, name, ruleSets, options);
  }
  Outcome outcome = CaseFinder(swapWithVariable(problem, name), ruleSets, options).solve();
  outcome.result = swapWithVariable(outcome.result, name);
  for (Step& step : outcome.steps) {
    step.problem = swapWithVariable(step.problem, name);
    step.result = swapWithVariable(step.result, name);
  }
  return outcome;
}

}  // namespace integrum::core
