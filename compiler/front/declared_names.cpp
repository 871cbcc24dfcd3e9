// Keeps one declaration for each form of a name, among the files that came by one path.
#include "compiler/front/declared_names.h"

namespace integrum::compiler {

DeclaredNames::DeclaredNames(Program& program, FunctionTable& publicNames) : program_(program) {
  publicNames.addHead("O", 1);  // The bound of a series, which a definition may build for it.
  if (program.prelude == nullptr) return;
  for (const FunctionDeclaration& function : program.prelude->functions) {
    publicNames.addHead(function.name, static_cast<int>(function.parameters.size()));
  }
  for (const OperatorDeclaration& declared : program.prelude->operators) {
    operators_.push_back(declared.form);
    publicNames.addHead(declared.form.name, static_cast<int>(declared.form.arity));
  }
}

void DeclaredNames::readSignature(const dsl::Syntax& statement, int origin, const FileContext& context) {
  if (statement.isCall("DeclareFunction")) {
    std::optional<FunctionDeclaration> function = readFunctionSignature(statement, context);
    if (!function || !claim({function->name, function->parameters.size()}, false, statement[0], origin, context))
      return;
    indices_[&statement] = program_.functions.size();
    program_.functions.push_back(std::move(*function));
    return;
  }
  std::optional<OperatorDeclaration> declared = readOperatorSignature(statement, context);
  if (!declared || !claim(declared->form, true, statement[0], origin, context)) return;
  indices_[&statement] = program_.operators.size();
  operators_.push_back(declared->form);
  program_.operators.push_back(std::move(*declared));
}

void DeclaredNames::readOptions(const dsl::Syntax& statement, const FileContext& context) {
  const auto index = indices_.find(&statement);
  if (index == indices_.end()) return;
  if (statement.isCall("DeclareFunction")) {
    compiler::readOptions(statement, context, program_.functions[index->second]);
  } else {
    compiler::readOptions(statement, context, program_.operators[index->second]);
  }
}

bool DeclaredNames::claim(const OperatorForm& form, bool isOperator, const dsl::Syntax& signature, int origin,
                          const FileContext& context) {
  for (const auto& [earlier, claim] : claims_[origin]) {
    if (earlier.name != form.name || (earlier != form && claim.isOperator == isOperator)) continue;
    context.error(signature.headSpan, inQuotes(form.name) + " is already declared at " + claim.place);
    return false;
  }
  const std::string place = context.placeOf(signature.headSpan);
  claims_[origin].emplace(form, Claim{place, isOperator});
  byOrigin_[origin].emplace(form.name, place);
  context.functions.addHead(form.name, static_cast<int>(form.arity));
  return true;
}

}  // namespace integrum::compiler
