// Folds the constants of terms.
#include "compiler/front/make_term.h"

#include <iterator>

#include "runtime/expr/number.h"

namespace integrum::compiler {
namespace {

bool isNumberTerm(const Term& term) { return term.kind == Term::Kind::Number; }

Term numberTerm(core::Expr value, Location location) {
  return makeLeaf(Term::Kind::Number, core::numberText(value), location);
}

std::vector<Term> splicedOperands(Term::Kind kind, std::vector<Term> operands) {
  std::vector<Term> flat;
  flat.reserve(operands.size());
  for (Term& operand : operands) {
    if (operand.kind == kind) {
      std::move(operand.operands.begin(), operand.operands.end(), std::back_inserter(flat));
    } else {
      flat.push_back(std::move(operand));
    }
  }
  return flat;
}

}  // namespace

Term makeAssign(int index, Term value) {
  const Location location = value.location;
  Term assign = makeTerm(Term::Kind::Assign, location, std::move(value));
  assign.index = index;
  return assign;
}

Term makeFlat(Term::Kind kind, Location location, std::vector<Term> operands) {
  if (operands.size() == 1) return std::move(operands[0]);
  return makeTerm(kind, location, splicedOperands(kind, std::move(operands)));
}

Term makeSumOrProduct(Term::Kind kind, Location location, std::vector<Term> operands) {
  const bool isSum = kind == Term::Kind::Sum;
  const core::Expr identity = isSum ? 0 : 1;
  core::Expr constant = identity;
  std::vector<Term> kept;
  for (Term& operand : splicedOperands(kind, std::move(operands))) {
    if (isNumberTerm(operand)) {
      constant = (isSum ? core::addNumbers : core::multiplyNumbers)(constant, core::parseNumber(operand.text));
    } else {
      kept.push_back(std::move(operand));
    }
  }
  if (constant != identity || kept.empty()) kept.insert(kept.begin(), numberTerm(constant, location));
  return makeFlat(kind, location, std::move(kept));
}

Term makePower(Term base, Term exponent, Location location) {
  if (isNumberTerm(exponent)) {
    const core::Expr value = core::parseNumber(exponent.text);
    if (value == 1) return base;
    if (isNumberTerm(base)) {
      const core::Expr folded = core::power(core::parseNumber(base.text), value);
      if (folded.isNumber()) return numberTerm(folded, location);
    }
    // (u^r)^k = u^(r k) for an integer k, so 1/Sqrt[u] is built in one step.
    if (value.isInteger() && base.kind == Term::Kind::Power && isNumberTerm(base.operands[1])) {
      exponent = numberTerm(core::multiplyNumbers(value, core::parseNumber(base.operands[1].text)), location);
      return makePower(std::move(base.operands[0]), std::move(exponent), location);
    }
  }
  return makeTerm(Term::Kind::Power, location, std::move(base), std::move(exponent));
}

}  // namespace integrum::compiler
