// Every ratio is a monomial in t and its partner o, and o^2 is a quadratic in t. Non-integer powers are distributed
// over products, which changes the value by a piecewise constant factor only.
#include "runtime/algebra/trig/trig_chart.h"

#include <algorithm>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

bool isLaurentPolynomial(Expr e) {
  if (e.isFree() || e.isAtom()) return true;
  if (e.isPower()) return e[1].isInteger() && (e[0].isAtom() || (e[1].isPositiveNumber() && isLaurentPolynomial(e[0])));
  return !e.isCall() && std::ranges::all_of(e.operands(), isLaurentPolynomial);
}

Expr exponentOfBase(Expr e, Expr base) {
  for (Expr part : e.factors()) {
    if (part.base() == base) return part.exponent();
  }
  return 0;
}

// constant * g(t) * o^p. Unless it is exact, it lacks a piecewise constant factor.
struct ChartProduct {
  Expr constant = 1;
  Expr g = 1;
  Expr p = 0;
  bool exact = true;
};

ChartProduct operator*(const ChartProduct& a, const ChartProduct& b) {
  return {a.constant * b.constant, a.g * b.g, a.p + b.p, a.exact && b.exact};
}

ChartProduct raisedTo(const ChartProduct& base, Expr exponent) {
  const Expr p = distribute(exponent, base.p);
  if (exponent.isInteger()) return {power(base.constant, exponent), power(base.g, exponent), p, base.exact};
  ExprVector parts;
  for (Expr part : base.g.factors()) parts.push_back(power(part.base(), part.exponent() * exponent));
  const bool whole = base.constant == 1 && base.p == 0 && !base.g.isProduct() && !base.g.isPower();
  return {1, product(parts), p, base.exact && whole};
}

class Chart {
 public:
  Chart(const Angle& angle, TrigRatio ratio)
      : angle_(angle), ratio_(ratio), t_(angle.of(ratio)), o_(angle.of(partnerOf(ratio))) {
    const Pythagoras identity = pythagorasFor(ratio, angle);
    const Expr x = variable();
    square_ = identity.constant + identity.quadratic * x * x;
    slope_ = identity.constant == identity.quadratic ? Expr(Builtin::I) : Expr(1);
    plus_ = 1 + slope_ * x;
    minus_ = identity.constant > 0 ? 1 - slope_ * x : x - 1;
  }

  Expr describe(Expr u) const {
    const Expr differential = u / derivative(t_, variable());
    ChartProduct all;
    for (Expr part : differential.factors()) {
      auto form = factored(part);
      if (!form) return {};
      if (!form->exact) form->constant = missingConstant(part, *form);
      all = all * *form;
    }
    mergeConjugates(all);
    const bool split = exponentOfBase(all.g, plus_) != 0 || exponentOfBase(all.g, minus_) != 0;
    return list({t_, o_, split ? list({plus_, minus_}) : list({square_}), all.constant, all.g, all.p});
  }

 private:
  Expr atRatio(Expr g) const { return substitute(g, variable(), t_); }

  // Whole powers are left out where possible, so that factors with the same radical have the same constant.
  Expr missingConstant(Expr part, const ChartProduct& form) const {
    const Expr whole = part.exponent().isNumber() ? floorOf(part.exponent()) : 0;
    const auto base = whole == 0 ? std::nullopt : factored(part.base());
    if (!base || !base->exact) return part / (atRatio(form.g) * power(o_, form.p));
    const Expr fraction = part.exponent() - whole;
    const ChartProduct root = raisedTo(*base, fraction);
    return power(base->constant, whole) * power(part.base(), fraction) / (atRatio(root.g) * power(o_, root.p));
  }

  void mergeConjugates(ChartProduct& all) const {
    const Expr m = exponentOfBase(all.g, plus_);
    const Expr n = exponentOfBase(all.g, minus_);
    if (m == 0 || n == 0 || !(m - n).isInteger()) return;
    const Expr shared = (m - n).isNegativeNumber() ? m : n;
    const Expr pair = power(plus_, shared) * power(minus_, shared);
    all.g = all.g / pair;
    all.p = all.p + 2 * shared;
    if (!shared.isInteger()) all.constant = all.constant * atRatio(pair) / power(o_, 2 * shared);
  }

  ChartProduct ofRatio(TrigRatio other) const {
    const auto cross = [](SineCosinePowers a, SineCosinePowers b) { return a.sine * b.cosine - a.cosine * b.sine; };
    const SineCosinePowers t = powersOf(ratio_);
    const SineCosinePowers o = powersOf(partnerOf(ratio_));
    return {1, power(variable(), cross(powersOf(other), o) * cross(t, o)), cross(t, powersOf(other)) * cross(t, o)};
  }

  // An exact form with an integer p, in which sums stay as they are.
  std::optional<ChartProduct> rewritten(Expr e) const {
    if (e.isFree()) return ChartProduct{1, e};
    if (isTrigCall(e) && angleOf(e) == angle_) return ofRatio(ratioOf(e));
    ShortVector<ChartProduct> parts;
    for (Expr operand : e.operands()) {
      const auto part = rewritten(operand);
      if (!part) return {};
      parts.push_back(*part);
    }
    if (e.isPower() && e[1].isInteger()) return raisedTo(parts[0], e[1]);
    if (e.isProduct()) {
      ChartProduct all;
      for (const ChartProduct& part : parts) all = all * part;
      return all;
    }
    Expr least = e.isSum() ? parts[0].p : Expr(0);
    for (const ChartProduct& part : parts) {
      if (e.isSum() && compareNumbers(part.p, least) < 0) least = part.p;
    }
    ExprVector operands;
    for (const ChartProduct& part : parts) {
      if (!isEvenInteger(part.p - least)) return {};
      operands.push_back(part.g * power(square_, (part.p - least) / 2));
    }
    return ChartProduct{1, withOperands(e, operands), least};
  }

  std::optional<ChartProduct> factored(Expr e) const {
    if (e.isFree()) return ChartProduct{e};
    if (e.isProduct()) {
      ChartProduct all;
      for (Expr operand : e.operands()) {
        const auto part = factored(operand);
        if (!part) return {};
        all = all * *part;
      }
      return all;
    }
    if (e.isPower() && e[1].isFree()) {
      const auto base = factored(e[0]);
      return base ? std::optional(raisedTo(*base, e[1])) : std::nullopt;
    }
    const auto form = rewritten(e);
    if (!form || !e.isSum() || !isRationalFunction(form->g)) return form;
    return ChartProduct{1, 1, form->p} * ofRational(form->g);
  }

  ChartProduct ofRational(Expr f) const {
    if (isLaurentPolynomial(f)) return ofLaurent(f);
    const Expr fraction = together(f);
    ChartProduct all;
    for (Expr part : fraction.factors()) {
      all = all * (part.isFree() ? ChartProduct{part} : raisedTo(ofLaurent(part.base()), part.exponent()));
    }
    return all;
  }

  ChartProduct ofLaurent(Expr f) const {
    if (f.isFree()) return {f};
    const ShortVector<PowerTerm> terms = powerTerms(f);
    if (terms.empty()) return {0};
    Expr low = terms[0].exponent;
    for (const PowerTerm& term : terms) low = compareNumbers(term.exponent, low) < 0 ? term.exponent : low;
    Expr coefficients[3] = {0, 0, 0};
    ExprVector shifted;
    bool quadratic = true;
    for (const auto [exponent, coefficient] : terms) {
      const Expr degree = exponent - low;
      shifted.push_back(coefficient * power(variable(), degree));
      quadratic &= compareNumbers(degree, 2) <= 0;
      if (quadratic) coefficients[degree.smallNumerator()] = coefficient;
    }
    const ChartProduct monomial{1, power(variable(), low)};
    return monomial *
           (quadratic ? ofQuadratic(coefficients[0], coefficients[1], coefficients[2]) : ChartProduct{1, sum(shifted)});
  }

  // Of a + b x + c x^2 with a nonzero, showing the factors that it shares with o^2.
  ChartProduct ofQuadratic(Expr a, Expr b, Expr c) const {
    const Expr x = variable();
    if (b == 0 && c == 0) return {a};
    const bool realRoots = slope_ == 1;
    const int unit = minus_ == x - 1 ? -1 : 1;
    const Expr evenPart = realRoots ? a + c : a - c;
    if (b == 0) return isZero(evenPart) ? ChartProduct{unit * a, 1, 2} : ChartProduct{1, a + c * x * x};
    if (realRoots || a.has(kHasImaginary) || b.has(kHasImaginary)) {
      if (isZero(evenPart * slope_ - b)) return ChartProduct{1, plus_} * ofQuadratic(a, simplify(c / slope_), 0);
      if (isZero(evenPart * slope_ + b)) return ChartProduct{unit, minus_} * ofQuadratic(a, simplify(-c / slope_), 0);
    }
    if (c == 0 || !isZero(b * b - 4 * a * c)) return {1, a + b * x + c * x * x};
    const auto [content, root] = splitContent(b + 2 * c * x);
    return {simplify(content * content / (4 * c)), root * root};
  }

  Angle angle_;
  TrigRatio ratio_;
  Expr t_;
  Expr o_;
  Expr square_;  // o^2 = plus_ * minus_.
  Expr slope_;
  Expr plus_;
  Expr minus_;
};

bool dependsThroughLinearAngles(Expr e) {
  if (e.isFree()) return true;
  if (!e.has(kHasCall)) return false;
  if (isTrigCall(e) && isPolynomial(e[0])) return polynomialDegree(e[0]) == 1;
  return std::ranges::all_of(e.operands(), dependsThroughLinearAngles);
}

}  // namespace

bool isFunctionOfLinearAngles(Expr e) { return e.dependent() && dependsThroughLinearAngles(e); }

Expr chartOf(Expr u, const Angle& angle, TrigRatio ratio) { return Chart(angle, ratio).describe(u); }

}  // namespace integrum::core
