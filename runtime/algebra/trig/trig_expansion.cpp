// Each formula is written once, with the sign s of cosine^2 + s sine^2 = 1.
#include "runtime/algebra/trig/trig_expansion.h"

#include <algorithm>
#include <vector>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/algebra/trig/trig_monomial.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

bool isSinusoidCall(Expr e) { return isTrigCall(e) && ratioOf(e) <= TrigRatio::Cosine; }

// A sum of multiples of distinct keys, in the order of their arrival.
class KeyedSum {
 public:
  struct Item {
    Expr key;
    Expr coefficient;
  };

  void add(Expr key, Expr coefficient) {
    std::size_t& position = positions_[key];
    if (position == 0) {
      items_.push_back({key, 0});
      position = items_.size();
    }
    items_[position - 1].coefficient = items_[position - 1].coefficient + coefficient;
  }

  const std::vector<Item>& items() const { return items_; }

  Expr total() const {
    ExprVector terms;
    for (const auto [key, coefficient] : items_) terms.push_back(simplify(coefficient) * key);
    return sum(terms);
  }

 private:
  ExprMap<std::size_t> positions_;
  std::vector<Item> items_;
};

Expr collectedAngle(Expr angle) {
  if (isPolynomial(angle) && polynomialDegree(angle) <= 1) return expandToSum(angle);
  KeyedSum collected;
  for (Expr term : angle.terms()) {
    const auto [constant, rest] = splitFreeFactor(term);
    for (Expr inner : rest.terms()) {
      const auto [factor, key] = splitFreeFactor(inner);
      collected.add(key, constant * factor);
    }
  }
  return collected.total();
}

// Linear combinations of 1 and of the sines and cosines of one family.
class HarmonicAlgebra {
 public:
  explicit HarmonicAlgebra(bool hyperbolic) : hyperbolic_(hyperbolic) {}

  KeyedSum linearised(Expr e) const {
    KeyedSum result;
    if (isSinusoidCall(e) && angleOf(e).hyperbolic == hyperbolic_) {
      result.add(e, 1);
    } else if (e.isCall() || !hasTrigCall(e)) {
      result.add(1, e);
    } else if (e.isSum()) {
      for (Expr term : e.operands()) {
        const KeyedSum part = linearised(term);
        for (const auto [key, coefficient] : part.items()) result.add(key, coefficient);
      }
    } else {
      result.add(1, 1);
      for (Expr part : e.factors()) multiplyByPower(result, part);
    }
    return result;
  }

 private:
  void multiplyByPower(KeyedSum& result, Expr part) const {
    const bool plain = !hasTrigCall(part);
    const auto exponent = plain ? 1 : modestExponent(part.exponent());
    if (!exponent || *exponent < 0) throw Undefined("not a polynomial of modest degree in sines and cosines");
    const KeyedSum base = linearised(plain ? part : part.base());
    for (int k = 0; k < *exponent; ++k) {
      KeyedSum next;
      for (const auto& left : result.items()) {
        Arena::current().poll();
        for (const auto& right : base.items()) {
          addProduct(next, left.key, right.key, distribute(right.coefficient, left.coefficient));
        }
      }
      result = std::move(next);
    }
  }

  void addProduct(KeyedSum& result, Expr u, Expr v, Expr coefficient) const {
    if (u == 1 || v == 1) return result.add(u * v, coefficient);
    if (ratioOf(u) == TrigRatio::Cosine) std::swap(u, v);
    const bool twoSines = ratioOf(v) == TrigRatio::Sine;
    const TrigRatio ratio = ratioOf(u) == ratioOf(v) ? TrigRatio::Cosine : TrigRatio::Sine;
    const Expr half = distribute(rational(twoSines ? angleOf(u).sign() : 1, 2), coefficient);
    addWave(result, ratio, u[0] - v[0], half);
    addWave(result, ratio, u[0] + v[0], twoSines ? -half : half);
  }

  void addWave(KeyedSum& result, TrigRatio ratio, Expr angle, Expr coefficient) const {
    angle = collectedAngle(angle);
    if (angle.dependent() && looksNegative(splitFreeTerm(angle).rest)) {
      angle = -angle;
      if (ratio == TrigRatio::Sine) coefficient = -coefficient;
    }
    const auto [constant, wave] = splitFreeFactor(Angle{angle, hyperbolic_}.of(ratio));
    // The sine of an inverse function is algebraic, and so belongs to the coefficient.
    const bool stays = isSinusoidCall(wave);
    result.add(stays ? wave : Expr(1), distribute(stays ? constant : constant * wave, coefficient));
  }

  bool hyperbolic_;
};

struct SineAndCosine {
  Expr sine;
  Expr cosine;
};

Expr ratioFrom(const SineAndCosine& values, TrigRatio ratio) {
  return power(values.sine, powersOf(ratio).sine) * power(values.cosine, powersOf(ratio).cosine);
}

// Of multiple * base + shift, by de Moivre's formula.
SineAndCosine ofShiftedMultiple(const Angle& base, int multiple, Expr shift) {
  const int n = std::abs(multiple);
  ExprVector terms[2];
  Expr coefficient = 1;
  for (int k = 0; k <= n; ++k) {
    terms[k % 2].push_back(coefficient * power(base.sine(), k) * power(base.cosine(), n - k));
    coefficient = coefficient * rational(n - k, k + 1) * (k % 2 == 1 ? -base.sign() : 1);
  }
  const Expr cosine = sum(terms[0]);
  const Expr sine = multiple < 0 ? -sum(terms[1]) : sum(terms[1]);
  const Angle rest{shift, base.hyperbolic};
  return {sine * rest.cosine() + cosine * rest.sine(), cosine * rest.cosine() - base.sign() * sine * rest.sine()};
}

// A shift does the least harm in a polynomial factor, so another factor gives the phase.
Angle referenceAngle(Expr e) {
  for (Expr part : e.factors()) {
    if (!isSinusoidPolynomial(part)) return anglesIn(part)[0];
  }
  return anglesIn(e)[0];
}

}  // namespace

bool isSinusoidPolynomial(Expr e) {
  if (!hasTrigCall(e)) return true;
  if (e.isCall()) return isSinusoidCall(e) && !hasTrigCall(e[0]);
  if (e.isPower()) return e[1].isInteger() && e[1].isPositiveNumber() && isSinusoidPolynomial(e[0]);
  return std::ranges::all_of(e.operands(), isSinusoidPolynomial);
}

Expr productsToSums(Expr e) {
  if (!isSinusoidPolynomial(e)) throw Undefined("not a polynomial in sines and cosines");
  return HarmonicAlgebra(std::ranges::all_of(anglesIn(e), &Angle::hyperbolic)).linearised(e).total();
}

Expr expandToCommonAngle(Expr e) {
  constexpr int kMostMultiple = 16;
  ExprVector calls;
  collectTrigCalls(e, calls);
  if (calls.empty()) return e;
  const Angle reference = referenceAngle(e);
  const Expr slope = derivative(reference.value, variable());
  ExprVector multiples;
  Expr step = 0;
  for (Expr found : calls) {
    multiples.push_back(simplify(derivative(found[0], variable()) / slope));
    if (slope.dependent() || !multiples.back().isNumber() || angleOf(found).hyperbolic != reference.hyperbolic) {
      throw Undefined("the angles have no common measure");
    }
    step = gcdOfNumbers(step, multiples.back());
  }
  const Angle base{step == 1 ? reference.value : expandToSum(step * reference.value), reference.hyperbolic};
  ExprVector expanded;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    const auto multiple = modestExponent(multiples[i] / step);
    if (!multiple || std::abs(*multiple) > kMostMultiple) throw Undefined("an angle is too high a multiple");
    const Expr shift = simplify(substitute(calls[i][0] - *multiple * base.value, variable(), 0));
    const TrigRatio ratio = ratioOf(calls[i]);
    expanded.push_back(*multiple == 1 && shift == 0 ? base.of(ratio)
                                                    : ratioFrom(ofShiftedMultiple(base, *multiple, shift), ratio));
  }
  return substitute(e, calls, expanded);
}

Expr trigToExponentials(Expr e) {
  ExprVector calls;
  collectTrigCalls(e, calls);
  ExprVector exponentials;
  for (Expr found : calls) {
    const Expr unit = angleOf(found).hyperbolic ? Expr(1) : Expr(Builtin::I);
    const Expr z = power(Builtin::E, unit * found[0]);
    const TrigRatio ratio = ratioOf(found);
    const SineAndCosine sums{(z - 1 / z) / (2 * unit), (z + 1 / z) / 2};
    const SineAndCosine quotients{(z * z - 1) / (2 * unit * z), (z * z + 1) / (2 * z)};
    exponentials.push_back(ratioFrom(ratio <= TrigRatio::Cosine ? sums : quotients, ratio));
  }
  return substitute(e, calls, exponentials);
}

}  // namespace integrum::core
