// With radicals the residues do not find every logarithm, and with sinusoids they find long ones.
#include "runtime/expr/structure.h"
#include "runtime/risch/algebraic_constants.h"
#include "runtime/risch/extra_terms.h"

namespace integrum::core::risch {
namespace {

// sum = outer(inner), for an outer function a + b x^2.
struct SquareForm {
  Expr outer;
  Element inner;
  Expr innerAsWritten{};
};

std::optional<SquareForm> writtenSquareForm(TowerBuilder& builder, Expr sum) {
  const auto [shift, term] = splitFreeTerm(sum);
  if (shift == 0 || term.isSum()) return std::nullopt;
  const auto [scale, square] = splitFreeFactor(term);
  Expr root = 1;
  for (Expr part : square.factors()) root = root * power(part.base(), part.exponent() / 2);
  const std::optional<Element> inner = builder.convertWithinTower(root);
  if (!inner) return std::nullopt;
  return SquareForm{shift + scale * variable() * variable(), *inner, root};
}

std::optional<SquareForm> squareFormOf(Tower& tower, TowerBuilder& builder, Expr sum, const Element& value) {
  if (std::optional<SquareForm> form = writtenSquareForm(builder, sum)) return form;
  for (const PowerForm& form : powerFormsOf(tower, value)) {
    if (form.shift.isZero() || form.exponent % 2 != 0 ||
        tower.holdsPiecewiseConstant(form.shift + form.scale * tower.variable(0)))
      continue;
    return SquareForm{polynomialExpression(tower, {form.shift, 0, form.scale}, variable()),
                      form.base.raised(form.exponent / 2)};
  }
  return std::nullopt;
}

}  // namespace

RecycledVector<ExtraTerm> elementaryTerms(Tower& tower, TowerBuilder& builder) {
  RecycledVector<ExtraTerm> terms;
  const Variables radicals = tower.field().radicals() & (only(tower.height()) - 1);
  for (const Part& divisor : builder.divisors()) {
    const bool holdsRadical = (divisor.value.variables() & radicals) != 0;
    if (holdsRadical) {
      terms.push_back({tower.derivative(divisor.value) / divisor.value, 1 / variable(), divisor.value, divisor.expr});
    }
    if (radicals == 0 && tower.levelOf(divisor.value.variables()) <= 0) continue;
    if (const std::optional<SquareForm> form = writtenSquareForm(builder, divisor.expr)) {
      terms.push_back(
          {tower.derivative(form->inner) / divisor.value, 1 / form->outer, form->inner, form->innerAsWritten});
    }
  }
  forEachGenerator(radicals, [&](int level) {
    const Generator& root = tower[level];
    const std::optional<SquareForm> form =
        root.index == 2 ? squareFormOf(tower, builder, root.base, root.argument) : std::nullopt;
    if (!form) return;
    terms.push_back({tower.derivative(form->inner) / tower.variable(level), 1 / squareRoot(form->outer), form->inner,
                     form->innerAsWritten});
  });
  return terms;
}

}  // namespace integrum::core::risch
