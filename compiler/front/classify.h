// Tells what a statement defines, and splits it into patterns, conditions and result.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "compiler/front/lower_clause.h"
#include "dsl/parser.h"

namespace integrum::compiler {

// It points into the statement.
struct ClassifiedStatement {
  std::string name;
  dsl::Span nameSpan;
  std::string_view comment;
  ClauseSyntax clause;
  std::optional<OperatorForm> form;  // Of a declared operator's rule.

  bool isRule() const { return name == "Int" || form; }
  int arity() const { return static_cast<int>(clause.patterns.size()); }
};

// The form of `Name[u_, x_Symbol, ...]`, `Name[u_, {x_Symbol, ...}, ...]` or `Name[u_, x_Symbol -> p_, ...]`.
std::optional<OperatorForm> operatorFormOf(const dsl::Syntax& call);
// Of a call that has such a form: the variable's blank, and the operands other than the subject.
const dsl::Syntax& variableIn(const dsl::Syntax& call);
std::vector<const dsl::Syntax*> furtherOperandsIn(const dsl::Syntax& call);

// Nothing if the statement is neither a rule nor a definition that is allowed. `operators` are those that the file may
// give rules. A definition hides one of them, unless it is among the file's `ownDeclarations`.
std::optional<ClassifiedStatement> classify(const dsl::Statement& statement, std::span<const OperatorForm> operators,
                                            const std::map<std::string, std::string>& ownDeclarations,
                                            const FileContext& context);

}  // namespace integrum::compiler
