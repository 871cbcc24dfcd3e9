// The stages, in order: convergence, the rules, the table form, and a comparison with quadrature. Where one of them
// lacks the sign of a constant, all run again for each sign. With no closed form and no parameter, Arb gives digits.
#include "runtime/driver/definite.h"

#include <algorithm>

#include "runtime/algebra/assume/divisors.h"
#include "runtime/algebra/assume/equations.h"
#include "runtime/algebra/assume/open_signs.h"
#include "runtime/driver/conditional_value.h"
#include "runtime/expr/arena.h"
#include "runtime/interval/enclosure.h"
#include "runtime/interval/principal_value.h"
#include "runtime/quadrature/rigorous.h"
#include "runtime/real/not_established.h"
#include "runtime/values/table_form.h"

namespace integrum::core {
namespace {

// In polls of the arena. Each is a good part of a second.
constexpr std::uint64_t kEffortOfSearch = 3'000'000;
constexpr std::uint64_t kEffortOfTidying = 1'000'000;
constexpr std::uint64_t kEffortForLeaf = 500;  // Added to the search, so that length alone defeats none.
constexpr std::size_t kMostSplitsInARow = 6;
constexpr int kMostRegions = 120;
constexpr int kFewestDigitsOfValue = 10;  // A program would take a rougher value for a full one.

// False if the work is too much for it, though not for the caller's own limits.
template <class Work>
bool finishes(const Work& work) {
  try {
    work();
    return true;
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Effort && reached.limit() != Limit::Size && reached.limit() != Limit::Depth) throw;
  } catch (const NotEstablished&) {
    return false;
  } catch (const Undefined&) {
    return false;
  }
  return false;
}

struct Finding {
  Expr parts{};  // A list of convergent integrals whose sum it is, if that is known.
  Expr value{};
  std::optional<Divergence> divergence{};
};

// Everything here is in terms of x.
class DefiniteSolver {
 public:
  // Nothing matters on the zeros of a constant that holds `outer`, over which another integral follows.
  DefiniteSolver(Expr integral, Expr outer, std::span<const RuleSet* const> ruleSets, const EngineOptions& options)
      : integral_(integral), outer_(outer), ruleSets_(ruleSets), options_(options) {
    collectParameters(integral, parameters_);
  }

  Outcome solve() {
    effortEnd_ = Arena::current().pollCount() + kEffortOfSearch + kEffortForLeaf * integral_.leafCount();
    Region everywhere;
    explore(everywhere);
    const auto isWide = [&](const RegionValue& each) { return !isThin(each.region) || (each.value != 0 && !hasGap_); };
    if (std::ranges::any_of(values_, isWide) || (!values_.empty() && excluded_.empty())) {
      giveValue();
    } else if (outcome_.divergence && !hasGap_) {
      outcome_.status = Status::Divergent;
    } else if (convergentParts_ && !convergentParts_.has(kHasParameter)) {
      giveDigits();
    } else {
      outcome_.message = convergentParts_ || regions_ > 0
                             ? "no closed form was found"
                             : "no closed form was found, nor whether the integral converges";
    }
    if (outcome_.status != Status::Divergent) outcome_.divergence.reset();
    return std::move(outcome_);
  }

 private:
  void explore(Region& region) {
    Expr integral;
    try {
      integral = definiteIntegral(refine(integral_[0]), {refine(integral_[1][1]), refine(integral_[1][2])});
    } catch (const Undefined&) {
      if (!region.empty()) excluded_.push_back(region);
      return;
    }
    const std::size_t steps = outcome_.steps.size();
    const OpenSigns open;
    const Finding finding = examine(integral, open, region);
    if (const Expr subject = nextSubject(finding, open, region)) {
      outcome_.steps.resize(steps);
      return splitOn(subject, region);
    }
    if (region.empty()) convergentParts_ = finding.parts;
    if (const Expr value = finding.value ? finished(finding.value, integral, finding.parts) : Expr())
      return values_.push_back({region, value});
    outcome_.steps.resize(steps);
    excluded_.push_back(region);
    hasGap_ |= !finding.divergence;
    if (!outcome_.divergence) outcome_.divergence = finding.divergence;
  }

  void splitOn(Expr subject, Region& region) {
    for (const unsigned sign : {kAboveZero, kBelowZero, kAtZero}) {
      if (sign == kAtZero && outer_ && contains(subject, outer_)) continue;
      const std::size_t unsolved = unsolvedEquations().size();
      std::optional<AssumptionScope> scope;
      try {
        scope.emplace(conditionOfRegion({{subject, sign}}));
      } catch (const Undefined&) {
        continue;
      }
      ++regions_;
      region.push_back({subject, sign});
      if (unsolvedEquations().size() > unsolved) {
        excluded_.push_back(region);
      } else {
        explore(region);
      }
      region.pop_back();
    }
  }

  Expr subjectAmong(ExprSpan constants, const Region& region) const {
    const bool maySplit = region.size() < kMostSplitsInARow && regions_ < kMostRegions;
    return maySplit && !constants.empty() ? subjectToSplitOn(constants, parameters_, region) : Expr();
  }

  Expr nextSubject(const Finding& finding, const OpenSigns& open, const Region& region) const {
    if (finding.divergence) return {};
    if (!finding.value) return subjectAmong(open.constants(), region);
    return options_.cases ? subjectAmong(divisorsThatMayVanish(finding.value), region) : Expr();
  }

  template <class Work>
  bool searches(const Work& work) const {
    const EffortLimit effort(effortEnd_ - std::min(effortEnd_, Arena::current().pollCount()));
    return finishes(work);
  }

  // A rule gives a value only to an integral that converges, so they may be tried where that is not known.
  Finding examine(Expr integral, const OpenSigns& open, const Region& region) {
    Finding finding;
    Expr parts = list({integral});
    searches([&] {
      finding = convergenceOfParts(parts);
      if (!finding.divergence || !options_.principalValue) return;
      const bool rises = compareBounds(integral[1][2], integral[1][1]) == 1;
      finding = {};
      parts = rises ? foldedAtPoles(integral[0], intervalOf(integral))
                    : foldedAtPoles(-integral[0], {integral[1][2], integral[1][1]});
      finding = convergenceOfParts(parts);
      if (finding.divergence) finding.divergence = convergenceOf(integral[0], intervalOf(integral)).divergence;
    });
    if (finding.divergence || (!finding.parts && subjectAmong(open.constants(), region))) return finding;
    searches([&] {
      const Expr values =
          mapOperands(parts, [&](Expr part) { return rewriteFully(part, ruleSets_, options_, outcome_); });
      if (!values.has(kHasIntegral)) finding.value = refine(sum(values.operands()));
    });
    return finding;
  }

  static Finding convergenceOfParts(Expr parts) {
    Finding finding{parts};
    for (const Expr part : parts.operands()) {
      const Convergence convergence = convergenceOf(part[0], intervalOf(part));
      if (convergence.divergence) return {.divergence = convergence.divergence};
      if (!convergence.converges) finding.parts = {};
    }
    return finding;
  }

  // Null if quadrature refutes it.
  Expr finished(Expr value, Expr integral, Expr parts) {
    const EffortLimit effort(kEffortOfTidying + (options_.verify ? 10 * kEffortOfSearch : 0));
    if (options_.tidy) finishes([&] { value = tableForm(value); });
    Agreement agreement = Agreement::Open;
    const Scrutiny scrutiny = options_.verify ? Scrutiny::Thorough : Scrutiny::Glance;
    if (!options_.principalValue || parts == list({integral})) {
      finishes([&] { agreement = compareWithQuadrature(integral[0], intervalOf(integral), value, scrutiny); });
    } else if (options_.verify && parts && !parts.has(kHasParameter)) {
      const Ball difference = ballOfParts(parts, bitsForDigits(10)) - ballOfConstant(value, 256);
      if (difference.isFinite()) agreement = difference.containsZero() ? Agreement::Confirmed : Agreement::Refuted;
    }
    if (agreement == Agreement::Refuted)
      outcome_.warnings.emplace_back("a closed form was found, but quadrature refutes it");
    if (agreement != Agreement::Refuted && outcome_.agreement != Agreement::Open) outcome_.agreement = agreement;
    return agreement == Agreement::Refuted ? Expr() : value;
  }

  static Ball ballOfParts(Expr parts, int bits, std::string* obstacle = nullptr) {
    Ball total = 0;
    for (const Expr part : parts.operands()) total = total + integralAsBall(part[0], intervalOf(part), bits, obstacle);
    return total;
  }

  void giveValue() {
    outcome_.status = Status::Solved;
    outcome_.result = conditionalValue(values_, excluded_);
    if (hasGap_) outcome_.warnings.emplace_back("the integral may also converge where the condition fails");
    if (!outer_ && !outcome_.result.has(kHasParameter))
      outcome_.value = decimalOfConstant(outcome_.result, options_.digits);
  }

  void giveDigits() {
    std::string obstacle;
    finishes([&] {
      const Ball total = ballOfParts(convergentParts_, bitsForDigits(options_.digits) + 8, &obstacle);
      outcome_.value = decimalOf(total, options_.digits);
    });
    outcome_.message = "no closed form was found";
    if (!outcome_.value) {
      outcome_.message += ", and quadrature gives no certain digit";
      if (!obstacle.empty()) outcome_.message += ": " + obstacle;
      return;
    }
    if (const Decimal rough = *outcome_.value; rough.digits < std::min(options_.digits, kFewestDigitsOfValue)) {
      outcome_.message += ", and quadrature gives only the rough value " + rough.real;
      if (rough.imaginary != "0") outcome_.message += " with the imaginary part " + rough.imaginary;
      outcome_.value.reset();
      return;
    }
    outcome_.status = Status::Numeric;
    outcome_.agreement = Agreement::Confirmed;
    outcome_.message += outcome_.value->digits < options_.digits
                            ? "; quadrature gives only " + std::to_string(outcome_.value->digits) + " certain digits"
                            : "; the value is from quadrature";
  }

  Expr integral_;
  Expr outer_;
  std::span<const RuleSet* const> ruleSets_;
  const EngineOptions& options_;
  ExprVector parameters_;
  std::uint64_t effortEnd_ = 0;
  int regions_ = 0;

  std::vector<RegionValue> values_;
  std::vector<Region> excluded_;
  bool hasGap_ = false;  // Some region is excluded although the integral may converge there.
  Expr convergentParts_;
  Outcome outcome_;
};

class IteratedSolver {
 public:
  IteratedSolver(std::span<const RuleSet* const> ruleSets, const EngineOptions& options)
      : ruleSets_(ruleSets), options_(options) {}

  Outcome solve(Expr integral, Expr free, Expr outer = {}) {
    const Expr name = integral[1][0];
    const Expr inX = withVariableX(integral, free);
    Outcome outcome = isDefiniteIntegral(inX[0]) ? solveNested(inX[0], intervalOf(inX), outer)
                                                 : DefiniteSolver(inX, outer, ruleSets_, options_).solve();
    const Expr from[] = {name, variable()};
    const Expr own[] = {variable(), free};
    const auto renamed = [&](Expr e) { return substitute(e, own, from); };
    for (Step& step : outcome.steps) step = {step.rule, step.depth, renamed(step.problem), renamed(step.result)};
    if (outcome.divergence) outcome.divergence->point.at = renamed(outcome.divergence->point.at);
    if (outcome.divergence && outcome.divergence->exponent)
      outcome.divergence->exponent = renamed(outcome.divergence->exponent);
    outcome.divergentIn = outcome.divergentIn ? renamed(outcome.divergentIn) : name;
    outcome.result = outcome.status == Status::Solved ? renamed(outcome.result) : integral;
    return outcome;
  }

 private:
  Outcome solveNested(Expr inner, const Interval& interval, Expr outer) {
    const Expr free = parameterNamed("$outer" + std::to_string(++depth_));
    std::optional<AssumptionScope> scope(std::in_place, conditionWithin(free, interval));
    Outcome first = solve(inner, free, free);
    scope.reset();
    const bool isConditional = first.result.isCall(Builtin::ConditionalExpression);
    if (first.status == Status::Divergent && interval.lower != interval.upper) return first;
    if (first.status != Status::Solved || (isConditional && first.result[1].dependent())) {
      Outcome unsolved;
      unsolved.message = "the inner integral has no closed form that holds on the whole outer range";
      return unsolved;
    }
    const Expr condition = isConditional ? first.result[1] : Builtin::True;
    scope.emplace(isUsableCondition(condition) || condition.isCall(Builtin::And) ? condition : Builtin::True);
    Outcome second = DefiniteSolver(definiteIntegral(isConditional ? first.result[0] : first.result, interval), outer,
                                    ruleSets_, options_)
                         .solve();
    second.steps.insert(second.steps.begin(), first.steps.begin(), first.steps.end());
    second.warnings.insert(second.warnings.begin(), first.warnings.begin(), first.warnings.end());
    if (first.agreement == Agreement::Open) second.agreement = Agreement::Open;
    if (second.status == Status::Solved) second.result = withCondition(second.result, condition);
    return second;
  }

  static Expr withCondition(Expr value, Expr condition) {
    if (!value.isCall(Builtin::ConditionalExpression)) return call(Builtin::ConditionalExpression, {value, condition});
    return call(Builtin::ConditionalExpression, {value[0], call(Builtin::And, {condition, value[1]})});
  }

  std::span<const RuleSet* const> ruleSets_;
  const EngineOptions& options_;
  int depth_ = 0;
};

}  // namespace

Expr freeVariable() { return parameterNamed("$x"); }

Expr withVariableX(Expr integral, Expr free) {
  const Expr from[] = {integral[1][0], variable()};
  const Expr to[] = {variable(), free};
  const std::size_t count = from[0] == variable() ? 1 : 2;
  const Expr bounds = substitute(list({integral[1][1], integral[1][2]}), variable(), free);
  return definiteIntegral(substitute(integral[0], {from, count}, {to, count}), {bounds[0], bounds[1]});
}

Expr conditionWithin(Expr letter, const Interval& interval) {
  const int order = compareBounds(interval.upper, interval.lower).value_or(0);
  if (order == 0) return Builtin::True;
  const Builtin above = order > 0 ? Builtin::Greater : Builtin::Less;
  return list({call(above, {letter, interval.lower}), call(above, {interval.upper, letter})});
}

Outcome integrateDefinite(Expr integral, std::span<const RuleSet* const> ruleSets, const EngineOptions& options) {
  checkSize(integral, options);
  const AssumptionScope realSymbols(Builtin::True, true);
  return IteratedSolver(ruleSets, options).solve(integral, freeVariable());
}

}  // namespace integrum::core
