// Works from the leaves up: angles, then sums of squares, then products.
#include "runtime/tidy/trig_forms.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/tidy/common_factors.h"
#include "runtime/tidy/constant_shifts.h"
#include "runtime/tidy/trig_products.h"

namespace integrum::core {
namespace {

Expr withRealAngle(Expr trigCall) {
  const Expr i = Builtin::I;
  const Expr real = distribute(-i, trigCall[0]);
  if (real.has(kHasImaginary)) return trigCall;
  const TrigRatio ratio = ratioOf(trigCall);
  return power(i, powersOf(ratio).sine) * Angle{real, !angleOf(trigCall).hyperbolic}.of(ratio);
}

Expr withoutQuarterTurns(Expr trigCall) {
  const Angle angle = angleOf(trigCall);
  if (angle.hyperbolic || !angle.value.isSum()) return trigCall;
  for (Expr term : angle.value.operands()) {
    const auto [multiple, rest] = splitNumericFactor(term);
    const auto turns = rest == Builtin::Pi ? modestExponent(2 * multiple) : std::nullopt;
    if (!turns) continue;
    const Angle turned{angle.value - term};
    // Each quarter turn takes (sine, cosine) to (cosine, -sine).
    const Expr cycle[] = {turned.sine(), turned.cosine(), -turned.sine(), -turned.cosine()};
    const int start = (*turns % 4 + 4) % 4;
    const auto [sine, cosine] = powersOf(ratioOf(trigCall));
    return smallTrigForm(power(cycle[start], sine) * power(cycle[(start + 1) % 4], cosine));
  }
  return trigCall;
}

Expr withPlainAngle(Expr trigCall) {
  return trigCall[0].has(kHasImaginary) ? withRealAngle(trigCall) : withoutQuarterTurns(trigCall);
}

// a + b t^2, in the partner of t if that is smaller.
Expr smallerSumOfSquares(Expr e) {
  const auto [a, rest] = splitFreeTerm(e);
  const auto [b, square] = splitFreeFactor(rest);
  if (a == 0 || square.exponent() != 2 || !isTrigCall(square.base())) return e;
  const Angle angle = angleOf(square.base());
  const TrigRatio ratio = ratioOf(square.base());
  const auto [constant, quadratic] = pythagorasFor(ratio, angle);
  const Expr other = simplify(a - distribute(constant * quadratic, b)) +
                     distribute(quadratic, b) * power(angle.of(partnerOf(ratio)), 2);
  return !other.isSum() || other.leafCount() < e.leafCount() ? other : e;
}

// Log[u] for a ratio or for an exponential in disguise, such as 1 + Tanh[v], in logarithms that can cancel.
Expr plainTrigLogarithm(Expr logarithm) {
  if (!logarithm.isCall(Builtin::Log)) return logarithm;
  const Expr u = logarithm[0];
  const ShortVector<Angle> angles = anglesIn(u);
  if (angles.size() != 1) return logarithm;
  const Angle& angle = angles[0];
  const auto ofMonomial = [&](SineCosinePowers powers) {
    if (powers.sine == -powers.cosine) return powers.sine * call(Builtin::Log, {angle.of(TrigRatio::Tangent)});
    return powers.sine * call(Builtin::Log, {angle.sine()}) + powers.cosine * call(Builtin::Log, {angle.cosine()});
  };
  if (isTrigCall(u) && angleOf(u) == angle) return ofMonomial(powersOf(ratioOf(u)));
  const auto binomial = asTrigBinomial(u, angle);
  if (!binomial || binomial->pair != TrigBinomial::Pair::SineAndCosine) return logarithm;
  const Expr rate = simplify(binomial->a / binomial->b);
  return rate * rate == -angle.sign() ? rate * angle.value + ofMonomial(binomial->monomial) : logarithm;
}

Expr withPlainTrigLogarithms(Expr e) {
  if (e.isSum()) return mapOperands(e, withPlainTrigLogarithms);
  const auto [constant, rest] = splitFreeFactor(e);
  return constant * plainTrigLogarithm(rest);
}

bool isTrigRadical(Expr factor) { return factor.isPower() && !factor[1].isInteger() && hasTrigCall(factor[0]); }

// The sum among the factors that has radicals of its own, or else is no binomial that a radical could take up.
Expr sumBesideRadicals(Expr function) {
  if (!function.isProduct() || !std::ranges::any_of(function.operands(), isTrigRadical)) return {};
  Expr largest;
  for (Expr part : function.operands()) {
    if (part.isSum() && (!largest || part.leafCount() > largest.leafCount())) largest = part;
  }
  if (!largest) return {};
  const auto dependentRadical = [](Expr term) {
    return std::ranges::any_of(term.factors(), [](Expr part) {
      return part.dependent() && (part.has(kHasRadical) || (part.isCall() && !isTrigCall(part)));
    });
  };
  return std::ranges::any_of(largest.operands(), dependentRadical) ? largest : Expr();
}

void addSpread(LinearCombination& combination, Expr coefficient, Expr function, bool upToConstant) {
  if (const Expr inner = sumBesideRadicals(function)) {
    LinearCombination parts;
    parts.add(1, inner);
    for (const ScaledFunction& part : parts.take()) {
      const auto [constant, spread] = splitFreeFactor(function / inner * part.function);
      addSpread(combination, coefficient * part.coefficient * constant, spread, upToConstant);
    }
    return;
  }
  function = smallTrigForm(function);
  if (upToConstant && function.isCall(Builtin::Log)) function = withPlainTrigLogarithms(dropConstantShift(function));
  combination.add(coefficient, function);
}

Expr trigRadicalsOf(Expr term) {
  ExprVector bases;
  for (Expr part : term.factors()) {
    if (isTrigRadical(part)) bases.push_back(part[0]);
  }
  return list(bases);
}

}  // namespace

Expr smallTrigForm(Expr e) {
  if (e.isFree() && isDirectTrigCall(e)) {
    return withPlainAngle(e);
  }
  if (!hasTrigCall(e) || (e.isCall() && e.has(kHasIntegral)) || e.isCall(Builtin::RootSum)) return e;
  e = mapOperands(e, [&](Expr operand) {
    // A whole power of a ratio is left to the product, which sees all of them.
    const bool inProduct = e.isProduct() && isTrigCall(operand.base()) && operand.exponent().isInteger();
    return inProduct ? power(smallTrigForm(operand.base()), operand.exponent()) : smallTrigForm(operand);
  });
  if (isTrigCall(e)) return withPlainAngle(e);
  if (e.isSum()) return smallerSumOfSquares(e);
  if (e.isCall() || (e.isPower() && !e[1].isInteger())) return e;
  for (const Angle& angle : anglesIn(e)) e = smallTrigProduct(e, angle);
  return e;
}

bool rewriteTrigTerms(std::vector<ScaledFunction>& terms, bool upToConstant) {
  if (std::ranges::none_of(terms, hasTrigCall, &ScaledFunction::function)) return false;
  LinearCombination combination;
  for (const auto [coefficient, function] : terms) addSpread(combination, coefficient, function, upToConstant);
  terms = combination.take();
  return true;
}

Expr withTrigRadicalsPulledOut(Expr e) {
  if (!e.isSum() || !e.has(kHasRadical)) return e;
  ExprVector keys;
  for (Expr term : e.operands()) keys.push_back(trigRadicalsOf(term));
  ExprVector groups;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (std::find(keys.begin(), keys.begin() + i, keys[i]) != keys.begin() + i) continue;
    ExprVector alike;
    for (std::size_t j = i; j < keys.size(); ++j) {
      if (keys[j] == keys[i]) alike.push_back(e[j]);
    }
    groups.push_back(keys[i].size() == 0 ? sum(alike) : sumWithSharedFactorPulledOut(alike));
  }
  return sum(groups);
}

}  // namespace integrum::core
