// Seeing an expression as a function of one of its parts.
#include <algorithm>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/calculus/proportion.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// The constant c with u = c v term by term, or null.
Expr termwiseRatio(Expr u, Expr v) {
  const ExprSpan mine = u.terms();
  const ExprSpan theirs = v.terms();
  if (mine.size() != theirs.size()) return {};
  Expr ratio;
  for (Expr term : mine) {
    const auto [constant, rest] = splitFreeFactor(term);
    const auto partner = std::ranges::find(theirs, rest, [](Expr other) { return splitFreeFactor(other).rest; });
    if (partner == theirs.end()) return {};
    const Expr own = constant / splitFreeFactor(*partner).constant;
    if (ratio && own != ratio) return {};
    ratio = own;
  }
  return ratio;
}

// Rewrites expressions with x in place of an inner function; gives null where x occurs outside it.
class OuterFunction {
 public:
  explicit OuterFunction(Expr inner) : inner_(inner), terms_(splitFreeTerm(inner)) {}

  Expr operator()(Expr e) const {
    if (e.isFree()) return e;
    if (const Expr linear = asLinearIn(terms_, e, variable())) return linear;
    if (const Expr raised = asPower(e)) return raised;
    if (const Expr raised = asPowerOfProduct(e)) return raised;
    if (e.isAtom()) return {};
    ExprVector operands;
    for (Expr operand : e.operands()) {
      operands.push_back((*this)(operand));
      if (!operands.back()) return {};
    }
    return withOperands(e, operands);
  }

 private:
  // e as a linear function of the sum `terms`, which `name` stands for.
  static Expr asLinearIn(const Split& terms, Expr e, Expr name) {
    const auto [constant, rest] = splitFreeTerm(e);
    const Expr ratio = termwiseRatio(rest, terms.rest);
    return ratio ? constant - distribute(ratio, terms.constant) + ratio * name : Expr();
  }

  Expr asPower(Expr e) const {
    if (!inner_.isPower() || e.base() != inner_[0]) return {};
    const Split exponent = splitFreeTerm(inner_[1]);
    if (exponent.rest == 0) {
      const Expr times = e.exponent() / inner_[1];
      return times.isInteger() ? power(variable(), times) : Expr();
    }
    const Expr times = termwiseRatio(splitFreeTerm(e.exponent()).rest, exponent.rest);
    if (!times || !times.isInteger()) return {};
    const Expr spare = power(e.base(), e.exponent() - distribute(times, inner_[1]));
    return spare.isFree() ? spare * power(variable(), times) : Expr();
  }

  Expr asPowerOfProduct(Expr e) const {
    if (!inner_.isProduct() || !e.isProduct()) return {};
    const Expr times = e[e.size() - 1].exponent() / inner_[inner_.size() - 1].exponent();
    if (!times.isInteger()) return {};
    const Expr spare = e / power(inner_, times);
    return spare.isFree() ? spare * power(variable(), times) : Expr();
  }

  Expr inner_;
  Split terms_;
};

// The product of which this one is the highest power: x E^x for x^2 E^(2 x).
Expr rootOfProduct(Expr e) {
  Expr times = 0;
  for (Expr part : e.operands()) times = gcdOfNumbers(times, splitNumericFactor(part.exponent()).constant);
  if (!times.isInteger()) return e;
  return mapOperands(e, [&](Expr part) { return power(part.base(), part.exponent() / times); });
}

// Parts that are worth a substitution, outer ones first.
void collectInnerFunctions(Expr e, bool enclosed, ExprVector& found) {
  if (e.isFree() || e.isAtom()) return;
  Expr part = splitFreeFactor(e).rest;
  if (part.isProduct()) part = rootOfProduct(part);
  const bool kernel = e.isCall() || (e.isPower() && e[1].dependent());
  const bool linear = isPolynomial(part) && polynomialDegree(part) < 2;
  if ((enclosed || kernel) && !linear && std::ranges::find(found, part) == found.end()) found.push_back(part);
  for (Expr operand : e.operands()) {
    collectInnerFunctions(operand, !e.isProduct() || operand.isSum(), found);
  }
}

// {f, v, c} with u = c f(v) v' and c piecewise constant, or null.
Expr chainRuleForm(Expr u, Expr v, const PointPair& at) {
  const OuterFunction outerOf(v);
  ExprVector outer;
  ExprVector others;
  for (Expr part : u.factors()) {
    const Expr rewritten = outerOf(part);
    (rewritten ? outer : others).push_back(rewritten ? rewritten : part);
  }
  if (outer.empty()) return {};
  const Expr rest = productOfCanonical(others);
  const Expr slope = derivative(v, variable());
  const PointPair::Values ofRest = at(rest);
  const PointPair::Values ofSlope = at(slope);
  const PointPair::Values ofInner = at(v);
  // Powers of v may have merged with its derivative.
  for (const int spare : {0, -1, 1, -2}) {
    if (ofRest && ofSlope && ofInner) {
      const std::array expected{(*ofSlope)[0] * std::pow((*ofInner)[0], spare),
                                (*ofSlope)[1] * std::pow((*ofInner)[1], spare)};
      if (!mayBeProportional(ofRest, expected)) continue;
    } else if (spare != 0) {
      break;
    }
    const Expr f = power(variable(), spare) * product(outer);
    if (splitFreeFactor(f).rest.leafCount() >= u.leafCount()) continue;
    if (isZero(slope)) break;  // As for ArcSin[w] + ArcCos[w], which is constant in disguise.
    const Expr divisor = slope * power(v, spare);
    if (const Expr ratio = exactConstantRatio(rest, divisor)) return list({f, v, ratio});
    if (isZero(logarithmicDerivative(rest / divisor))) return list({f, v, rest / divisor});
  }
  return {};
}

}  // namespace

bool proportionalQ(Expr u, Expr v) { return static_cast<bool>(constantRatio(u, v)); }

Expr lowerDerivative(Expr u) {
  const Expr name = u.isCall() && u.size() == 1 ? u.head() : Expr(0);
  if (!isDerivativeOfFunction(name) || name.dependent()) throw Undefined("not a derivative of an unknown function");
  const Expr order = name.head()[0] - 1;
  if (order.isNegativeNumber()) throw Undefined("the order of the derivative is not positive");
  return call(call(call(Builtin::Derivative, {order}), {name[0]}), {u[0]});
}

Expr inTermsOf(Expr u, Expr v) { return v.dependent() ? OuterFunction(v)(u) : Expr(); }

bool functionOfQ(Expr u, Expr v) { return static_cast<bool>(inTermsOf(u, v)); }

Expr chainRuleForms(Expr u) {
  constexpr std::size_t kMostCandidates = 24;
  ExprVector candidates;
  collectInnerFunctions(u, false, candidates);
  candidates.truncate(std::min(candidates.size(), kMostCandidates));
  const PointPair at(ExprSpan(&u, 1));
  ExprVector forms;
  for (Expr v : candidates) {
    if (const Expr form = chainRuleForm(u, v, at)) forms.push_back(form);
  }
  return list(forms);
}

}  // namespace integrum::core
