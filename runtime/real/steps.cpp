// Sets one switch after another, inner ones first, and joins the integrals of the pieces.
#include "runtime/real/steps.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/hidden_zeros.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/limit/limit.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"
#include "runtime/real/switches.h"
#include "runtime/real/zeros.h"

namespace integrum::core {

namespace {

constexpr int kMostPieces = 128;

// A sign that changes with a Floor has its value at the breakpoints from the same side as the steps that mend it.
Expr signOfSwitch(Expr key) {
  const Expr u = key[0];
  if ((!u.isCall(Builtin::Sin) && !u.isCall(Builtin::Cos)) || derivative(u[0], variable()).dependent())
    return call(Builtin::Sign, {u});
  const Expr halfTurns = u[0] / Builtin::Pi + (u.isCall(Builtin::Cos) ? rational(1, 2) : 0);
  return power(-1, call(Builtin::Floor, {expandToSum(halfTurns)}));
}

// Whether each term is harmless on the other side of the breakpoint, as the other piece has it too.
bool isSharedWith(Expr piece, Expr other) {
  return std::ranges::all_of(piece.terms(), [&](Expr term) {
    const Expr shape = splitFreeFactor(term).rest;
    return isPolynomial(term) ||
           std::ranges::any_of(other.terms(), [&](Expr each) { return splitFreeFactor(each).rest == shape; });
  });
}

Expr joinedAt(Expr key, Expr above, Expr below) {
  if (above == below) return above;
  if (isZero(above + below)) return signOfSwitch(key) * above;
  if (isSharedWith(above, below) && isSharedWith(below, above)) {
    return distribute(rational(1, 2), above + below) + signOfSwitch(key) * distribute(rational(1, 2), above - below);
  }
  return call(Builtin::Piecewise, {list({list({below, call(Builtin::Less, {key[0], 0})})}), above});
}

// The rules take a parameter to be generic, but a Floor has every integer value.
void requireDivisorsOfIntegrand(Expr e, Expr level, Expr integrand) {
  for (const Expr operand : e.operands()) requireDivisorsOfIntegrand(operand, level, integrand);
  if (!e.isPower() || !e[1].isNegativeNumber() || e[0].dependent() || !contains(e[0], level)) return;
  for (const Root& root : zerosOf(swapWithVariable(e[0], level))) {
    if (!root.at.isInteger()) continue;
    try {
      substitute(integrand, level, root.at);
    } catch (const Undefined&) {
      continue;
    }
    throw NotEstablished("the formula between the steps of a Floor fails on one of them");
  }
}

Expr firstPiecewise(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return {};
  if (e.isCall(Builtin::Piecewise)) return e;
  for (const Expr operand : e.operands()) {
    if (const Expr found = firstPiecewise(operand)) return found;
  }
  return {};
}

struct TermGroup {
  Expr key;
  Expr terms;
};

// In the order of their first terms.
std::vector<TermGroup> termsGroupedBy(Expr e, Expr (*keyOf)(Expr)) {
  ExprVector keys;
  ExprMap<std::vector<Expr>> members;
  for (const Expr term : e.terms()) {
    const Expr key = keyOf(term);
    if (members[key].empty()) keys.push_back(key);
    members[key].push_back(term);
  }
  std::vector<TermGroup> groups;
  for (const Expr key : keys) groups.push_back({key, sum(members[key])});
  return groups;
}

class StepIntegrator {
 public:
  explicit StepIntegrator(const SmoothIntegrator& integrate) : integrate_(integrate) {}

  // Terms with different switches are apart, or their cases would multiply.
  Expr ofSum(Expr integrand) {
    if (!innermostSwitch(integrand)) return ofWhole(integrand);
    const std::vector<TermGroup> groups = termsGroupedBy(integrand, [](Expr term) {
      ExprVector switches;
      collectSwitches(term, switches);
      return list(switches);
    });
    ExprVector parts;
    for (const TermGroup& group : groups) {
      const Expr part = groups.size() > 1 ? ofWhole(group.terms) : Expr();
      if (!part) return ofWhole(integrand);
      parts.push_back(part);
    }
    return sum(parts);
  }

 private:
  Expr ofWhole(Expr integrand) {
    const Expr key = innermostSwitch(integrand);
    if (key) return key.isCall(Builtin::Floor) ? betweenFloors(integrand, key) : onBothSides(integrand, key);
    if (const Expr choice = firstPiecewise(integrand)) return byBranches(integrand, choice);
    if (++pieces_ > kMostPieces) throw NotEstablished("the integrand has too many pieces");
    return integrate_(integrand);
  }

  Expr onBothSides(Expr integrand, Expr key) {
    const PossibleSigns signs = possibleSigns(key[0]);
    const Expr above = signs.positive ? withSwitchSet(integrand, key, 1) : Expr();
    const Expr below = signs.negative ? withSwitchSet(integrand, key, -1) : Expr();
    if (!above || !below) return above || below ? ofSum(above ? above : below) : Expr();
    const Expr ofAbove = ofSum(above);
    if (!ofAbove) return {};
    const Expr ofBelow = above == below ? ofAbove : above == -below ? -ofAbove : ofSum(below);
    return ofBelow ? joinedAt(key, ofAbove, ofBelow) : Expr();
  }

  Expr betweenFloors(Expr integrand, Expr floor) {
    const Expr level = symbol("$level" + std::to_string(++levels_));
    const Expr onLevel = substitute(integrand, floor, level);
    const Expr antiderivative = ofSum(onLevel);
    if (!antiderivative) return {};
    requireDivisorsOfIntegrand(antiderivative, level, onLevel);
    return substitute(antiderivative, level, floor);
  }

  // Its conditions are on the parameters alone.
  Expr byBranches(Expr integrand, Expr choice) {
    const auto with = [&](Expr value) { return ofSum(substitute(integrand, choice, value)); };
    ExprVector branches;
    for (const Expr branch : choice[0].operands()) {
      const Expr antiderivative = with(branch[0]);
      if (!antiderivative) return {};
      branches.push_back(list({antiderivative, branch[1]}));
    }
    const Expr otherwise = with(choice[1]);
    return otherwise ? call(Builtin::Piecewise, {list(branches), otherwise}) : Expr();
  }

  const SmoothIntegrator& integrate_;
  int pieces_ = 0;
  int levels_ = 0;
};

Expr firstImpulse(Expr e) {
  if (e.isFree() || !e.has(kHasCall)) return {};
  if (e.isCall(Builtin::DiracDelta)) return e;
  for (const Expr operand : e.operands()) {
    if (const Expr found = firstImpulse(operand)) return found;
  }
  return {};
}

// Of weight * DiracDelta[u].
Expr integralOfImpulse(Expr weight, Expr u) {
  constexpr const char* kReason = "a DiracDelta needs simple zeros in closed form, where its factor is continuous";
  if (!isPolynomial(u) || firstImpulse(weight) || (u.has(kHasParameter) && polynomialDegree(u) > 1))
    throw NotEstablished(kReason);
  Expr total = 0;
  for (const Root& root : zerosOf(expandToSum(u))) {
    if (!root.at.has(kHasParameter) && !realValueOf(root.at)) continue;
    const Expr slope = simplify(substitute(derivative(u, variable()), variable(), root.at));
    const LimitOutcome below = limit(weight, root.at, Side::Below);
    const LimitOutcome above = limit(weight, root.at, Side::Above);
    const bool isFinite = below.kind == LimitOutcome::Kind::Finite && above.kind == LimitOutcome::Kind::Finite;
    if (!root.exact || isZero(slope) || !isFinite || !isZero(below.value - above.value)) throw NotEstablished(kReason);
    total = total +
            refine(above.value / call(Builtin::Abs, {slope})) * call(symbol("HeavisideTheta"), {variable() - root.at});
  }
  return total;
}

}  // namespace

Expr integrateBetweenSteps(Expr integrand, const SmoothIntegrator& integrate) {
  return StepIntegrator(integrate).ofSum(integrand);
}

Impulses splitImpulses(Expr integrand) {
  ExprVector integrals;
  const auto impulseOrZero = [](Expr term) {
    const Expr impulse = firstImpulse(term);
    return impulse ? impulse : Expr(0);
  };
  // Each round takes the first impulse of every term. Those that are alike go together, as their weights may cancel.
  while (firstImpulse(integrand)) {
    ExprVector rests;
    for (const auto& [impulse, terms] : termsGroupedBy(integrand, impulseOrZero)) {
      if (impulse != 0) {
        const Expr mark = symbol("$impulse");
        const Expr weight = derivative(substitute(terms, impulse, mark), mark);
        if (contains(weight, mark)) throw NotEstablished("a function of a DiracDelta has no meaning");
        integrals.push_back(integralOfImpulse(weight, impulse[0]));
      }
      rests.push_back(substitute(terms, impulse, 0));
    }
    integrand = sum(rests);
  }
  return {sum(integrals), integrand};
}

}  // namespace integrum::core
