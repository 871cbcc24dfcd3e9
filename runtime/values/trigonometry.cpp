// The addition formulas, for the part of an angle whose sine and cosine are known.
#include "runtime/values/trigonometry.h"

#include <cstdlib>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/values/complex_parts.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostAngleMultiple = 8;

// What can be taken from the term of an angle so that its sine and cosine have no call; or null.
Expr knownPartOf(Expr term, bool hyperbolic) {
  const auto [number, rest] = splitNumericFactor(term);
  if (rest == Builtin::Pi && !hyperbolic) {
    const Expr quarters = floorOf(2 * number);
    return quarters == 0 ? Expr() : quarters * rest / 2;
  }
  const bool inverts = isInverseTrigCall(rest) ? trigFunctionOf(rest.builtin()).hyperbolic == hyperbolic
                                               : hyperbolic && rest.isCall(Builtin::Log);
  if (!inverts || !number.isSmallInteger() || std::abs(number.smallNumerator()) > kMostAngleMultiple) return {};
  return number.isNegativeNumber() ? -rest : rest;
}

struct SineAndCosine {
  Expr sine;
  Expr cosine;
};

SineAndCosine sineAndCosineOf(Expr angle, bool hyperbolic) {
  const auto direct = [&](Expr a) {
    return SineAndCosine{call(hyperbolic ? Builtin::Sinh : Builtin::Sin, {a}),
                         call(hyperbolic ? Builtin::Cosh : Builtin::Cos, {a})};
  };
  for (const Expr term : angle.terms()) {
    const Expr part = knownPartOf(term, hyperbolic);
    if (!part || part == angle) continue;
    const SineAndCosine a = direct(part);
    const SineAndCosine b = sineAndCosineOf(angle - part, hyperbolic);
    return {expand(a.sine * b.cosine + a.cosine * b.sine),
            expand(a.cosine * b.cosine + (hyperbolic ? 1 : -1) * a.sine * b.sine)};
  }
  return direct(angle);
}

}  // namespace

Expr withPlainTrigonometry(Expr constant) {
  if (!constant.has(kHasCall)) return constant;
  const Expr e = mapOperands(constant, withPlainTrigonometry);
  if (isInverseTrigCall(e)) {
    const Expr plain = !trigFunctionOf(e.builtin()).hyperbolic && isOfLowHeight(e[0]) ? asMultipleOfPi(e) : Expr();
    return plain ? plain : e;
  }
  if (!isDirectTrigCall(e)) return e;
  const TrigFunction function = trigFunctionOf(e.builtin());
  const auto [sine, cosine] = sineAndCosineOf(expand(e[0]), function.hyperbolic);
  const auto [sines, cosines] = powersOf(function.ratio);
  return (sines == 0 ? 1 : power(sine, sines)) * (cosines == 0 ? 1 : power(cosine, cosines));
}

}  // namespace integrum::core
