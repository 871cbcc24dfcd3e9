// The limit of a closed form of the partial sums.
#include "runtime/interval/sums.h"

#include <algorithm>
#include <vector>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/expand_integrand.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/limit/limit.h"
#include "runtime/real/antidifference.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostIndexShift = 24;

bool isLine(Expr e) { return isPolynomial(e) && polynomialDegree(e) == 1; }
Expr shiftedIndex(Expr e, Expr by) { return substitute(e, variable(), variable() + by); }

// The k with p(x) = q(x + k).
std::optional<std::int64_t> shiftBetween(Expr p, Expr q) {
  for (std::int64_t k = -kMostIndexShift; k <= kMostIndexShift; ++k) {
    if (isZero(p - shiftedIndex(q, k))) return k;
  }
  return std::nullopt;
}

// Terms whose polynomials are shifts of each other are shifted onto the first, where they may cancel.
class ShiftedTerms {
 public:
  struct Family {
    Expr polynomial;
    Expr factor;
  };

  // The term is factor * kernel, and the kernel is a function of the polynomial.
  void add(Expr factor, Expr kernel, Expr polynomial) {
    const auto isAlike = [&](const Family& family) { return shiftBetween(polynomial, family.polynomial).has_value(); };
    auto family = std::ranges::find_if(families_, isAlike);
    if (family == families_.end()) family = families_.insert(family, {polynomial, 0});
    const std::int64_t gap = shiftBetween(polynomial, family->polynomial).value_or(0);
    for (std::int64_t k = 0; k < gap; ++k) overhang_ = overhang_ + shiftedIndex(factor * kernel, -k);
    for (std::int64_t k = gap; k < 0; ++k) overhang_ = overhang_ - shiftedIndex(factor * kernel, -k);
    family->factor = together(family->factor + shiftedIndex(factor, -gap));
  }

  const std::vector<Family>& families() const { return families_; }
  Expr overhang() const { return overhang_; }  // What the shifts have taken from a partial sum.

 private:
  std::vector<Family> families_;
  Expr overhang_ = 0;
};

// Each of these gives an s with s(x) - s(x - 1) = term, or null.
Expr partialSumOfRational(Expr rationalTerm) {
  const Expr fractions = apart(rationalTerm);
  ShiftedTerms others;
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
      others.add(term, 1, denominatorPart(part).base());
    }
  }
  const auto cancels = [](const ShiftedTerms::Family& family) { return family.factor == 0; };
  return std::ranges::all_of(others.families(), cancels) ? total + others.overhang() : Expr();
}

Expr partialSumOfLogarithms(const ShiftedTerms& logarithms) {
  Expr total = logarithms.overhang();
  for (const auto& [polynomial, factor] : logarithms.families()) {
    if (factor.dependent() || (factor != 0 && !isLine(polynomial))) return {};
    if (factor != 0) total = total + factor * call(symbol("LogGamma"), {polynomial + 1});
  }
  return total;
}

// The sum from `first` on of c z^x/(x + a)^m, for an integer a; or null.
Expr polylogarithmicSum(Expr term, Expr first) {
  const Expr pole = denominatorPart(splitFreeFactor(term).rest);
  const ExprSpan factors = pole.factors();
  const auto line =
      std::ranges::find_if(factors, [](Expr part) { return isLine(part.base()) && part.exponent().isInteger(); });
  if (line == factors.end()) return {};
  const Expr monic = expandToSum(line->base() / derivative(line->base(), variable()));
  const Expr geometric = shiftedIndex(together(term * power(monic, line->exponent())), variable() - monic);
  const Expr ratio = simplify(shiftedIndex(geometric, 1) / geometric);
  const Expr start = substitute(monic, variable(), first);
  if (ratio.dependent() || !start.isSmallInteger() || start.smallNumerator() > kMostIndexShift ||
      !possibleSigns(1 - ratio * ratio).isPositive())
    return {};
  Expr total = call(symbol("PolyLog"), {line->exponent(), ratio});
  for (std::int64_t k = 1; k < start.smallNumerator(); ++k)
    total = total - power(ratio, k) / power(k, line->exponent());
  return substitute(geometric, variable(), 0) * total;
}

// Monic and irreducible, where the index is large.
Expr withLogarithmsOfFactors(Expr e) {
  if (e.isFree() || e.isAtom()) return e;
  if (e.isCall(Builtin::ArcTanh) || e.isCall(Builtin::ArcCoth))
    return withLogarithmsOfFactors(
        call(Builtin::Log, {(1 + e[0]) / (e.isCall(Builtin::ArcTanh) ? 1 - e[0] : e[0] - 1)}) / 2);
  if (!e.isCall(Builtin::Log) || !isRationalFunction(e[0])) return mapOperands(e, withLogarithmsOfFactors);
  Expr total = 0;
  Expr constant = 1;
  const Expr factored = factor(e[0]);
  for (const Expr part : factored.factors()) {
    Expr leading = part.base();
    while (leading.dependent()) leading = derivative(leading, variable()) / polynomialDegree(leading);
    const Expr monic = expandToSum(part.base() / leading);
    if (!possibleSigns(monic).isPositive()) return e;
    constant = constant * power(leading, part.exponent());
    total = total + part.exponent() * call(Builtin::Log, {monic});
  }
  return total + call(Builtin::Log, {constant});
}

}  // namespace

Expr infiniteSum(Expr term, Expr first) {
  const Expr expanded = [&] {
    const AssumptionScope scope(call(Builtin::GreaterEqual, {variable(), first}), true);
    return expand(withLogarithmsOfFactors(refine(term)));
  }();
  ShiftedTerms logarithms;
  Expr rationalPart = 0;
  Expr others = 0;
  Expr summed = 0;
  Expr left = 0;  // The terms that are not summed yet.
  for (const Expr part : expanded.terms()) {
    const ExprSpan factors = part.factors();
    const auto logarithm =
        std::ranges::find_if(factors, [](Expr e) { return e.isCall(Builtin::Log) && e.dependent(); });
    if (isRationalFunction(part)) {
      rationalPart = rationalPart + part;
    } else if (logarithm != factors.end()) {
      if (!isPolynomial((*logarithm)[0])) return {};
      logarithms.add(part / *logarithm, *logarithm, (*logarithm)[0]);
    } else if (const Expr value = polylogarithmicSum(part, first)) {
      summed = summed + value;
      continue;
    } else {
      others = others + part;
    }
    left = left + part;
  }
  const Expr parts[] = {partialSumOfLogarithms(logarithms), partialSumOfRational(rationalPart), antidifference(others)};
  if (std::ranges::count(parts, Expr()) > 0) return {};
  const Expr partial = sum(parts);
  const LimitOutcome whole = limit(partial, Builtin::Infinity, Side::Below);
  if (whole.kind != LimitOutcome::Kind::Finite) return {};
  // Shifted terms may be infinite at the start, so the first few are added as they are.
  const std::int64_t head = logarithms.overhang() == 0 ? 1 : 3;
  for (std::int64_t k = 0; k < head; ++k) summed = summed + substitute(left, variable(), first + k);
  return summed + whole.value - substitute(partial, variable(), first + (head - 1));
}

}  // namespace integrum::core
