// Gruntz's algorithm, with the scale found on demand: expand in powers of the distance to the point, start again in
// each faster exponential that turns up, and then treat the leading coefficient in the same way.
#include "runtime/limit/approach.h"

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/open_signs.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr int kMostScales = 12;

Series variableNear(Expr point, Side side) {
  if (const int direction = directionOfInfinity(point)) return Series::monomial(direction, -1);
  Series series = Series::monomial(cleaned(point));
  series.terms.push_back({1, static_cast<int>(side)});
  return series;
}

Expr variableFromFar(Expr point, Side side) {
  const int direction = directionOfInfinity(point);
  return direction != 0 ? direction * variable() : point + static_cast<int>(side) / variable();
}

// x^k, if expanding e at an infinite point would meet E^(c x^k) for a real c. Otherwise null.
Expr plainRateIn(Expr e) {
  if (!e.has(kNotAlgebraic) || e.isCall()) return {};
  if (e.isPower() && e[0] == Builtin::E) {
    const auto [constant, rate] = splitFreeFactor(e[1]);
    if (rate.base() != variable() || !rate.exponent().isInteger() || !rate.exponent().isPositiveNumber()) return {};
    const PossibleSigns signs = plainSigns(constant);
    return signs.isPositive() || signs.isNegative() ? rate : Expr();
  }
  if (e.isPower()) return e[1].isFree() ? plainRateIn(e[0]) : Expr();
  for (const Expr operand : e.operands()) {
    if (const Expr rate = plainRateIn(operand)) return rate;
  }
  return {};
}

}  // namespace

Approach::Approach(LimitSearch& search, Expr point, Side side)
    : search_(search), fromFar_(variableFromFar(point, side)), powers_(search, *this, variableNear(point, side)) {}

template <class Read>
auto Approach::onFastestScale(Expr e, Expr rate, const Read& read) {
  for (int scale = 0; scale < kMostScales; ++scale) {
    try {
      return read(Expansion(search_, rate).of(e));
    } catch (const FasterScale& faster) {
      rate = faster.rate;
    }
  }
  throw Undecided{};
}

Growth Approach::leadingIn(const Series& series, bool boundSuffices) {
  for (const auto& [exponent, coefficient] : series.terms) {
    const int sign = signOfExponent(exponent);
    if (sign > 0 && boundSuffices) return {};
    const Growth inner = search_.far.leadingOf(coefficient, boundSuffices && sign == 0);
    if (inner.constant == 0) continue;
    return sign == 0 ? inner : Growth{sign > 0 ? Trend::Vanishes : Trend::Grows, inner.constant};
  }
  if (!series.order) return {Trend::Vanishes, 0};
  if (boundSuffices && signOfExponent(series.order) > 0) return {};
  throw TooFewTerms{};
}

Growth Approach::leadingOf(Expr e, bool boundSuffices) {
  if (e.isFree()) {
    const Expr constant = cleaned(e);
    return {constant == 0 ? Trend::Vanishes : Trend::Settles, constant};
  }
  const NestingGuard guard(search_.depth);
  Expr rate = isAtInfinity() ? plainRateIn(e) : Expr();
  try {
    if (!rate) return leadingIn(powers_.of(e), boundSuffices);
  } catch (const FasterScale& faster) {
    rate = faster.rate;
  }
  return onFastestScale(substitute(e, variable(), fromFar_), rate,
                        [&](const Series& series) { return leadingIn(series, boundSuffices); });
}

// A term above the critical exponent is integrable, whatever slower function multiplies it.
Integrability Approach::integrabilityIn(const Series& series, int critical) {
  using Kind = Integrability::Kind;
  for (const auto& [exponent, coefficient] : series.terms) {
    const int sign = signOfExponent(exponent - critical);
    if (sign > 0) return {Kind::Converges};
    const Expr constant = search_.far.growthOf(coefficient).constant;
    if (constant == 0) continue;
    // Waves cancel unless they keep to a half-plane.
    if (drifts(constant) && !avoidsNegativeAxis(constant) && !avoidsNegativeAxis(-constant)) throw Undecided{};
    // At a zero of the leading constant, the next term would decide.
    if (!drifts(constant) && constant.has(kHasParameter) && possibleSigns(constant).zero) {
      OpenSigns::note(constant);
      throw Undecided{};
    }
    if (coefficient.isFree())
      return {Kind::Diverges, critical == 0 || drifts(constant) ? Expr() : -critical * exponent};
    return {sign < 0 ? Kind::Diverges : search_.far.integrabilityOf(coefficient).kind};
  }
  if (series.order && signOfExponent(series.order - critical) <= 0) throw TooFewTerms{};
  return {Kind::Converges};
}

Integrability Approach::integrabilityOf(Expr e) {
  const NestingGuard guard(search_.depth);
  const bool atInfinity = isAtInfinity();
  Expr rate = atInfinity ? plainRateIn(e) : Expr();
  try {
    if (!rate) return integrabilityIn(powers_.of(e), atInfinity ? 1 : -1);
  } catch (const FasterScale& faster) {
    rate = faster.rate;
  }
  return onFastestScale(substitute(e, variable(), fromFar_) * power(variable(), atInfinity ? 0 : -2), rate,
                        [&](const Series& series) { return integrabilityIn(series, 0); });
}

Growth Approach::boundOf(Expr e) {
  const Growth bound = leadingOf(e, true);
  if (bound.trend == Trend::Grows && !drifts(bound.constant) && !isSurelyNonzero(bound.constant)) throw Undecided{};
  return bound;
}

Growth Approach::growthOf(Expr e) {
  if (e.isNumber()) return leadingOf(e, false);
  if (const Growth* known = growths_.find(e)) return *known;
  Growth growth;
  try {
    growth = leadingOf(e, false);
  } catch (const TooFewTerms&) {
    // No number of terms shows that an expression is zero.
    if (search_.ring.length() < 4 || cleaned(e) != 0) throw;
    growth = {Trend::Vanishes, 0};
  }
  if (growth.constant != 0 && !isSurelyNonzero(growth.constant)) {
    if (holdsRemainder(growth.constant)) throw TooFewTerms{};
    throw Undecided{};
  }
  return growths_[e] = growth;
}

Expr Approach::finiteLimitOf(Expr e) {
  const Growth bound = boundOf(e);
  if (bound.trend == Trend::Grows) return {};
  return bound.trend == Trend::Vanishes ? Expr(0) : bound.constant;
}

int Approach::signOf(Expr e) {
  const Expr constant = growthOf(e).constant;
  const std::optional<int> sign = constant == 0 ? 0 : signOfNonzero(constant);
  if (!sign) throw Undecided{};
  return *sign;
}

CutSide Approach::sideOfCut(Expr e) {
  const auto [trend, constant] = growthOf(e);
  if (avoidsNegativeAxis(constant)) return CutSide::Away;
  // A line that is not the axis meets it once at most, and a level one never.
  if (const Line line = lineOf(e); line.direction) {
    const bool settles = trend == Trend::Settles;
    if (line.direction == 0 || line.offset == 0 || (settles && line.direction == 1)) return CutSide::Along;
    if (isSurelyReal(line.offset) && (!settles || isSurelyNonzero(cleaned(constant - line.offset)))) {
      return CutSide::Along;
    }
  }
  const int height = signOf(partsOf(e).imaginary);
  if (height == 0) return CutSide::Along;
  return height > 0 ? CutSide::Above : CutSide::Below;
}

}  // namespace integrum::core
