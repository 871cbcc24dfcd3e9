// The limit of a closed form of the partial sums.
#include "runtime/interval/sums.h"

#include <algorithm>
#include <vector>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/expand_integrand.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/interval/forms.h"
#include "runtime/limit/limit.h"
#include "runtime/real/antidifference.h"

namespace integrum::core {
namespace {

bool isLine(Expr e) { return isPolynomial(e) && polynomialDegree(e) == 1; }
Expr shiftedIndex(Expr e, Expr by) { return substitute(e, variable(), variable() + by); }

// Each of these has s(x) - s(x - 1) = term, and is null if there is none.
Expr partialSumOfRational(Expr rationalTerm) {
  const Expr fractions = apart(rationalTerm);
  Expr total = 0;
  for (const Expr term : fractions.terms()) {
    const auto [constant, part] = splitFreeFactor(term);
    if (isPolynomial(term)) {
      total = total + antidifference(term);
    } else if (part.isPower() && isLine(part[0]) && part[1].isSmallInteger()) {
      const std::int64_t order = -part[1].smallNumerator() - 1;
      const Expr slope = derivative(part[0], variable());
      Expr scale = constant * power(slope, part[1]);
      for (std::int64_t k = 1; k <= order; ++k) scale = -scale / k;
      total = total + scale * call(symbol("PolyGamma"), {order, expandToSum(part[0] / slope) + 1});
    } else {
      return {};
    }
  }
  return total;
}

// Logarithms whose arguments differ by integers are shifted onto the first, where their factors may cancel.
class LogarithmSums {
 public:
  void add(Expr factor, Expr argument) {
    const auto isAlike = [&](const Family& family) { return (argument - family.argument).isSmallInteger(); };
    auto family = std::ranges::find_if(families_, isAlike);
    if (family == families_.end()) family = families_.insert(family, {argument, 0});
    const std::int64_t gap = (argument - family->argument).smallNumerator();
    const Expr term = factor * call(Builtin::Log, {argument});
    for (std::int64_t k = 0; k < gap; ++k) overhang_ = overhang_ + shiftedIndex(term, -k);
    for (std::int64_t k = gap; k < 0; ++k) overhang_ = overhang_ - shiftedIndex(term, -k);
    family->factor = family->factor + shiftedIndex(factor, -gap);
  }

  Expr partialSum() const {
    Expr total = overhang_;
    for (const auto& [argument, factor] : families_) {
      const Expr constant = together(factor);
      if (constant.dependent()) return {};
      total = total + constant * call(symbol("LogGamma"), {argument + 1});
    }
    return total;
  }

 private:
  struct Family {
    Expr argument;
    Expr factor;
  };

  std::vector<Family> families_;
  Expr overhang_ = 0;
};

Expr partialSumOf(Expr e) {
  const Expr expanded = expand(e);
  LogarithmSums logarithms;
  Expr rationalPart = 0;
  Expr others = 0;
  for (const Expr term : expanded.terms()) {
    const auto isLogarithm = [](Expr part) { return part.isCall(Builtin::Log) && isLine(part[0]); };
    const ExprSpan factors = term.factors();
    const auto logarithm = std::ranges::find_if(factors, isLogarithm);
    if (logarithm == factors.end()) {
      Expr& kind = isRationalFunction(term) ? rationalPart : others;
      kind = kind + term;
      continue;
    }
    const Expr factor = term / *logarithm;
    const Expr slope = derivative((*logarithm)[0], variable());
    if (!isRationalFunction(factor) || !slope.isPositiveNumber()) return {};
    logarithms.add(factor, expandToSum((*logarithm)[0] / slope));
    rationalPart = rationalPart + factor * call(Builtin::Log, {slope});
  }
  const Expr parts[] = {logarithms.partialSum(), partialSumOfRational(rationalPart), antidifference(others)};
  return std::ranges::count(parts, Expr()) == 0 ? sum(parts) : Expr();
}

}  // namespace

Expr infiniteSum(Expr term, Expr first) {
  const Expr partial = partialSumOf(spreadOn(term, {first, Builtin::Infinity}));
  if (!partial) return {};
  const LimitOutcome whole = limit(partial, Builtin::Infinity, Side::Below);
  if (whole.kind != LimitOutcome::Kind::Finite) return {};
  return whole.value - substitute(partial, variable(), first) + substitute(term, variable(), first);
}

}  // namespace integrum::core
