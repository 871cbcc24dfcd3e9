// Only whole powers move from one base to another, so no branch of a root changes.
#include "runtime/tidy/trig_products.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

using Pair = TrigBinomial::Pair;

// rest * sine^i cosine^j.
struct TrigProduct {
  Expr rest;
  SineCosinePowers powers;
};

struct BinomialPower {
  Expr base;
  Expr exponent;
  TrigBinomial parts;
};

class ProductWriter {
 public:
  ProductWriter(Expr e, const Angle& angle) : angle_(angle) {
    ExprVector others;
    for (Expr part : e.factors()) {
      if (!hasTrigCall(part) || !take(part)) others.push_back(part);
    }
    product_.rest = productOfCanonical(others);
  }

  Expr smallest() {
    mergeProportional();
    for (const BinomialPower& factor : binomials_) product_.rest = product_.rest * power(factor.base, factor.exponent);
    Expr best = absorbed(product_);
    for (std::size_t i = 0; i < binomials_.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) tryConjugates(binomials_[i], binomials_[j], best);
    }
    return best;
  }

 private:
  struct Radical {
    Expr base;
    TrigMonomial parts;
  };

  // Whether the factor is accounted for outside the rest.
  bool take(Expr part) {
    if (const auto monomial = asTrigMonomial(part, angle_)) {
      product_.powers = product_.powers + monomial->powers;
      return true;
    }
    if (part.exponent().dependent()) return false;
    if (const auto monomial = asTrigMonomial(part.base(), angle_)) {
      if (!part.exponent().isInteger()) radicals_.push_back({part.base(), *monomial});
      return false;
    }
    const auto binomial = asTrigBinomial(part.base(), angle_);
    if (binomial) binomials_.push_back({part.base(), part.exponent(), *binomial});
    return binomial.has_value();
  }

  void mergeProportional() {
    for (BinomialPower& guest : binomials_) {
      for (BinomialPower& host : binomials_) {
        if (&host == &guest || host.exponent == 0 || guest.exponent == 0 || host.parts.pair != guest.parts.pair)
          continue;
        if (host.exponent.isInteger() &&
            (!guest.exponent.isInteger() || host.base.leafCount() > guest.base.leafCount())) {
          continue;
        }
        if (isZero(guest.parts.a * host.parts.b - guest.parts.b * host.parts.a)) moveInto(host, guest);
      }
    }
  }

  void moveInto(BinomialPower& host, BinomialPower& guest) {
    const Expr ratio = simplify(guest.parts.a / host.parts.a);
    const SineCosinePowers shift = guest.parts.monomial - host.parts.monomial;
    const auto whole = modestExponent(guest.exponent);
    if (!whole && !(ratio.isPositiveNumber() && shift == SineCosinePowers{0, 0})) return;
    product_.rest = product_.rest * power(ratio, guest.exponent);
    product_.powers = product_.powers + whole.value_or(0) * shift;
    host.exponent = host.exponent + guest.exponent;
    guest.exponent = 0;
  }

  // The product of two binomials, where the Pythagorean identity makes it a monomial.
  std::optional<TrigMonomial> productOfConjugates(const TrigBinomial& u, const TrigBinomial& v) const {
    if (u.pair != v.pair || u.pair == Pair::Squares || !isZero(u.a * v.b + u.b * v.a)) return {};
    const int s = angle_.sign();
    const Expr first = u.a * v.a;
    const Expr second = u.b * v.b;
    const SineCosinePowers outside = u.monomial + v.monomial;
    if (u.pair == Pair::OneAndSine && isZero(s * first + second)) return {{first, outside + SineCosinePowers{0, 2}}};
    if (u.pair == Pair::OneAndCosine && isZero(first + second)) return {{s * first, outside + SineCosinePowers{2, 0}}};
    if (u.pair == Pair::SineAndCosine && isZero(first - s * second)) return {{second, outside}};
    return {};
  }

  void tryConjugates(const BinomialPower& u, const BinomialPower& v, Expr& best) const {
    const auto pair = u.exponent == 0 || v.exponent == 0 ? std::nullopt : productOfConjugates(u.parts, v.parts);
    if (!pair) return;
    ShortVector<int> counts;
    for (int k : wholeQuotients(pair->powers, product_.powers)) counts.push_back(-k);
    for (Expr exponent : {u.exponent, v.exponent}) {
      if (const auto whole = modestExponent(exponent)) counts.push_back(*whole);
    }
    for (int k : counts) {
      const Expr rest = withRaised(withRaised(product_.rest, u.base, -k), v.base, -k) * power(pair->coefficient, k);
      const Expr candidate = absorbed({rest, product_.powers + k * pair->powers});
      if (candidate.leafCount() < best.leafCount()) best = candidate;
    }
  }

  // The k for which powers - k step has no sine, no cosine, or is a power of the tangent.
  static ShortVector<int> wholeQuotients(SineCosinePowers step, SineCosinePowers powers) {
    ShortVector<int> quotients;
    const auto add = [&](int top, int bottom) {
      if (top != 0 && bottom != 0 && top % bottom == 0) quotients.push_back(top / bottom);
    };
    add(powers.sine, step.sine);
    add(powers.cosine, step.cosine);
    add(powers.sine + powers.cosine, step.sine + step.cosine);
    return quotients;
  }

  // Lets each radical take up the whole powers that make the product smallest.
  Expr absorbed(TrigProduct current) const {
    Expr best = current.rest * angle_.monomial(current.powers);
    for (const auto& [base, parts] : radicals_) {
      const TrigProduct before = current;
      for (int k : wholeQuotients(parts.powers, before.powers)) {
        const TrigProduct trial{withRaised(before.rest, base, k) * power(parts.coefficient, -k),
                                before.powers - k * parts.powers};
        const Expr candidate = trial.rest * angle_.monomial(trial.powers);
        if (candidate.leafCount() >= best.leafCount()) continue;
        best = candidate;
        current = trial;
      }
    }
    return best;
  }

  // e * base^k, keeping a base that is a product whole.
  static Expr withRaised(Expr e, Expr base, int k) {
    const ExprSpan parts = e.factors();
    const auto found = std::ranges::find(parts, base, &Expr::base);
    return found == parts.end() ? e * power(base, k) : e / *found * power(base, found->exponent() + k);
  }

  Angle angle_;
  TrigProduct product_{1, {0, 0}};
  ShortVector<Radical> radicals_;
  ShortVector<BinomialPower> binomials_;
};

}  // namespace

std::optional<TrigBinomial> asTrigBinomial(Expr e, const Angle& angle) {
  const auto [constant, inner] = splitFreeFactor(e);
  if (!inner.isSum()) return {};
  const auto [freeTerm, rest] = splitFreeTerm(inner);
  if (rest.terms().size() != (freeTerm == 0 ? 2U : 1U)) return {};
  auto u = asTrigMonomial(freeTerm == 0 ? rest[0] : freeTerm, angle);
  auto v = asTrigMonomial(freeTerm == 0 ? rest[1] : rest, angle);
  if (!u || !v) return {};
  const SineCosinePowers shared{std::min(u->powers.sine, v->powers.sine), std::min(u->powers.cosine, v->powers.cosine)};
  if (v->powers == shared || (u->powers != shared && u->powers.sine < v->powers.sine)) std::swap(u, v);
  const Expr a = constant * u->coefficient;
  const Expr b = constant * v->coefficient;
  const auto is = [&](SineCosinePowers first, SineCosinePowers second) {
    return u->powers - shared == first && v->powers - shared == second;
  };
  if (is({0, 0}, {1, 0})) return {{Pair::OneAndSine, a, b, shared}};
  if (is({0, 0}, {0, 1})) return {{Pair::OneAndCosine, a, b, shared}};
  if (is({1, 0}, {0, 1})) return {{Pair::SineAndCosine, a, b, shared}};
  std::optional<TrigBinomial> squares;
  if (is({2, 0}, {0, 2})) squares = {Pair::Squares, a, b, shared};
  if (is({0, 0}, {2, 0})) squares = {Pair::Squares, angle.sign() * a + b, a, shared};
  if (is({0, 0}, {0, 2})) squares = {Pair::Squares, angle.sign() * a, a + b, shared};
  return squares && !isZero(squares->a) && !isZero(squares->b) ? squares : std::nullopt;
}

Expr smallTrigProduct(Expr e, const Angle& angle) { return ProductWriter(e, angle).smallest(); }

}  // namespace integrum::core
