// Minimal polynomials and perfect powers.
#include "runtime/risch/algebraic_constants.h"

#include <algorithm>
#include <numeric>

#include "runtime/expr/errors.h"
#include "runtime/risch/relations.h"
#include "runtime/risch/writer.h"

namespace integrum::core::risch {

Modulus modulusOf(Tower& tower, int factor) {
  return {tower.variable(factor), tower.levelOf(tower.field().polynomialOf(factor).variables), &tower.field()};
}

RecycledVector<Element> minimalPolynomial(Tower& tower, const Modulus& modulus, const Element& r) {
  RecycledVector<Element> powers{1};
  while (std::ssize(powers) <= modulus.degree()) {
    powers.push_back(modulus.image(powers.back() * r));
    RecycledVector<Weights> relations = linearRelations(tower.field(), powers, tower.firstConstant());
    if (!relations.empty()) return std::move(relations[0]);
  }
  throw Undefined("the element is not algebraic");
}

Expr trueConstant(Tower& tower, const Element& constant) {
  const Expr e = plainExpression(tower, constant);
  if (e.dependent()) throw Undefined("the constant is only piecewise constant");
  return e;
}

Expr polynomialExpression(Tower& tower, const RecycledVector<Element>& constantCoefficients, Expr argument) {
  ExprVector terms;
  for (const Element& coefficient : constantCoefficients) {
    terms.push_back(trueConstant(tower, coefficient) * power(argument, static_cast<int>(terms.size())));
  }
  return sum(terms);
}

Expr integralAt(Expr integrand, Expr inner) {
  const Expr integral = call(Builtin::Int, {integrand, variable()});
  return inner == variable() ? integral : call(Builtin::Subst, {integral, variable(), inner});
}

RecycledVector<Element> constantsAtInfinity(Tower& tower, const Element& v) {
  Element limit = v;
  for (int level = tower.height() - 1; level >= 0; --level) {
    if (limit.degreeIn(level) != 0) return {0};
    limit = limit.leadingCoefficient(level);
  }
  return {0, limit};
}

// The base divides the derivative of v by its highest generator, unless it is a reciprocal.
RecycledVector<PowerForm> powerFormsOf(Tower& tower, const Element& v) {
  const int level = tower.levelOf(v.variables());
  if (level < 0 || tower[level].kind == Extension::Radical) return {};
  RecycledVector<Element> shifts = constantsAtInfinity(tower, v);
  const Fraction slope = v.partial(level).factored();
  for (const auto [id, exponent] : slope.powers) {
    const Element p = tower.variable(id);
    if (exponent < 0 || !p.holds(level) || p.rest() != nullptr) continue;
    const auto ratio =
        lastInTermsOfOthers(tower.field(), modulusOf(tower, id).scaledImages({1, v}), tower.firstConstant());
    if (!ratio) continue;
    const auto isSame = [&](const Element& shift) { return (shift - (*ratio)[0]).isZero(); };
    if (std::ranges::none_of(shifts, isSame)) shifts.push_back((*ratio)[0]);
  }
  RecycledVector<PowerForm> forms;
  for (const Element& shift : shifts) {
    const Fraction factored = (v - shift).factored();
    Fraction base(1);
    int common = 0;
    for (const FactorPower power : factored.powers) {
      if (tower.isConstant(tower.variable(power.id))) continue;
      base.powers.push_back(power);
      common = std::gcd(common, power.exponent);
    }
    if (common < 2) continue;
    const Element scale = tower.field().product(factored / base);
    for (FactorPower& power : base.powers) power.exponent /= common;
    forms.push_back({shift, scale, tower.field().product(base), common});
  }
  return forms;
}

}  // namespace integrum::core::risch
