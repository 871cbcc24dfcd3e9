// Tries ever longer series, and reads the outcome off the leading term.
#include "runtime/limit/limit.h"

#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/limit/approach.h"

namespace integrum::core {
namespace {

using Outcome = LimitOutcome::Kind;

constexpr std::size_t kMostSeriesTerms = 32;

LimitOutcome outcomeOf(Expr e, Approach& approach) {
  const auto [trend, constant] = approach.boundOf(e);
  if (trend == Trend::Vanishes) return {Outcome::Finite, 0};
  if (!drifts(constant)) {
    return trend == Trend::Settles ? LimitOutcome{Outcome::Finite, constant}
                                   : LimitOutcome{Outcome::Infinite, signOrCall(constant)};
  }
  if (trend == Trend::Grows && isSurelyNonzero(constant)) {
    const Expr direction = signOrCall(constant);
    if (!drifts(direction)) return {Outcome::Infinite, direction};
    return {Outcome::Infinite};
  }
  if (holdsRemainder(constant)) throw TooFewTerms{};
  if (const Expr steady = trend == Trend::Settles ? steadyValueOf(constant) : Expr()) return {Outcome::Finite, steady};
  const bool none =
      trend == Trend::Settles ? oscillates(constant) : changesSign(constant) && approach.lineOf(e).passesZero();
  return {none ? Outcome::None : Outcome::Unknown};
}

template <class Answer, class Read>
Answer withEnoughTerms(Expr point, Side side, const Read& read) {
  for (std::size_t length = 2; length <= kMostSeriesTerms; length *= 2) {
    try {
      LimitSearch search(length);
      Approach approach(search, point, side);
      return read(approach);
    } catch (const TooFewTerms&) {
      continue;
    } catch (const Undecided&) {
      break;
    } catch (const Undefined&) {
      break;
    }
  }
  return {};
}

// Terms may have limits although their sizes cannot be compared, as for x^m + x^n.
LimitOutcome limitByTerms(Expr e, Expr point, Side side) {
  const auto [factor, terms] = splitFreeFactor(e);
  if (!terms.isSum()) return {};
  ExprVector values;
  for (Expr term : terms.operands()) {
    const LimitOutcome outcome = limit(term, point, side);
    if (outcome.kind != Outcome::Finite) return {};
    values.push_back(outcome.value);
  }
  return {Outcome::Finite, cleaned(factor * sum(values))};
}

}  // namespace

LimitOutcome limit(Expr e, Expr point, Side side) {
  const auto outcome =
      withEnoughTerms<LimitOutcome>(point, side, [e](Approach& approach) { return outcomeOf(e, approach); });
  return outcome.kind == Outcome::Unknown ? limitByTerms(e, point, side) : outcome;
}

Integrability integrabilityAt(Expr e, Expr point, Side side) {
  return withEnoughTerms<Integrability>(point, side, [e](Approach& approach) { return approach.integrabilityOf(e); });
}

LimitOutcome limitFromBothSides(Expr e, Expr point) {
  const LimitOutcome above = limit(e, point, Side::Above);
  if (directionOfInfinity(point) != 0 || above.kind == Outcome::None) return above;
  const LimitOutcome below = limit(e, point, Side::Below);
  if (below.kind == Outcome::None) return below;
  if (above.kind == Outcome::Unknown || below.kind == Outcome::Unknown) return {};
  if (above.kind != below.kind) return {Outcome::None};
  if (!above.value || !below.value) return {Outcome::Infinite};
  const Expr gap = cleaned(above.value - below.value);
  if (gap == 0) return below.value.leafCount() < above.value.leafCount() ? below : above;
  if (above.kind == Outcome::Infinite) return {Outcome::Infinite};
  return {isSurelyNonzero(gap) ? Outcome::None : Outcome::Unknown};
}

}  // namespace integrum::core
