// A coefficient is a plain blank that multiplies a power of the variable, or is added to such a term.
#include "compiler/front/check_coefficients.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace integrum::compiler {
namespace {

bool isVariablePower(const Pattern& pattern) {
  return (pattern.kind == Pattern::Kind::Power ? pattern.operands[0] : pattern).kind == Pattern::Kind::Variable;
}

bool isMonomialPattern(const Pattern& pattern) {
  return isVariablePower(pattern) ||
         (pattern.kind == Pattern::Kind::Product && llvm::any_of(pattern.operands, isVariablePower));
}

void collectUncovered(const Pattern& pattern, const Clause& clause, std::set<std::string>& names) {
  const bool flat = pattern.kind == Pattern::Kind::Sum || pattern.kind == Pattern::Kind::Product;
  const bool holdsCoefficients = flat && llvm::any_of(pattern.operands, isMonomialPattern);
  for (const Pattern& operand : pattern.operands) {
    if (holdsCoefficients && operand.kind == Pattern::Kind::Blank && !operand.free && operand.text.empty()) {
      names.insert(clause.localNames[operand.slot]);
    }
    collectUncovered(operand, clause, names);
  }
}

// u, v, w and z, with or without digits, and capitalised names such as Px.
bool namesAnyExpression(const std::string& name) {
  if (name[0] >= 'A' && name[0] <= 'Z') return true;
  return std::string_view("uvwz").find(name[0]) != std::string_view::npos &&
         name.find_first_not_of("0123456789", 1) == std::string::npos;
}

bool holdsOnlyOfConstants(std::string_view predicate) {
  constexpr std::string_view kNames[] = {"IntegerQ", "IntegersQ", "RationalQ", "FractionQ", "NumberQ", "NumericQ",
                                         "EvenQ",    "OddQ",      "IGtQ",      "IGeQ",      "ILtQ",    "ILeQ",
                                         "GtQ",      "GeQ",       "LtQ",       "LeQ"};
  return llvm::is_contained(kNames, predicate);
}

// Whether some predicate looks at the slot together with the variable, or shows it to be a constant.
bool isTestedSlot(const Term& term, int slot) {
  const auto isSlot = [&](const Term& operand) { return operand.kind == Term::Kind::Local && operand.index == slot; };
  const auto mentions = [&](const Term& operand) {
    return isSlot(operand) ||
           (operand.kind == Term::Kind::Call && operand.text == "List" && llvm::any_of(operand.operands, isSlot));
  };
  const auto isVariable = [](const Term& operand) { return operand.kind == Term::Kind::Variable; };
  const bool isPredicate =
      (term.kind == Term::Kind::Helper || term.kind == Term::Kind::Defined) && term.text.ends_with('Q');
  if (isPredicate && llvm::any_of(term.operands, mentions) &&
      (holdsOnlyOfConstants(term.text) || llvm::any_of(term.operands, isVariable))) {
    return true;
  }
  return llvm::any_of(term.operands, [&](const Term& operand) { return isTestedSlot(operand, slot); });
}

}  // namespace

void checkCoefficients(const LoweredClause& rule, const std::string& variable, const FileContext& context) {
  const Clause& clause = rule.clause;
  std::set<std::string> uncovered;
  collectUncovered(clause.patterns[0], clause, uncovered);
  for (const NamedSlot& named : rule.names) {
    if (!uncovered.contains(named.name) || namesAnyExpression(named.name)) continue;
    const auto tests = [&](const Term& term) { return isTestedSlot(term, named.slot); };
    if (llvm::any_of(clause.conditions, tests) || tests(clause.result)) continue;
    context.diagnostics.warning(
        context.source, named.span,
        "no FreeQ covers the coefficient " + inQuotes(named.name) + ", so it may hold " + variable);
  }
}

}  // namespace integrum::compiler
