// Each factor is converted alone, so that the result is factored too.
#include "runtime/risch/views.h"

#include <algorithm>

#include "runtime/expr/structure.h"
#include "runtime/risch/writer.h"

namespace integrum::core::risch {

Views::Views(Tower& tower, const RecycledVector<Element>& elements) : tower_(tower) {
  for (const Tower::Alias& alias : tower.aliases()) nesting_.push_back(alias.name);
  RecycledVector<Element> current;
  current.reserve(elements.size());
  for (const Element& a : elements) current.push_back(withoutAliases(a));
  const auto totalWeight = [&](const RecycledVector<Element>& all) {
    int weight = 0;
    for (const Element& a : all) weight += weightOf(tower, a);
    return weight;
  };
  for (int level = tower.height() - 1; level >= 0; --level) {
    std::optional<View> best;
    RecycledVector<Element> smallest = current;
    const bool isUsed = std::ranges::any_of(current, [&](const Element& a) { return a.holds(level); });
    for (const View& view : isUsed ? viewsOf(level) : RecycledVector<View>()) {
      RecycledVector<Element> viewed = current;
      for (Element& a : viewed) a = apply(view, a);
      // An exponential reads better than its views, and the tangent of half an angle worse.
      const bool winsTie = !best && tower[level].kind == Extension::Tangent;
      if (totalWeight(viewed) >= totalWeight(smallest) + (winsTie ? 1 : 0)) continue;
      best = view;
      smallest = std::move(viewed);
    }
    current = std::move(smallest);
    nesting_.push_back(level);
    if (!best) continue;
    chosen_.push_back(*best);
    nesting_.insert(nesting_.end(), {best->first, best->second});
  }
}

RecycledVector<Views::View> Views::viewsOf(int level) {
  const Generator& generator = tower_[level];
  const auto named = [&](Builtin function, Expr angle) { return tower_.addConstant(call(function, {angle})); };
  if (generator.kind == Extension::Tangent) {
    const Expr angle = 2 * generator.angle;
    return {{Kind::Sinusoids, level, named(Builtin::Sin, angle), named(Builtin::Cos, angle)}};
  }
  if (!generator.isHyperbolic) return {};
  const Expr angle = generator.exponent * call(Builtin::Log, {generator.base});
  const int tangent = named(Builtin::Tanh, angle / 2);
  return {{Kind::Sinusoids, level, named(Builtin::Sinh, angle), named(Builtin::Cosh, angle)},
          {Kind::HyperbolicTangent, level, tangent, tangent}};
}

Element Views::withoutAliases(Element a) const {
  for (auto alias = tower_.aliases().rbegin(); alias != tower_.aliases().rend(); ++alias) {
    a = a.substituted(alias->constant, alias->value);
  }
  return a;
}

Element Views::operator()(const Element& a) const {
  Element viewed = withoutAliases(a);
  for (const View& view : chosen_) viewed = apply(view, viewed);
  return viewed;
}

// A polynomial of degree 2 m or 2 m - 1 is one of degree m in the sinusoids, times (1 + t^2)^m or t^m.
Element Views::inSinusoids(const View& view, const Element& polynomial) const {
  const Element sine = tower_.variable(view.first);
  const Element cosine = tower_.variable(view.second);
  const bool isCircular = tower_[view.level].kind == Extension::Tangent;
  const RecycledVector<Element> coefficients = polynomial.coefficients(view.level);
  const int half = static_cast<int>(coefficients.size()) / 2;
  Element total;
  for (int j = 0; j < std::ssize(coefficients); ++j) {
    if (coefficients[j].isZero()) continue;
    const Element basis =
        isCircular ? sine.raised(j % 2) * (1 - cosine).raised(j / 2) * (1 + cosine).raised(half - (j + 1) / 2)
                   : (j < half ? cosine - sine : cosine + sine).raised(std::abs(j - half));
    total = total + coefficients[j] * basis;
  }
  const Element relation = cosine * cosine + (isCircular ? sine * sine : -(sine * sine)) - 1;
  const Element inCosine = total.remainder(relation, view.first);
  const Element inSine = total.remainder(relation, view.second);
  const Element& smaller = weightOf(tower_, inSine) < weightOf(tower_, inCosine) ? inSine : inCosine;
  return smaller * (isCircular ? (1 + cosine).raised(-half) : tower_.variable(view.level).raised(half));
}

Element Views::apply(const View& view, const Element& a) const {
  if (!a.holds(view.level)) return a;
  if (view.kind == Kind::HyperbolicTangent) {
    const Element tangent = tower_.variable(view.first);
    return a.substituted(view.level, (1 + tangent) / (1 - tangent));
  }
  const Fraction factored = a.factored();
  Element result = factored.number;
  RecycledVector<FactorPower> odd;
  for (const auto [id, exponent] : factored.powers) {
    const Element factor = tower_.variable(id);
    const bool stays = !factor.holds(view.level) || (id == view.level && tower_[id].kind == Extension::Exponential);
    if (!stays && factor.degreeIn(view.level) % 2 != 0) {
      odd.push_back({id, exponent});
    } else {
      result = result * (stays ? factor : inSinusoids(view, factor)).raised(exponent);
    }
  }
  // A factor of odd degree belongs to half the angle. It pairs with another, with itself, or with Cos of that half.
  std::ranges::reverse(odd);
  for (auto one = odd.begin(); one != odd.end(); ++one) {
    const Element factor = tower_.variable(one->id);
    const int sign = one->exponent < 0 ? -1 : 1;
    for (auto other = one + 1; other != odd.end(); ++other) {
      const int pairs = std::min(sign * one->exponent, sign * other->exponent);
      if (pairs <= 0 ||
          (other->id == view.level && weightOf(tower_, inSinusoids(view, factor)) <=
                                          weightOf(tower_, inSinusoids(view, factor * tower_.variable(other->id)))))
        continue;
      result = result * inSinusoids(view, factor * tower_.variable(other->id)).raised(sign * pairs);
      one->exponent -= sign * pairs;
      other->exponent -= sign * pairs;
    }
    if (one->exponent == 0) continue;
    const Element single = inSinusoids(view, factor);
    const Element square = one->exponent / 2 == 0 ? single : inSinusoids(view, factor * factor);
    const bool prefersSquare = one->id != view.level && weightOf(tower_, square) < weightOf(tower_, single);
    result = result * (prefersSquare ? square.raised(one->exponent / 2) * single.raised(one->exponent % 2)
                                     : single.raised(one->exponent));
  }
  return result;
}

}  // namespace integrum::core::risch
