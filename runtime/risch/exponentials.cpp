// The exponentials and tangents of a tower, and the trigonometric and hyperbolic functions in terms of them.
#include <algorithm>

#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/risch/relations.h"
#include "runtime/risch/tower_builder.h"
#include "runtime/risch/writer.h"

namespace integrum::core::risch {
namespace {

// Beyond this, E^(k x) beside E^x makes polynomials too long, and is a generator of its own.
constexpr std::int64_t kMostMultiple = 48;

// An angle, as a point on its ray.
struct Direction {
  Element across = 1;
  Element up = 0;

  void turn(const Direction& by, std::int64_t times) {
    const Element rise = times < 0 ? -by.up : by.up;
    for (std::int64_t left = std::abs(times); left > 0; --left) {
      *this = {across * by.across - up * rise, across * rise + up * by.across};
    }
  }
};

// Such as ArcSin[u], whose tangent is algebraic in u.
bool isAngle(const Generator& generator) {
  return generator.kind == Extension::Primitive && isInverseTrigCall(generator.base) &&
         !trigFunctionOf(generator.base.builtin()).hyperbolic;
}

template <class Test>
RecycledVector<int> levelsWhere(const Tower& tower, const Test& isWanted) {
  RecycledVector<int> levels;
  for (int level = 1; level < tower.height(); ++level) {
    if (isWanted(tower[level])) levels.push_back(level);
  }
  return levels;
}

}  // namespace

Expr TowerBuilder::exponentialOf(const Generator& generator, Expr share) {
  if (generator.kind != Extension::Primitive) return {};
  const Expr u = generator.base[0];
  switch (generator.base.builtin()) {
    case Builtin::Log: return power(u, share);
    case Builtin::ArcTanh: return power(1 + u, share / 2) / power(1 - u, share / 2);
    case Builtin::ArcCoth: return power(1 + 1 / u, share / 2) / power(1 - 1 / u, share / 2);
    case Builtin::ArcSinh: return power(u + squareRoot(1 + u * u), share);
    case Builtin::ArcCosh: return power(u + squareRoot(u - 1) * squareRoot(u + 1), share);
    default: return {};
  }
}

Expr TowerBuilder::stepOf(Expr key) {
  const Expr step = refinements_.steps[key];
  return step ? step : Expr(1);
}

std::optional<TowerBuilder::Dependence> TowerBuilder::dependenceOf(const Element& u, const Element& rate,
                                                                   const RecycledVector<int>& levels) {
  RecycledVector<Element> rates;
  rates.reserve(levels.size() + 1);
  for (const int level : levels) rates.push_back(tower_[level].rate);
  rates.push_back(rate);
  const std::optional<Weights> weights = lastInTermsOfOthers(tower_.field(), rates, tower_.field().variableCount());
  if (!weights) return std::nullopt;
  Dependence dependence;
  Element constant = u;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const Expr share = (*weights)[i].number();
    if (share == 0) continue;
    const Generator& generator = tower_[levels[i]];
    constant =
        constant - (generator.kind == Extension::Primitive ? tower_.variable(levels[i]) : generator.argument) * share;
    dependence.shares.emplace_back(levels[i], share);
  }
  dependence.constant = plainExpression(tower_, constant);
  if (!isWorthUsing(dependence)) {
    tower_.doubt();
    return std::nullopt;
  }
  for (const auto& [level, share] : dependence.shares) {
    if (tower_[level].kind == Extension::Primitive || share.isInteger()) continue;
    const Expr step = stepOf(keys_[level]) / denominatorOf(share);
    refine(refinements_.steps[keys_[level]], step);
  }
  return dependence;
}

bool TowerBuilder::isWorthUsing(const Dependence& dependence) {
  return std::ranges::all_of(dependence.shares, [&](const std::pair<int, Expr>& entry) {
    const Generator& generator = tower_[entry.first];
    const Expr size = absoluteValue(numeratorOf(entry.second)) * denominatorOf(entry.second);
    if (compareNumbers(size, kMostMultiple) > 0) return false;
    if (isAngle(generator)) return entry.second.isInteger();
    const bool isNear = (size == 1 || size == 2 || size == 4) && (dependence.constant / Builtin::Pi).isNumber();
    if (generator.kind != Extension::Tangent || isNear || refinements_.relatesAllAngles) return true;
    refinements_.hasKeptAnglesApart = true;
    return false;
  });
}

Element TowerBuilder::ofExponential(Expr base, Expr exponent) {
  for (Expr term : exponent.terms()) {
    const auto [share, rest] = splitNumericFactor(term);
    if (base != Builtin::E || !rest.isCall(Builtin::Log)) continue;
    if (compareNumbers(absoluteValue(share), kMostMultiple / 4) > 0) continue;
    return convert(power(rest[0], share)) * convert(power(base, exponent - term));
  }
  const Element u = convert(exponent) * convert(call(Builtin::Log, {base}));
  const Element rate = tower_.derivative(u);
  const RecycledVector<int> levels = levelsWhere(tower_, [](const Generator& generator) {
    return generator.kind == Extension::Exponential || exponentialOf(generator, 1);
  });
  if (const std::optional<Dependence> dependence = dependenceOf(u, rate, levels)) {
    const Expr constant = power(Builtin::E, dependence->constant);
    Element value = constant.dependent() ? addConstant(constant, 1, false) : convert(constant);
    for (const auto& [level, share] : dependence->shares) {
      const Expr inLogarithm = exponentialOf(tower_[level], share);
      value = value * (inLogarithm ? convert(inLogarithm) : tower_.variable(level).raised(share.smallNumerator()));
    }
    return value;
  }
  const Expr key = power(base, exponent);
  const Expr step = stepOf(key);
  const int level = addGenerator({Extension::Exponential, base, exponent * step, rate * step, u * step}, key);
  return tower_.variable(level).raised(step.smallDenominator());
}

Element TowerBuilder::ofTangent(Expr angle) {
  const Element u = convert(angle);
  const Element rate = tower_.derivative(u);
  const RecycledVector<int> levels = levelsWhere(
      tower_, [](const Generator& generator) { return generator.kind == Extension::Tangent || isAngle(generator); });
  const std::optional<Dependence> dependence = dependenceOf(u, rate, levels);
  Direction direction;
  if (dependence) {
    const Expr shift = dependence->constant;
    if (shift.dependent()) throw Undefined("two angles differ by a piecewise constant");
    const bool isRightAngle = call(Builtin::Cos, {shift}) == 0;
    direction = isRightAngle ? Direction{0, 1} : Direction{1, convert(call(Builtin::Tan, {shift}))};
    for (const auto& [level, share] : dependence->shares) {
      const Element tangent =
          isAngle(tower_[level]) ? convert(call(Builtin::Tan, {tower_[level].base})) : tower_.variable(level);
      direction.turn({1, tangent}, share.smallNumerator());
    }
  } else {
    const Expr step = stepOf(angle);
    tower_.imaginaryUnit();
    const Generator tangent{Extension::Tangent, call(Builtin::Tan, {angle * step}), 1, rate * step, u * step, 1,
                            angle * step};
    direction.turn({1, tower_.variable(addGenerator(tangent, angle))}, step.smallDenominator());
  }
  return direction.up / direction.across;
}

// sine^i cosine^j is rational in the tangent if i + j is even, and else in that of half the angle.
Element TowerBuilder::ofTrigonometric(Expr call, std::int64_t exponent) {
  const TrigFunction function = trigFunctionOf(call.builtin());
  const std::int64_t sines = powersOf(function.ratio).sine * exponent;
  const std::int64_t cosines = powersOf(function.ratio).cosine * exponent;
  const bool isEven = (sines + cosines) % 2 == 0;
  const Expr angle = isEven ? call[0] : call[0] / 2;
  Element t;
  if (function.hyperbolic) {
    const Element exponential = convert(power(Builtin::E, 2 * angle));
    for (const auto [id, times] : exponential.knownFactors().powers) {
      if (id < tower_.height() && tower_[id].kind == Extension::Exponential) tower_.markHyperbolic(id);
    }
    t = (exponential - 1) / (exponential + 1);
  } else {
    t = ofTangent(angle);
  }
  const Element square = function.hyperbolic ? -(t * t) : t * t;
  if (isEven) return t.raised(sines) * (1 + square).raised(-(sines + cosines) / 2);
  return (t * 2).raised(sines) * (1 - square).raised(cosines) * (1 + square).raised(-(sines + cosines));
}

}  // namespace integrum::core::risch
