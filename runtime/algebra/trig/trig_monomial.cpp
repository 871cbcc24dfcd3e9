// Finds, reads and writes monomials in the sine and cosine of an angle.
#include "runtime/algebra/trig/trig_monomial.h"

#include <algorithm>
#include <cstdlib>

namespace integrum::core {

bool isTrigCall(Expr e) { return isDirectTrigCall(e) && e.dependent(); }

bool hasTrigCall(Expr e) {
  if (!e.has(kHasCall) || e.isFree()) return false;
  return isTrigCall(e) || std::ranges::any_of(e.operands(), hasTrigCall);
}

Expr Angle::monomial(SineCosinePowers powers) const {
  const auto raised = [&](int exponent, TrigRatio above, TrigRatio below) {
    return exponent == 0 ? Expr(1) : power(of(exponent > 0 ? above : below), std::abs(exponent));
  };
  const auto [i, j] = powers;
  const bool opposite = (i > 0 && j < 0) || (i < 0 && j > 0);
  const int tangents = opposite ? std::min(std::abs(i), std::abs(j)) * (i > 0 ? 1 : -1) : 0;
  return product({raised(tangents, TrigRatio::Tangent, TrigRatio::Cotangent),
                  raised(i - tangents, TrigRatio::Sine, TrigRatio::Cosecant),
                  raised(j + tangents, TrigRatio::Cosine, TrigRatio::Secant)});
}

std::optional<int> modestExponent(Expr exponent) {
  constexpr std::int64_t kMostExponent = 500;
  if (!exponent.isSmallInteger() || std::abs(exponent.smallNumerator()) > kMostExponent) return {};
  return static_cast<int>(exponent.smallNumerator());
}

std::optional<TrigMonomial> asTrigMonomial(Expr e, const Angle& angle) {
  ExprVector constants;
  SineCosinePowers powers{0, 0};
  for (Expr part : e.factors()) {
    if (part.isFree()) {
      constants.push_back(part);
      continue;
    }
    const auto exponent = modestExponent(part.exponent());
    if (!exponent || !isTrigCall(part.base()) || angleOf(part.base()) != angle) return {};
    powers = powers + *exponent * powersOf(ratioOf(part.base()));
  }
  return TrigMonomial{product(constants), powers};
}

void collectTrigCalls(Expr e, ExprVector& calls) {
  if (!e.has(kHasCall) || e.isFree()) return;
  if (isTrigCall(e) && !hasTrigCall(e[0])) {
    if (std::ranges::find(calls, e) == calls.end()) calls.push_back(e);
    return;
  }
  for (Expr operand : e.operands()) collectTrigCalls(operand, calls);
}

ShortVector<Angle> anglesIn(Expr e) {
  ExprVector calls;
  collectTrigCalls(e, calls);
  ShortVector<Angle> angles;
  for (Expr found : calls) {
    if (std::ranges::find(angles, angleOf(found)) == angles.end()) angles.push_back(angleOf(found));
  }
  return angles;
}

TrigRatio partnerOf(TrigRatio ratio) {
  constexpr TrigRatio kPartners[] = {TrigRatio::Cosine,   TrigRatio::Sine,    TrigRatio::Secant,
                                     TrigRatio::Cosecant, TrigRatio::Tangent, TrigRatio::Cotangent};
  return kPartners[static_cast<int>(ratio)];
}

Pythagoras pythagorasFor(TrigRatio ratio, const Angle& angle) {
  const int s = angle.sign();
  const Pythagoras identities[] = {{1, -s}, {s, -s}, {1, s}, {s, 1}, {-s, s}, {-s, 1}};
  return identities[static_cast<int>(ratio)];
}

}  // namespace integrum::core
