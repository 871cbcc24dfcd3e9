// Cuts the line as far as each question needs, and answers it at one point of each cell.
#include "runtime/real/survey.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/real/crossings.h"
#include "runtime/real/not_established.h"
#include "runtime/real/singularities.h"
#include "runtime/real/switches.h"

namespace integrum::core {

namespace {

bool isRealAt(Expr e, double x) { return (phaseAt(e, x) & kRealPhases) != 0; }

// Whether the variable occurs only in circular functions, or in terms that cannot jump.
bool jumpsAlikeInEachPeriod(Expr e, bool isTerm = true) {
  if (e.isFree() || (isTerm && !e.has(kNotPolynomial))) return true;
  if (isDirectTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic) return true;
  const bool keepsTerms = isTerm && (e.isSum() || (e.isProduct() && !splitFreeFactor(e).rest.isProduct()));
  return !e.isAtom() &&
         std::ranges::all_of(e.operands(), [&](Expr operand) { return jumpsAlikeInEachPeriod(operand, keepsTerms); });
}

}  // namespace

Expr periodOfParts(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return {};
  if (e.isPower() && e[0] == -1 && e[1].isCall(Builtin::Floor)) return periodIn(e[1][0], 2);
  if (e.isCall(Builtin::Floor)) return periodIn(e[0], 1);
  if (isDirectTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic && derivative(e[0], variable()).isFree()) {
    return periodIn(e[0], (e.isCall(Builtin::Tan) || e.isCall(Builtin::Cot) ? 1 : 2) * Expr(Builtin::Pi));
  }
  Expr period;
  for (const Expr operand : e.operands()) {
    if (const Expr own = periodOfParts(operand)) period = commonPeriod(period, own);
  }
  return period;
}

Survey::Survey(Expr integrand) : integrand_(integrand) { cutAtBoundariesOf(integrand); }

bool Survey::tryCut(Expr vanishing) {
  try {
    stale_ |= partition_.cutAtZerosOf(vanishing);
    return true;
  } catch (const NotEstablished&) {
    partition_.cutEverywhere();
    stale_ = true;
    return false;
  }
}

bool Survey::cutAtBoundariesOf(Expr e) {
  ExprVector vanishing;
  collectBoundaries(e, vanishing);
  bool complete = true;
  for (const Expr each : vanishing) complete &= tryCut(each);
  return complete;
}

void Survey::update() {
  if (!std::exchange(stale_, false)) return;
  layout_ = partition_.layOut();
  ExprVector switches;
  collectSwitches(integrand_, switches);
  isLive_.clear();
  liveCells_.clear();
  for (const Partition::Cell& cell : layout_.cells) {
    const Phase phase = phaseAt(integrand_, cell.sample);
    const auto isComplex = [&](Expr key) { return (phaseAt(key[0], cell.sample) & (kImaginary | kComplex)) != 0; };
    const bool stepsAreReal = std::ranges::none_of(switches, isComplex);
    hasComplexStepArgument_ |= !stepsAreReal && phase != kUndefined;
    isLive_.push_back(stepsAreReal && (complexIsLive_ ? phase != kUndefined : (phase & kRealPhases) != 0));
    if (isLive_.back()) liveCells_.push_back(cell);
  }
}

bool Survey::hasLiveCell() {
  update();
  return !liveCells_.empty();
}

void Survey::countComplexCellsAsLive() { complexIsLive_ = stale_ = true; }

bool Survey::hasComplexStepArgument() {
  update();
  return hasComplexStepArgument_;
}

unsigned Survey::phasesOf(Expr e) {
  ExprVector vanishing;
  vanishing.push_back(e);
  collectPoles(e, vanishing);
  bool complete = cutAtBoundariesOf(e);
  for (const Expr each : vanishing) complete &= tryCut(each);
  update();
  unsigned phases = 0;
  for (const Partition::Cell& cell : liveCells_) phases |= phaseAt(e, cell.sample);
  return complete || (phases & kRealPhases) == 0 ? phases : phases | kPositive | kNegative;
}

bool Survey::isReal(Expr e) {
  cutAtBoundariesOf(e);
  update();
  return std::ranges::all_of(liveCells_, [&](const Partition::Cell& cell) { return isRealAt(e, cell.sample); });
}

bool Survey::isZero(Expr e) {
  cutAtBoundariesOf(e);
  update();
  return std::ranges::all_of(liveCells_, [&](const Partition::Cell& cell) { return phaseAt(e, cell.sample) == kZero; });
}

// The rules' identities hold off the branch cuts, but real points can lie on them.
void Survey::requireDerivative(Expr antiderivative) {
  cutAtBoundariesOf(antiderivative);
  update();
  ExprVector pairs;
  collectBranchArguments(list({integrand_, antiderivative}), pairs);
  Expr slope;
  for (const Partition::Cell& cell : liveCells_) {
    const auto isOffCut = [&](Expr pair) {
      const bool cutIsNegative = pair[0].isPower() || pair[0].isCall(Builtin::Log);
      return cutIsNegative ? phaseAt(pair[1], cell.sample) == kPositive : isRealAt(pair[0], cell.sample);
    };
    if (std::ranges::all_of(pairs, isOffCut)) continue;
    if (!slope) slope = derivative(antiderivative, variable());
    if (!agreeAt(integrand_, slope, cell.sample)) throw NotEstablished("the answer fails on a branch cut");
  }
}

void Survey::followArgument(Expr function, Expr argument, Partition::Cell cell) {
  ExprVector vanishing;
  collectCutCrossings(function, argument, cell.sample, cell.other, vanishing);
  for (const Expr each : vanishing) stale_ |= partition_.cutAtZerosOf(each);
}

bool Survey::followArgumentsOffTheAxis(Expr antiderivative) {
  ExprVector pairs;
  collectBranchArguments(antiderivative, pairs);
  bool leavesAxis = false;
  for (const Expr pair : pairs) {
    update();
    for (const Partition::Cell cell : liveCells_) {
      if ((phaseAt(pair[1], cell.sample) & (kImaginary | kComplex)) == 0) continue;
      followArgument(pair[0], pair[1], cell);
      leavesAxis = true;
    }
  }
  return leavesAxis;
}

bool Survey::jumpsAt(Expr antiderivative, const Root& root) const {
  const auto jumpsThere = [&](Expr point) {
    return !growsLikePole(integrand_, point) && !closesUp(antiderivative, point);
  };
  if (jumpsThere(root.at)) return true;
  return root.period && partition_.isWhollyPeriodic() && !jumpsAlikeInEachPeriod(antiderivative) &&
         (jumpsThere(root.at + 2 * root.period) || jumpsThere(root.at - 3 * root.period));
}

Roots Survey::jumpsOf(Expr antiderivative) {
  cutAtBoundariesOf(antiderivative);
  ExprVector suspects;
  collectJumpSuspects(antiderivative, suspects);
  for (const Expr each : suspects) partition_.cutAtZerosOf(each, true);
  stale_ |= !suspects.empty();
  if (followArgumentsOffTheAxis(antiderivative)) {
    partition_.suspectAll();
    stale_ = true;
  } else if (suspects.empty()) {
    return {};
  }
  if (const Expr period = partition_.period() ? periodOfParts(antiderivative) : Expr())
    partition_.repeatOnlyAfter(period);
  update();

  Roots single;
  Roots repeating;
  std::vector<double> phases;  // Of the repeating ones, in periods.
  for (std::size_t i = 0; i < layout_.points.size(); ++i) {
    const Partition::Point& point = layout_.points[i];
    if (!point.suspect || !isLive_[i] || !isLive_[i + 1]) continue;
    const double phase = point.root.period ? point.at / realValueOf(point.root.period).value_or(1) : NAN;
    const auto isAlike = [&](double known) { return std::abs(std::remainder(known - phase, 1)) < 1e-9; };
    if (std::ranges::any_of(phases, isAlike) || !jumpsAt(antiderivative, point.root)) continue;
    (point.root.period ? repeating : single).push_back(point.root);
    phases.push_back(phase);
  }
  return repeating.empty() ? single : repeating;
}

}  // namespace integrum::core
