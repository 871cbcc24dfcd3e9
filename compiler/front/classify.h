// Tells what a statement defines, and splits it into patterns, conditions and result.
#pragma once

#include <optional>
#include <string>

#include "compiler/front/lower_clause.h"
#include "dsl/parser.h"

namespace integrum::compiler {

// It points into the statement.
struct ClassifiedStatement {
  std::string name;  // "Int" for a rule.
  dsl::Span nameSpan;
  std::string_view comment;
  ClauseSyntax clause;

  bool isRule() const { return name == "Int"; }
  int arity() const { return static_cast<int>(clause.patterns.size()); }
};

// Nothing if the statement is neither a rule nor a definition that is allowed.
std::optional<ClassifiedStatement> classify(const dsl::Statement& statement, const FileContext& context);

}  // namespace integrum::compiler
