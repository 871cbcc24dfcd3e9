// Checks the left side of each statement.
#include "compiler/front/classify.h"

#include <llvm/ADT/STLExtras.h>

#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

bool isSymbolBlank(const Syntax& syntax) {
  return syntax.isBlank() && syntax.underscores == 1 && !syntax.operands.empty() && syntax[0].text == "Symbol";
}

bool canNameVariable(const Syntax& syntax) {
  if (!syntax.isBlank() || syntax.text.empty() || syntax.underscores != 1 || syntax.optional) return false;
  return syntax.operands.empty() || isSymbolBlank(syntax);
}

// In a definition `x` is the variable, unless a blank other than the parameter `x_Symbol` claims the name.
std::string variableOfDefinition(const Syntax& left) {
  if (llvm::any_of(left.operands,
                   [](const Syntax& parameter) { return isSymbolBlank(parameter) && parameter.text == "x"; })) {
    return "x";
  }
  bool claimed = false;
  dsl::forEachNode(left, [&](const Syntax& node) { claimed = claimed || (node.isBlank() && node.text == "x"); });
  return claimed ? "" : "x";
}

// The compiler reads FreeQ itself, and an operator has no other name by which to reach its helper.
bool isPartOfLanguage(const core::Helper& helper) {
  return helper.name == "FreeQ" || !helper.usage.starts_with(helper.name);
}

// Any other helper gives way to a definition, so that adding a helper breaks nobody's rule file.
bool isDefinable(const std::string& name, int arity) {
  const int helper = core::findHelper(name, arity);
  if (helper >= 0 && isPartOfLanguage(core::helperTable()[helper])) return false;
  return !isLanguageForm(name) && !isReservedName(name);
}

void readOperatorRule(const Syntax& left, ClauseSyntax& clause) {
  clause.patterns.push_back(&left);
  clause.variable = variableIn(left).text;
  for (const Syntax* operand : furtherOperandsIn(left)) {
    dsl::forEachNode(*operand, [&](const Syntax& node) {
      if (node.isBlank()) clause.freeNames.insert(node.text);
    });
  }
}

}  // namespace

std::optional<OperatorForm> operatorFormOf(const Syntax& call) {
  if (!call.isCall() || call.operands.size() < 2) return std::nullopt;
  const bool hasRange = call[1].isCall("Rule", 2) || (call[1].isCall("List") && !call[1].operands.empty());
  if (!canNameVariable(hasRange ? call[1][0] : call[1])) return std::nullopt;
  if (!hasRange) return OperatorForm{call.text, call.operands.size()};
  return OperatorForm{call.text, call.operands.size(), core::findBuiltin(call[1].text), call[1].operands.size()};
}

const Syntax& variableIn(const Syntax& call) { return call[1].isBlank() ? call[1] : call[1][0]; }

std::vector<const Syntax*> furtherOperandsIn(const Syntax& call) {
  std::vector<const Syntax*> operands;
  for (std::size_t i = 1; call[1].isCall() && i < call[1].operands.size(); ++i) operands.push_back(&call[1][i]);
  for (std::size_t i = 2; i < call.operands.size(); ++i) operands.push_back(&call[i]);
  return operands;
}

std::optional<ClassifiedStatement> classify(const dsl::Statement& statement, std::span<const OperatorForm> operators,
                                            const std::map<std::string, std::string>& ownDeclarations,
                                            const FileContext& context) {
  const auto reject = [&](dsl::Span span, std::string message) {
    context.error(span, std::move(message));
    return std::nullopt;
  };
  const Syntax& whole = statement.syntax;
  if (!whole.isCall("SetDelayed", 2) && !whole.isCall("Set", 2)) {
    return reject(whole.span,
                  "expected a definition, Name[patterns] := result; to continue the one above, indent this line");
  }
  ClassifiedStatement classified;
  ClauseSyntax& clause = classified.clause;
  const Syntax& left = stripConditions(whole[0], clause.conditions);
  clause.result = &stripConditions(whole[1], clause.conditions);
  clause.span = whole.span;
  classified.name = left.text;
  classified.nameSpan = left.headSpan;
  classified.comment = statement.comment;

  const bool isConstant = left.isSymbol() && left.text.starts_with('$');
  if (!isConstant && (!left.isCall() || left.isCall("Times") || left.isCall("Plus"))) {
    return reject(left.span, "the left side must be Name[patterns] or $Name");
  }
  if (!isConstant && whole.text == "Set") return reject(whole.headSpan, "define a rule or a function with :=, not =");
  if (const std::optional<OperatorForm> form = operatorFormOf(left); form && llvm::is_contained(operators, *form)) {
    classified.form = form;
    readOperatorRule(left, clause);
    return classified;
  }
  if (left.text != "Int" && ownDeclarations.contains(left.text) &&
      llvm::any_of(operators, [&](const OperatorForm& form) { return form.name == left.text; })) {
    return reject(left.span, "no declaration of the operator " + inQuotes(left.text) + " has this form");
  }
  if (classified.isRule()) {
    if (left.operands.size() != 2 || !canNameVariable(left[1])) {
      return reject(left.operands.size() == 2 ? left[1].span : left.span, "a rule has the form Int[pattern, x_Symbol]");
    }
    clause.patterns.push_back(&left[0]);
    clause.isRule = true;
    clause.variable = left[1].text;
    return classified;
  }
  for (const Syntax& parameter : left.operands) {
    if (parameter.isBlank() && parameter.underscores == 2) {
      return reject(parameter.span,
                    "a definition has a fixed number of parameters, so BlankSequence (__) cannot be one; "
                    "pass a list");
    }
    clause.patterns.push_back(&parameter);
  }
  clause.variable = variableOfDefinition(left);
  const bool addsArity = context.reading == Reading::Library && !builtinTakes(left.text, classified.arity());
  if (!addsArity && !isDefinable(left.text, classified.arity())) {
    return reject(left.headSpan, inQuotes(left.text) + " is built in, and cannot be redefined");
  }
  return classified;
}

}  // namespace integrum::compiler
