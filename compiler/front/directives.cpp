// Follows Begin and End through a file, as the Wolfram Language follows its contexts.
#include "compiler/front/directives.h"

#include <llvm/ADT/STLExtras.h>

#include "compiler/front/lower_clause.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

// These manage a running kernel, which rule text has not.
bool isPassedOver(const Syntax& statement) {
  constexpr std::string_view kNames[] = {"BeginPackage", "EndPackage", "Clear", "ClearAll", "Protect", "Unprotect"};
  return statement.isCall() && llvm::is_contained(kNames, statement.text);
}

// Null if it introduces none.
const std::string* nameIntroducedBy(const Syntax& statement) {
  if (statement.operands.empty()) return nullptr;
  if (statement.isCall("Record")) return &statement[0].text;
  if (!statement.isCall("SetDelayed") && !statement.isCall("Set")) return nullptr;
  std::vector<const Syntax*> conditions;
  return &stripConditions(statement[0], conditions).text;
}

}  // namespace

SortedStatements sortStatements(const std::vector<dsl::Statement>& statements, const dsl::Source& source,
                                dsl::Diagnostics& diagnostics) {
  SortedStatements sorted;
  std::vector<bool> privateContexts;
  std::set<std::string> publicNames;
  for (const dsl::Statement& statement : statements) {
    const Syntax& syntax = statement.syntax;
    if (syntax.isCall("Begin")) {
      const bool named = syntax.operands.size() == 1 && syntax[0].kind == Syntax::Kind::String;
      if (!named) diagnostics.error(source, syntax.span, "Begin takes a context, as in Begin[\"`Private`\"]");
      privateContexts.push_back(named && syntax[0].text.ends_with("Private`"));
    } else if (syntax.isCall("End", 0)) {
      if (privateContexts.empty()) {
        diagnostics.error(source, syntax.span, "End[] has no Begin[...] before it");
      } else {
        privateContexts.pop_back();
      }
    } else if (syntax.isCall("MessageName", 1)) {
      if (!llvm::is_contained(privateContexts, true)) publicNames.insert(syntax[0].text);
    } else if (syntax.isCall("Phase") || syntax.isCall("Phases")) {
      sorted.phases.push_back(&statement);
    } else if (syntax.isCall("DeclareFunction") || syntax.isCall("DeclareOperator")) {
      sorted.declarations.push_back(&statement);
    } else if (!isPassedOver(syntax)) {
      (syntax.isCall("Record") ? sorted.records : sorted.clauses).push_back(&statement);
      if (const std::string* name = nameIntroducedBy(syntax)) {
        (llvm::is_contained(privateContexts, true) ? sorted.privateNames : publicNames).insert(*name);
      }
    }
  }
  for (const std::string& name : publicNames) sorted.privateNames.erase(name);
  return sorted;
}

}  // namespace integrum::compiler
