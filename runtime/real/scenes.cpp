// Asks each survey, and finds formulas in the parameters for the jumps that they show.
#include "runtime/real/scenes.h"

#include <algorithm>
#include <cmath>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"
#include "runtime/numerics/sampling.h"
#include "runtime/real/not_established.h"
#include "runtime/real/singularities.h"

namespace integrum::core {

namespace {

constexpr std::size_t kScenesWithParameters = 12;
constexpr std::size_t kRowsOfSpots = 48;

}  // namespace

Scenes::Scenes(Expr integrand, bool mustBeReal) {
  collectParameters(integrand, parameters_);
  for (const ExprVector& values :
       parameters_.empty() ? std::vector<ExprVector>(1) : sampleValues(parameters_, kScenesWithParameters)) {
    try {
      Survey survey(substitute(integrand, parameters_, values));
      if (!mustBeReal && !survey.hasLiveCell()) survey.countComplexCellsAsLive();
      hasComplexStepArgument_ |= survey.hasComplexStepArgument();
      if (survey.hasLiveCell()) scenes_.push_back({values, std::move(survey)});
    } catch (const Undefined&) {
      continue;  // These values are special ones.
    }
  }
  if (mustBeReal && parameters_.size() > 1) addSpots(integrand);
}

void Scenes::addSpots(Expr integrand) {
  std::uint64_t key = 0;
  for (const ExprVector& values : sampleValues(parameters_, kRowsOfSpots)) {
    Assignment spot;
    for (std::size_t i = 0; i < values.size(); ++i) spot.set(parameters_[i], estimate(values[i], {}).value_or(1));
    for (const double scale : {0.5, -0.5, 4.0, -4.0}) {
      spot.set(variable(), scale * drawBetween(mixKeys(++key, 0), 0.2, 2));
      const Rough value = Evaluator<Rough>({.assignment = &spot})(integrand);
      if (value.isFinite() && value.isReal() && value.size() > value.radius()) spots_.push_back(spot);
    }
  }
}

bool Scenes::isComplexAtSomeSpot(Expr e) const {
  return std::ranges::any_of(spots_, [&](const Assignment& spot) {
    const Rough value = Evaluator<Rough>({.assignment = &spot})(e);
    return value.isFinite() && std::abs(value.midpoint().imag()) > 1e3 * value.radius();
  });
}

Expr Scenes::in(const Scene& scene, Expr e) const {
  return parameters_.empty() ? e : substitute(e, parameters_, scene.values);
}

// Without parameters a survey is as sure as a proof, and quicker.
PossibleSigns Scenes::provedSigns(Expr e) const { return parameters_.empty() ? plainSigns(e) : possibleSigns(e); }

unsigned Scenes::phasesOf(Expr e) {
  const PossibleSigns signs = provedSigns(e);
  const unsigned possible = (signs.negative ? kNegative : 0U) | (signs.positive ? kPositive : 0U);
  if (!signs.nonreal && (!signs.negative || !signs.positive || !parameters_.empty())) return possible;
  unsigned phases = 0;
  for (Scene& scene : scenes_) phases |= scene.survey.phasesOf(in(scene, e));
  return e.has(kHasParameter) || !parameters_.empty() ? phases | possible : phases;
}

bool Scenes::isReal(Expr e) {
  if (!provedSigns(e).nonreal) return true;
  return std::ranges::all_of(scenes_, [&](Scene& scene) { return scene.survey.isReal(in(scene, e)); }) &&
         !isComplexAtSomeSpot(e);
}

bool Scenes::isConstantOnCells(Expr e) {
  if (e.isFree()) return true;
  const Expr slope = derivative(e, variable());
  return std::ranges::all_of(scenes_, [&](Scene& scene) { return scene.survey.isZero(in(scene, slope)); });
}

void Scenes::requireDerivative(Expr antiderivative) {
  for (Scene& scene : scenes_) scene.survey.requireDerivative(in(scene, antiderivative));
}

// Each family that repeats is split into families with the period of the whole.
Roots Scenes::generalSuspects(Expr antiderivative) const {
  ExprVector vanishing;
  collectJumpSuspects(antiderivative, vanishing);
  Roots suspects;
  for (const Expr each : vanishing) {
    try {
      for (const Root& root : zerosOf(each)) suspects.push_back(root);
    } catch (const NotEstablished&) {
      continue;  // It matters only if a jump stays without a formula.
    }
  }
  Expr period;
  for (const Root& root : suspects) {
    if (root.period) period = commonPeriod(period ? period : periodOfParts(antiderivative), root.period);
  }
  Roots families;
  for (const Root& root : suspects) {
    const std::int64_t count = root.period ? simplify(period / root.period).smallNumerator() : 1;
    for (std::int64_t k = 0; k < count; ++k)
      families.push_back(root.period ? Root{root.at + k * root.period, root.exact, period} : root);
  }
  return families;
}

bool Scenes::coincide(const Scene& scene, const Root& general, const Root& particular) const {
  if (static_cast<bool>(general.period) != static_cast<bool>(particular.period)) return false;
  const std::optional<double> gap = realValueOf(in(scene, general.at) - particular.at);
  if (!gap) return false;
  return std::abs(general.period ? std::remainder(*gap, realValueOf(in(scene, general.period)).value_or(1)) : *gap) <
         1e-10;
}

Roots Scenes::jumpsOf(Expr antiderivative) {
  if (parameters_.empty()) return scenes_.front().survey.jumpsOf(antiderivative);
  Roots jumps;
  Roots suspects;
  for (Scene& scene : scenes_) {
    for (const Root& particular : scene.survey.jumpsOf(in(scene, antiderivative))) {
      const auto isIt = [&](const Root& general) { return coincide(scene, general, particular); };
      if (std::ranges::any_of(jumps, isIt)) continue;
      if (suspects.empty()) suspects = generalSuspects(antiderivative);
      const auto found = std::ranges::find_if(suspects, isIt);
      if (found == suspects.end()) throw NotEstablished("a jump lies at a point that has no formula in the parameters");
      jumps.push_back(*found);
    }
  }
  return jumps;
}

}  // namespace integrum::core
