// Turns what the requirements say about the unknowns into formulas that meet as many of them as possible.
#include "compiler/verify/first_draft.h"

#include <algorithm>

#include "compiler/verify/dialect_draws.h"
#include "compiler/verify/functions.h"
#include "compiler/verify/solve.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"

namespace integrum::compiler {
namespace {

using core::Expr;

constexpr int kDrawsForGeneralBlank = 40;
constexpr int kMostCoefficientsSolved = 5;

constexpr std::string_view kTestsOfConstants[] = {
    "IntegerQ", "IntegersQ", "RationalQ", "FractionQ",    "HalfIntegerQ", "NumericQ",      "EvenQ", "OddQ",
    "IGtQ",     "ILtQ",      "IGeQ",      "ILeQ",         "GtQ",          "LtQ",           "GeQ",   "LeQ",
    "Less",     "Greater",   "LessEqual", "GreaterEqual", "NiceSqrtQ",    "PerfectSquareQ"};

bool testsConstants(const Requirement& requirement) {
  return requirement.wanted && std::find(std::begin(kTestsOfConstants), std::end(kTestsOfConstants),
                                         requirement.helperName()) != std::end(kTestsOfConstants);
}

// Whether the unknown is reached from the term through arithmetic alone.
bool entersArithmetic(const Term& term, std::size_t index, const Attempt& attempt) {
  using Kind = Term::Kind;
  if (term.kind == Kind::Local) {
    return term.index < attempt.rule.slotCount && attempt.blanks.unknownOf(term.index) == index;
  }
  if (term.kind != Kind::Sum && term.kind != Kind::Product && term.kind != Kind::Power) return false;
  return std::any_of(term.operands.begin(), term.operands.end(),
                     [&](const Term& operand) { return entersArithmetic(operand, index, attempt); });
}

bool isArgumentOf(const Requirement& requirement, std::size_t index, const Attempt& attempt) {
  return std::any_of(requirement.term.operands.begin(), requirement.term.operands.end(),
                     [&](const Term& operand) { return entersArithmetic(operand, index, attempt); });
}

// A blank that no FreeQ covers may still be meant as a constant, as n2 is in EqQ[n2, 2*n].
bool startsAsSymbol(std::size_t index, const Attempt& attempt) {
  const bool isExponent = attempt.blanks.unknowns()[index].isExponent;
  for (const Requirement* requirement : attempt.requirements) {
    if (!isArgumentOf(*requirement, index, attempt)) continue;
    if (testsConstants(*requirement)) return true;
    if (requirement->isEquation() && attempt.random.percent(isExponent ? 100 : 60)) return true;
  }
  return attempt.random.percent(isExponent ? 40 : 3);
}

FunctionHints hintsFor(const Draft& draft, std::size_t index, const Attempt& attempt) {
  const Unknown& unknown = attempt.blanks.unknowns()[index];
  FunctionHints hints{unknown.name, unknown.requiredHead, false, {}, {}};
  std::vector<Expr> others = draft.formulas;
  others[index] = core::symbol(unknown.name);
  const auto offer = [&](Expr e, std::vector<Expr>& list) {
    if (!e || e.isFree() || e == core::variable() || e.isCall(core::Builtin::List)) return;
    if (!core::contains(e, others[index])) list.push_back(e);
  };
  Locals locals = localsFor(attempt, others, 0);
  for (const Requirement* requirement : attempt.requirements) {
    if (!requirement->wanted || requirement->isEquation() || !isArgumentOf(*requirement, index, attempt)) continue;
    const std::string_view name = requirement->helperName();
    hints.polynomial |= name.starts_with("Poly") || name.starts_with("Linear") || name.starts_with("Quadratic");
    for (const Term& operand : requirement->term.operands) {
      offer(attempt.context.interpreter.evaluate(operand, locals), hints.kernels);
    }
  }
  for (const Pattern* part : attempt.blanks.parts()) {
    offer(attempt.blanks.spell(*part, others, draft.absent), hints.relatives);
  }
  addDialectKernels(attempt, hints.relatives, hints.kernels);
  return hints;
}

void leaveOut(const Pattern& pattern, const Blanks& blanks, Draft& draft) {
  if (pattern.kind == Pattern::Kind::Blank && pattern.whenAbsent != Pattern::WhenAbsent::Null) {
    draft.formulas[blanks.unknownOf(pattern.slot)] = pattern.whenAbsent == Pattern::WhenAbsent::Zero ? 0 : 1;
  }
  for (const Pattern& operand : pattern.operands) leaveOut(operand, blanks, draft);
}

// Whether the tests that concern this unknown alone hold, the equations aside.
bool suitsOwnTests(const Draft& draft, std::size_t index, const Attempt& attempt) {
  Locals locals = localsFor(attempt, draft.formulas, 0);
  const auto isOwn = [&](int slot) { return attempt.blanks.unknownOf(slot) == index; };
  return std::all_of(attempt.requirements.begin(), attempt.requirements.end(), [&](const Requirement* requirement) {
    const std::vector<int>& slots = requirement->slots;
    if (requirement->isEquation() || slots.empty() || !std::all_of(slots.begin(), slots.end(), isOwn)) return true;
    return isMet(attempt, *requirement, locals);
  });
}

// Solves e == 0 for a symbol of e other than `kept`, and puts the solution into every formula.
bool eliminate(Expr e, Expr kept, Draft& draft, const Attempt& attempt) {
  core::ExprVector found;
  core::collectParameters(e, found);
  std::vector<Expr> symbols(found.begin(), found.end());
  std::erase_if(symbols, [&](Expr symbol) { return symbol == kept || draft.find(symbol) == nullptr; });
  attempt.random.shuffle(symbols);
  // An exponent that is a formula in the coefficients can seldom meet a further condition.
  if (attempt.random.percent(80)) {
    std::stable_partition(symbols.begin(), symbols.end(), [&](Expr symbol) { return !draft.find(symbol)->isExponent; });
  }
  const std::optional<Solution> solution = solveForZero(e, symbols, attempt.random);
  if (!solution) return false;
  std::vector<Expr> formulas = draft.formulas;
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    if (!core::contains(formulas[i], solution->symbol)) continue;
    const bool wasConstant = formulas[i].isFree();
    formulas[i] = core::substitute(formulas[i], solution->symbol, solution->value);
    if (wasConstant && formulas[i].dependent() && attempt.blanks.unknowns()[i].free) return false;
    if (!wasConstant && solution->value.dependent()) return false;
    if (wasConstant) formulas[i] = core::simplify(formulas[i]);
  }
  draft.formulas = std::move(formulas);
  return true;
}

// An identity in x is solved at one value of x after another.
void solveEquation(std::size_t position, Draft& draft, const Attempt& attempt) {
  for (int point = 1; point <= kMostCoefficientsSolved; ++point) {
    const Expr residual = residualOf(attempt, draft.formulas, position);
    if (!residual || core::isZero(residual)) return;
    if (eliminate(residual, {}, draft, attempt) || residual.isFree()) return;
    if (!eliminate(core::substitute(residual, core::variable(), point), {}, draft, attempt)) return;
  }
}

// Makes a tested quantity such as (m+1)/n a parameter of its own, so that it can be drawn directly.
void makeParameterOfArgument(std::size_t position, Draft& draft, const Attempt& attempt) {
  Locals locals = localsFor(attempt, draft.formulas, position);
  const Expr quantity = attempt.context.interpreter.evaluate(attempt.requirements[position]->term.operands[0], locals);
  if (!quantity || quantity.isAtom() || quantity.dependent()) return;
  core::ExprVector symbols;
  core::collectParameters(quantity, symbols);
  Unknown role;
  role.isExponent = std::all_of(symbols.begin(), symbols.end(), [&](Expr symbol) {
    return draft.find(symbol) != nullptr && draft.find(symbol)->isExponent;
  });
  const Expr target = core::symbol("kq" + std::to_string(position));
  if (eliminate(quantity - target, target, draft, attempt)) draft.addParameters(target, role, attempt);
}

void drawFormula(Draft& draft, std::size_t index, const Attempt& attempt) {
  const Unknown& unknown = attempt.blanks.unknowns()[index];
  Expr& formula = draft.formulas[index];
  if (unknown.isHead) {
    formula = unknown.isDifferentiated ? core::symbol(unknown.name) : drawDialectHead(attempt);
    if (!formula) formula = drawHead(attempt.random);
  } else if (unknown.absentValue && attempt.random.percent(std::max(attempt.style.percentAbsent, 5U))) {
    formula = unknown.absentValue;
  } else if (startsAsSymbol(index, attempt)) {
    formula = core::symbol(unknown.name);
  } else {
    formula = drawFunction(hintsFor(draft, index, attempt), attempt.random);
  }
  if (unknown.isSequence) formula = core::list({formula});
}

}  // namespace

bool isGeneral(const Unknown& unknown) {
  const std::string& head = unknown.requiredHead;
  return unknown.isHead || (!unknown.free && head != "Integer" && head != "Rational" && head != "Symbol");
}

void redrawFormula(Draft& draft, std::size_t index, const Attempt& attempt) {
  drawFormula(draft, index, attempt);
  draft.addParameters(draft.formulas[index], attempt.blanks.unknowns()[index], attempt);
}

Draft firstDraft(const Attempt& attempt) {
  const std::vector<Unknown>& unknowns = attempt.blanks.unknowns();
  Draft draft;
  for (const Unknown& unknown : unknowns) draft.formulas.push_back(core::symbol(unknown.name));
  for (const Pattern* operand : attempt.blanks.optionalOperands()) {
    if (!attempt.random.percent(attempt.style.percentAbsent)) continue;
    draft.absent.push_back(operand);
    leaveOut(*operand, attempt.blanks, draft);
  }
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    if (!isGeneral(unknowns[i]) || draft.formulas[i].isNumber()) continue;
    for (int draws = 0; draws < kDrawsForGeneralBlank; ++draws) {
      drawFormula(draft, i, attempt);
      if (draft.formulas[i] == core::symbol(unknowns[i].name) && startsAsSymbol(i, attempt)) break;
      if (suitsOwnTests(draft, i, attempt)) break;
    }
  }
  // Lone symbols first: they may also occur inside a drawn function, which knows nothing of their role.
  for (const bool lone : {true, false}) {
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
      if (draft.formulas[i].isSymbol() == lone) draft.addParameters(draft.formulas[i], unknowns[i], attempt);
    }
  }
  for (std::size_t i = 0; i < attempt.requirements.size(); ++i) {
    if (attempt.requirements[i]->isEquation()) solveEquation(i, draft, attempt);
  }
  for (std::size_t i = 0; i < attempt.requirements.size(); ++i) {
    if (testsConstants(*attempt.requirements[i]) && attempt.random.percent(50)) {
      makeParameterOfArgument(i, draft, attempt);
    }
  }
  return draft;
}

}  // namespace integrum::compiler
