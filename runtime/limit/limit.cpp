// Tries ever longer series, and reads the outcome off the leading term; failing that, splits the problem.
#include "runtime/limit/limit.h"

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/open_signs.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/limit/approach.h"

namespace integrum::core {
namespace {

using Outcome = LimitOutcome::Kind;

constexpr std::size_t kMostSeriesTerms = 32;
constexpr int kMostSignSplits = 3;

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

// A real factor of the constant that may have either sign, or null.
Expr factorOfEitherSign(Expr c) {
  for (Expr factor : c.factors()) {
    const Expr base = factor.base();
    const PossibleSigns signs = possibleSigns(base);
    if (!signs.negative || !signs.positive || signs.nonreal || !base.has(kHasParameter)) continue;
    // Zero is no rare value for an integer.
    if (!drifts(base) && !holdsRoot(base) && !isAssumedInteger(base)) return base;
  }
  return {};
}

Expr radicandOfEitherSign(Expr e) {
  if (!e.has(kHasRadical) || !e.has(kHasParameter) || e.isCall(Builtin::RootSum)) return {};
  for (Expr operand : e.operands()) {
    if (const Expr inner = radicandOfEitherSign(operand)) return inner;
  }
  return e.isPower() && e.isFree() && !e[1].isInteger() ? factorOfEitherSign(e[0]) : Expr();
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

class LimitFinder {
 public:
  LimitFinder(Expr point, Side side) : point_(point), side_(side) {}

  LimitOutcome operator()(Expr e, int splits = kMostSignSplits) const {
    const OpenSigns open;
    LimitOutcome outcome =
        withEnoughTerms<LimitOutcome>(point_, side_, [e](Approach& approach) { return outcomeOf(e, approach); });
    if (outcome.kind == Outcome::Unknown) outcome = byTerms(e);
    if (outcome.kind != Outcome::Unknown || splits == 0) return outcome;
    Expr subject;
    for (const Expr constant : open.constants()) subject = subject ? subject : factorOfEitherSign(constant);
    if (!subject) subject = radicandOfEitherSign(e);
    return subject ? bySignOf(subject, e, splits - 1) : outcome;
  }

 private:
  // Terms may have limits although their sizes cannot be compared, as for x^m + x^n.
  LimitOutcome byTerms(Expr e) const {
    const auto [factor, terms] = splitFreeFactor(e);
    if (!terms.isSum()) return {};
    ExprVector values;
    for (Expr term : terms.operands()) {
      const LimitOutcome outcome = (*this)(term, 0);
      if (outcome.kind != Outcome::Finite) return {};
      values.push_back(outcome.value);
    }
    return {Outcome::Finite, cleaned(factor * sum(values))};
  }

  LimitOutcome assuming(Expr condition, Expr e, int splits) const {
    try {
      const AssumptionScope scope(condition);
      return (*this)(e, splits);
    } catch (const Undefined&) {
      return {};
    }
  }

  LimitOutcome bySignOf(Expr subject, Expr e, int splits) const {
    const LimitOutcome above = assuming(call(Builtin::Greater, {subject, 0}), e, splits);
    if (above.kind == Outcome::Unknown) return above;
    const LimitOutcome below = assuming(call(Builtin::Less, {subject, 0}), e, splits);
    if (above.kind != below.kind) return {};
    if (!above.value || !below.value) return {above.kind};
    if (above.value == below.value) return above;
    // A formula for one sign may be undefined for the other.
    if (!isSurelyFinite(above.value) || !isSurelyFinite(below.value)) return {};
    const Expr gap = cleaned(above.value - below.value);
    return {above.kind, cleaned((above.value + below.value) / 2) + call(Builtin::Sign, {subject}) * gap / 2};
  }

  Expr point_;
  Side side_;
};

}  // namespace

LimitOutcome limit(Expr e, Expr point, Side side) { return LimitFinder(point, side)(e); }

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
