// DeclareOperator[Name[u_, x_Symbol, ...], "Value" -> ...] and the same with "Check".
#include "compiler/front/classify.h"
#include "compiler/front/declare.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

// A formula of the operands, in which the numerical operators are known.
ClauseSyntax operatorFormula(const Syntax& signature, const Syntax& body) {
  ClauseSyntax clause;
  clause.patterns = furtherOperandsIn(signature);
  clause.patterns.insert(clause.patterns.begin(), &signature[0]);
  clause.variable = variableIn(signature).text;
  clause.result = &body;
  clause.span = body.span;
  clause.literalHeads = {"NIntegrate", "NLimit"};
  return clause;
}

void readEquation(const Syntax& signature, const Syntax& check, const FileContext& context,
                  OperatorDeclaration& declared) {
  if (!check.isCall("Function", 2) || !check[0].isSymbol() || !check[1].isCall("Equal", 2)) {
    return context.error(check.span, "a check has the form Function[result, left == right]");
  }
  Syntax result = dsl::makeAtom(Syntax::Kind::Blank, check[0].text, check[0].span);
  result.underscores = 1;
  Syntax sides = check[1];
  sides.text = "List";
  ClauseSyntax clause = operatorFormula(signature, sides);
  clause.patterns.push_back(&result);
  addFormula(declared.equation, declared.form.name + "_check", clause, context);
}

}  // namespace

std::optional<OperatorDeclaration> readOperatorSignature(const Syntax& statement, const FileContext& context) {
  const std::optional<OperatorForm> form = statement.operands.empty() ? std::nullopt : operatorFormOf(statement[0]);
  if (!form) {
    context.error(statement.headSpan,
                  "an operator is declared as Name[u_, x_Symbol, ...], Name[u_, x_Symbol -> p_, ...] "
                  "or Name[u_, {x_Symbol, ...}, ...]");
    return std::nullopt;
  }
  const Syntax& signature = statement[0];
  const bool isRangedIntegral = form->name == "Int" && form->arity == 2 && form->range == core::Builtin::List;
  std::vector<const Syntax*> parameters = furtherOperandsIn(signature);
  parameters.insert(parameters.begin(), {&signature[0], &variableIn(signature)});
  if (!(isRangedIntegral || canBeDeclared(signature, context)) || !areDistinctBlanks(parameters, context))
    return std::nullopt;
  return OperatorDeclaration{*form, {}};
}

void readOptions(const Syntax& statement, const FileContext& context, OperatorDeclaration& declared) {
  const Syntax& signature = statement[0];
  const Options options(statement, {"Value", "Check"}, context);
  declared.spellings = options.spellings(furtherOperandsIn(signature).size() + 2);
  const Syntax* value = options.find("Value");
  const Syntax* check = options.find("Check");
  if ((value == nullptr) == (check == nullptr)) {
    context.error(signature.span,
                  R"(an operator needs either a "Value" or a "Check", by which its rules are verified)");
  } else if (value != nullptr) {
    addFormula(declared.value, declared.form.name + "_value", operatorFormula(signature, *value), context);
  } else {
    readEquation(signature, *check, context, declared);
  }
}

}  // namespace integrum::compiler
