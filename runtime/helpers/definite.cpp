// Helpers for definite integrals and limits. A range is written {x, a, b}.
#include <algorithm>

#include "runtime/algebra/assume/divisors.h"
#include "runtime/algebra/assume/open_signs.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/engine/engine.h"
#include "runtime/expr/real_functions.h"
#include "runtime/interval/breaks.h"
#include "runtime/interval/convergence.h"
#include "runtime/interval/enclosure.h"
#include "runtime/interval/forms.h"
#include "runtime/interval/pieces.h"
#include "runtime/interval/sums.h"
#include "runtime/interval/waves.h"
#include "runtime/quadrature/agreement.h"
#include "runtime/real/not_established.h"
#include "runtime/real/real_line.h"
#include "runtime/real/singularities.h"
#include "runtime/real/survey.h"
#include "runtime/real/switches.h"
#include "runtime/tidy/tidy.h"
#include "runtime/values/complex_parts.h"

namespace integrum::core {
namespace {

Interval rangeOfList(Expr range) {
  if (!range.isCall(Builtin::List) || range.size() != 3 || range[0] != variable())
    throw Undefined("a range is {x, a, b}");
  return {range[1], range[2]};
}

Interval risingRange(Expr range) {
  const Interval interval = rangeOfList(range);
  if (compareBounds(interval.upper, interval.lower) != 1) throw Undefined("the bounds are not known to rise");
  return interval;
}

// What cannot be established rejects the rule.
template <class Work>
auto establishing(const Work& work) {
  try {
    return work();
  } catch (const NotEstablished& gap) {
    throw Undefined(gap.what());
  }
}

ComplexParts knownParts(Expr u) {
  const std::optional<ComplexParts> parts = u.isFree() ? complexPartsOf(u) : std::nullopt;
  if (!parts) throw Undefined("the real part is not known");
  return {cleaned(parts->real), cleaned(parts->imaginary)};
}

}  // namespace

bool aboveQ(Expr u, Expr v) { return u.isFree() && v.isFree() && compareBounds(u, v) == 1; }

Expr askedSignOf(Expr u) {
  const std::optional<int> sign = u.isFree() ? compareBounds(u, 0) : std::nullopt;
  return sign ? Expr(*sign) : Expr();
}

Expr askedFloorOf(Expr u) {
  const std::optional<std::int64_t> floor = u.isFree() ? floorOfConstant(u) : std::nullopt;
  return floor ? Expr(*floor) : Expr();
}

Expr realPartOf(Expr u) { return knownParts(u).real; }
Expr imaginaryPartOf(Expr u) { return knownParts(u).imaginary; }
bool assumedRealQ(Expr u) { return hasAssumptions() && !possibleSigns(u).nonreal; }
bool assumedIntegerQ(Expr u) { return u.isFree() && isAssumedInteger(u); }

bool genericQ(Expr u) {
  if (!u.has(kHasParameter)) return true;
  for (const Expr divisor : divisorsThatMayVanish(u)) {
    ExprVector parameters;
    collectParameters(divisor, parameters);
    if (std::ranges::none_of(parameters, isAssumedInteger)) continue;
    OpenSigns::note(divisor);
    return false;
  }
  return true;
}

bool elementaryQ(Expr u) {
  return u.isFree() || (!u.isCall(Builtin::Declared) && !u.isCall(Builtin::RootSum) &&
                        std::ranges::all_of(u.operands(), elementaryQ));
}

bool hasStepQ(Expr u) { return u.has(kNotAlgebraic) && innermostSwitch(inPrimitiveSteps(u)); }

bool convergentQ(Expr u, Expr range) {
  return establishing([&] { return convergenceOf(u, rangeOfList(range)).converges; });
}

bool confirmedQ(Expr u, Expr range, Expr value) {
  return establishing(
      [&] { return compareWithQuadrature(u, rangeOfList(range), value, Scrutiny::Thorough) == Agreement::Confirmed; });
}

bool monotoneQ(Expr v, Expr range) { return isMonotoneOn(v, risingRange(range)); }
Expr refinedOnRange(Expr u, Expr range) {
  return refinedOn(holdsRealFunction(u) ? withPlainArguments(u) : u, risingRange(range));
}
Expr spreadOnRange(Expr u, Expr range) { return spreadOn(u, risingRange(range)); }

Expr breakPointsOf(Expr u, Expr v, Expr range) {
  const Breaks breaks = establishing([&] { return breaksOf(u, v, risingRange(range)); });
  return list({list(breaks.points), truth(breaks.areAll)});
}

Expr smoothPiecesOf(Expr u, Expr range) {
  ExprVector pieces;
  for (const auto& [formula, cell] : establishing([&] { return piecesOf(u, risingRange(range)); })) {
    if (!cell.lower.exact) throw Undefined("a step lies at a point that has no closed form");
    pieces.push_back(list({formula, cell.lower.at, cell.upper.at}));
  }
  return list(pieces);
}

Expr endlessPiecesIn(Expr u, Expr level, Expr range) {
  const EndlessPieces pieces = establishing([&] { return endlessPiecesOf(u, risingRange(range), level); });
  return list({list({u, pieces.before.lower, pieces.before.upper}),
               list({pieces.formula, pieces.piece.lower, pieces.piece.upper}), pieces.firstLevel});
}

Expr infiniteSumOf(Expr term, Expr index, Expr first) {
  if (term.dependent()) throw Undefined("a term holds the variable");
  return infiniteSum(swapWithVariable(term, index), first);
}

Expr impulsesOf(Expr u) {
  const Impulses impulses = establishing([&] { return splitImpulses(inPrimitiveSteps(u)); });
  return list({impulses.integral, impulses.rest});
}

Expr periodOfFunction(Expr u) {
  u = withPlainArguments(inPrimitiveSteps(u));
  Expr period = establishing([&] { return periodOfParts(u); });
  if (!period) return {};
  const auto repeatsAfter = [&](Expr shift) {
    return isZero(withPlainArguments(substitute(u, variable(), variable() + shift)) - u);
  };
  if (repeatsAfter(period / 2)) period = period / 2;
  return repeatsAfter(period) ? period : Expr();
}

Expr wavesAsList(Expr u) {
  ExprVector waves;
  for (const auto& [amplitude, phase] : wavesOf(u)) waves.push_back(list({amplitude, phase}));
  return waves.empty() ? Expr() : list(waves);
}

Expr continuousAntiderivativeOf(Expr u) {
  const AssumptionScope realSymbols(Builtin::True, true);
  ExprVector poles;
  collectPoles(inPrimitiveSteps(u), poles);
  if (possibleSigns(inPrimitiveSteps(u)).nonreal ||
      std::ranges::any_of(poles, [](Expr e) { return possibleSigns(e).zero; }))
    throw Undefined("it may not be real and bounded");
  const auto integrateSmooth = [](Expr piece) {
    const Expr result = tryIntegrate(piece);
    return result ? tidyAntiderivative(result) : result;
  };
  std::vector<std::string> warnings;
  return establishing([&] { return integrateOnRealLine(u, false, integrateSmooth, warnings); });
}

Expr workedOutAssuming(Expr condition, Expr u) {
  const AssumptionScope scope(condition, true);
  return tryWorkOut(u);
}

Expr seriesLimitOf(Expr u, Expr point, Expr side) {
  if (isPlainlyContinuousOn(u, {point, point})) return substitute(u, variable(), point);
  const LimitOutcome outcome =
      side == 0 ? limitFromBothSides(u, point) : limit(u, point, side == 1 ? Side::Above : Side::Below);
  const bool isInfinite = outcome.kind == LimitOutcome::Kind::Infinite;
  if ((!isInfinite && outcome.kind != LimitOutcome::Kind::Finite) || !outcome.value)
    throw Undefined("no limit is found");
  return isInfinite ? outcome.value * Builtin::Infinity : outcome.value;
}

}  // namespace integrum::core
