// The stages, in order: integrate between the steps, split on the signs of constants, make the answer real, and mend
// its jumps.
#include "runtime/real/real_line.h"

#include <algorithm>
#include <optional>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/trig_family.h"
#include "runtime/real/arctangents.h"
#include "runtime/real/jumps.h"
#include "runtime/real/long_integrands.h"
#include "runtime/real/real_forms.h"
#include "runtime/real/singularities.h"
#include "runtime/real/step_forms.h"
#include "runtime/real/strips.h"
#include "runtime/real/switches.h"
#include "runtime/tidy/tidy.h"

namespace integrum::core {

namespace {

constexpr int kMostSignSplits = 4;
constexpr int kMostMendings = 3;
constexpr std::uint64_t kEffortOnRealLine = 3'000'000;  // In polls of the arena: a good part of a second.

// A constant that e takes a root of, but the integrand does not, and whose sign is open. Or null.
Expr openRadicandIn(Expr e, Expr integrand) {
  if (!e.has(kHasParameter) || e.isCall(Builtin::RootSum)) return {};
  for (const Expr operand : e.operands()) {
    if (const Expr found = openRadicandIn(operand, integrand)) return found;
  }
  if (!(e.isPower() && e[1].isFraction()) || e[0].dependent() || contains(integrand, e)) return {};
  const PossibleSigns signs = possibleSigns(e[0]);
  return signs.negative && signs.positive && !signs.nonreal ? e[0] : Expr();
}

// The argument of the first circular function or Floor that is a polynomial other than a line with a known slope.
Expr awkwardAngleIn(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return {};
  const bool repeats = e.isCall(Builtin::Floor) || (isDirectTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic);
  if (repeats && isPolynomial(e[0]) && (polynomialDegree(e[0]) > 1 || e[0].has(kHasParameter))) return e[0];
  for (const Expr operand : e.operands()) {
    if (const Expr found = awkwardAngleIn(operand)) return found;
  }
  return {};
}

Expr withArgumentsExpanded(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return e;
  return mapOperands(e, [&](Expr operand) {
    return e.isCall() && isPolynomial(operand) ? expandToSum(operand) : withArgumentsExpanded(operand);
  });
}

// The g with integrand = g(v) v', or null.
Expr inTermsOfAngle(Expr integrand, Expr v) {
  const Expr t = symbol("$angle");
  const Expr slope = derivative(v, variable());
  Expr g = substitute(integrand, v, t) / slope;
  g = slope.isFree() ? substitute(g, variable(), (t - substitute(v, variable(), 0)) / slope) : together(g);
  return g.dependent() ? Expr() : withArgumentsExpanded(substitute(g, t, variable()));
}

// Whether it is built from functions that are real and analytic on the whole line, but for poles.
bool isPlainlyRealAndSmooth(Expr e) {
  ExprVector doubts;
  collectBoundaries(e, doubts);
  collectJumpSuspects(e, doubts);
  const auto mayVanish = [](Expr doubt) { return plainSigns(doubt).zero; };
  return !e.has(kHasImaginary) && std::ranges::none_of(doubts, mayVanish) && !plainSigns(e).nonreal;
}

class RealIntegrator {
 public:
  RealIntegrator(bool mustBeReal, const SmoothIntegrator& integrate, std::vector<std::string>& warnings)
      : mustBeReal_(mustBeReal), integrate_(integrate), warnings_(warnings) {}

  Expr of(Expr integrand) {
    if (const Expr joined = inParts(integrand, kFewParts)) return joined;
    try {
      return ofWhole(integrand);
    } catch (const NotEstablished&) {
      const Expr joined = innermostSwitch(integrand) ? inParts(integrand, 1) : Expr();
      if (!joined) throw;
      return joined;
    }
  }

  bool foundNothingReal() const { return nothingReal_; }

 private:
  Expr inParts(Expr integrand, std::size_t few) const {
    try {
      return integrateInParts(integrand, few, mustBeReal_, [&](Expr part) { return ofPart(part); });
    } catch (const NotEstablished&) {
      return {};  // The attempt on the whole gives the reason.
    }
  }

  // Each part has an allowance of its own.
  Expr ofPart(Expr part) const {
    try {
      RealIntegrator integrator(mustBeReal_, integrate_, warnings_);
      const Expr antiderivative = integrator.of(part);
      return integrator.foundNothingReal() ? Expr() : antiderivative;
    } catch (const NotEstablished&) {
      return {};
    }
  }

  // A polynomial is continuous, so what holds for a function of it holds in the variable too.
  Expr ofWhole(Expr integrand) {
    try {
      return directly(integrand);
    } catch (const NotEstablished&) {
      const Expr angle = awkwardAngleIn(integrand);
      const Expr outer = angle ? inTermsOfAngle(integrand, angle) : Expr();
      if (!outer) throw;
      const Expr antiderivative = directly(outer);
      return antiderivative ? substitute(antiderivative, variable(), angle) : Expr();
    }
  }

  Expr directly(Expr integrand) {
    Expr antiderivative = integrateBetweenSteps(integrand, integrate_);
    if (!antiderivative) return {};
    if (mustBeReal_ && antiderivative.has(kHasParameter)) antiderivative = withRealRoots(antiderivative, integrand);
    if (isPlainlyRealAndSmooth(antiderivative) && !innermostSwitch(integrand)) return antiderivative;
    if (const Expr constant = mustBeReal_ ? openRadicandIn(antiderivative, integrand) : Expr())
      return bySignOf(constant, integrand);
    const Expr mended = withinEffort(antiderivative, integrand);
    const bool hasNewSteps = mustBeReal_ && mended != antiderivative && splits_ < kMostSignSplits;
    if (const Expr constant = hasNewSteps ? openRadicandIn(mended, integrand) : Expr())
      return bySignOf(constant, integrand);
    return mended;
  }

  Expr withinEffort(Expr antiderivative, Expr integrand) {
    try {
      const EffortLimit effort(effortEnd_ - std::min(effortEnd_, Arena::current().pollCount()));
      return realAndContinuous(antiderivative, integrand);
    } catch (const LimitReached& reached) {
      if (reached.limit() != Limit::Effort && reached.limit() != Limit::Size) throw;
      throw NotEstablished("the special points of the answer take too much work to examine");
    }
  }

  Expr realAndContinuous(Expr antiderivative, Expr integrand) {
    Scenes scenes(integrand, mustBeReal_);
    if (scenes.hasComplexStepArgument()) reportComplexStepArgument();
    if (scenes.isEmpty()) {
      nothingReal_ = true;
      return antiderivative;
    }
    scenes.requireDerivative(antiderivative);
    Expr real = withRealLogarithms(antiderivative, scenes, !mustBeReal_);
    if (mustBeReal_) real = withRealPartTaken(real, scenes);
    Expr mended = continuous(real, scenes);
    // A height that is real for the parameters that have the jump may be complex for others.
    if (mustBeReal_ && mended != real && mended.has(kHasParameter)) mended = withRealPartTaken(mended, scenes);
    return withStepsTidied(mended, holdsPiecewise(integrand));
  }

  void reportComplexStepArgument() {
    std::string text = "the argument of an absolute value or a step is not real for all values of the variable; ";
    text += mustBeReal_ ? "the answer holds where it is" : "ask for a real answer, which holds where it is";
    if (!mustBeReal_) throw NotEstablished(text);
    if (warnings_.empty()) warnings_.push_back(text);
  }

  // A sign for which the integrand is nowhere real needs no branch.
  Expr bySignOf(Expr constant, Expr integrand) {
    if (splits_ == kMostSignSplits)
      throw NotEstablished("the form of the answer depends on too many signs; assume some");
    const Expr conditions[] = {call(Builtin::Greater, {constant, 0}), call(Builtin::Less, {constant, 0})};
    ExprVector answers;
    Expr any;
    for (const Expr condition : conditions) {
      std::optional<AssumptionScope> scope;
      try {
        scope.emplace(condition, true);
      } catch (const Undefined&) {
        continue;
      }
      RealIntegrator branch(*this);
      ++branch.splits_;
      any = branch.of(refine(integrand));
      if (!any) return {};
      if (!branch.foundNothingReal()) answers.push_back(any);
    }
    if (answers.empty()) nothingReal_ = true;
    if (answers.size() < 2 || answers[0] == answers[1]) return answers.empty() ? any : answers[0];
    return call(Builtin::Piecewise, {list({list({answers[0], conditions[0]})}), answers[1]});
  }

  static Expr continuous(Expr antiderivative, Scenes& scenes) {
    std::optional<Roots> jumps;
    const Expr smooth = withSmoothArcTangents(antiderivative);
    try {
      jumps = scenes.jumpsOf(antiderivative);
    } catch (const NotEstablished&) {
      if (smooth == antiderivative) throw;
    }
    if (smooth != antiderivative && !(jumps && jumps->empty())) {
      antiderivative = tidyValue(smooth);
      jumps.reset();
    }
    for (int round = 0;; ++round, jumps.reset()) {
      if (!jumps) jumps = scenes.jumpsOf(antiderivative);
      if (jumps->empty()) return antiderivative;
      if (round == kMostMendings) throw NotEstablished("a jump remains");
      const auto mayBeComplex = [](const Root& root) {
        return root.at.has(kHasParameter) && possibleSigns(root.at).nonreal;
      };
      if (std::ranges::any_of(*jumps, mayBeComplex))
        throw NotEstablished("a jump may not lie on the real line; assume the signs of the parameters");
      antiderivative = withoutJumps(antiderivative, *jumps);
    }
  }

  bool mustBeReal_;
  const SmoothIntegrator& integrate_;
  std::vector<std::string>& warnings_;
  std::uint64_t effortEnd_ = Arena::current().pollCount() + kEffortOnRealLine;
  int splits_ = 0;
  bool nothingReal_ = false;
};

}  // namespace

Expr integrateOnRealLine(Expr integrand, bool mustBeReal, const SmoothIntegrator& integrate,
                         std::vector<std::string>& warnings) {
  const auto [steps, rest] = splitImpulses(inPrimitiveSteps(integrand));
  RealIntegrator integrator(mustBeReal, integrate, warnings);
  const Expr antiderivative = integrator.of(rest);
  if (integrator.foundNothingReal()) throw NotEstablished("the integrand is real on no interval");
  return antiderivative ? antiderivative + steps : Expr();
}

}  // namespace integrum::core
