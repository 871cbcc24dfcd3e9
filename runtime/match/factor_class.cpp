// Classifies a factor in constant time.
#include "runtime/match/factor_class.h"

#include "runtime/match/patterns.h"

namespace integrum::core::match {
namespace {

// The form of a sum in which only this term holds the variable.
BaseForm formWithTerm(Expr term) {
  const Expr last = term.factors().back();
  if (moreDependentThan(term.factors(), 1) || last.base() != variable() || last.exponent().dependent()) {
    return BaseForm::Composite;
  }
  if (last == variable()) return BaseForm::Linear;
  return last[1] == 2 ? BaseForm::Square : BaseForm::Binomial;
}

BaseForm formOfSum(ExprSpan terms) {
  if (!moreDependentThan(terms, 1)) return formWithTerm(terms.back());
  if (moreDependentThan(terms, 2)) return BaseForm::LongSum;
  const BaseForm first = formWithTerm(terms[terms.size() - 2]);
  const BaseForm second = formWithTerm(terms.back());
  const bool quadratic = first != second && first <= BaseForm::Square && second <= BaseForm::Square;
  return quadratic ? BaseForm::Quadratic : BaseForm::LongSum;
}

BaseForm formOfBase(Expr base) {
  if (base.isFree()) return BaseForm::Free;
  if (base.isAtom()) return BaseForm::Variable;
  if (!base.isSum()) return base.isProduct() ? BaseForm::Product : BaseForm::PowerOrCall;
  switch (polynomialView(base).powers >> 1) {
    case 0b01: return BaseForm::Linear;
    case 0b10: return BaseForm::Square;
    case 0b11: return BaseForm::Quadratic;
    default: return formOfSum(base.operands());
  }
}

ExponentForm formOfExponent(Expr exponent) {
  if (exponent.isSmall()) return exponentForm(exponent.smallNumerator(), exponent.smallDenominator());
  return exponent.dependent() ? ExponentForm::Dependent : ExponentForm::OtherFree;
}

}  // namespace

FactorClasses classify(Expr factor) {
  return factorClass(formOfBase(factor.base()), factor.isPower() ? formOfExponent(factor[1]) : ExponentForm::None);
}

}  // namespace integrum::core::match
