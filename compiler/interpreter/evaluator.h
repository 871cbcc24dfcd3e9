// Evaluates conditions and results, and so applies a clause.
#pragma once

#include <span>
#include <vector>

#include "compiler/interpreter/prepared.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::compiler {

// A null value means that the binding is rejected.
class Evaluator {
 public:
  // `rejection`, if given, is pointed at the term of the clause that last rejected a binding.
  Evaluator(std::span<const PreparedDefinition> definitions, core::Expr* locals, const Term** rejection = nullptr)
      : definitions_(definitions), locals_(locals), rejection_(rejection) {}

  core::Expr evaluate(const PreparedTerm& term) const;  // May throw core::Undefined.

 private:
  core::Expr evaluateStrict(const PreparedTerm& term) const;
  core::Expr evaluateControl(const PreparedTerm& term) const;
  core::Expr evaluateLoop(const PreparedTerm& term) const;
  core::Expr reject(const PreparedTerm& term) const;

  std::span<const PreparedDefinition> definitions_;
  core::Expr* locals_;
  const Term** rejection_;
};

// The result for the first binding that is not rejected, or null. `locals`, if given, gets that binding.
core::Expr runClause(const PreparedClause& clause, core::ExprSpan arguments,
                     std::span<const PreparedDefinition> definitions, std::vector<core::Expr>* locals = nullptr);

// The value of the first clause that applies. If none does: False for a predicate, and otherwise null.
core::Expr runDefinition(const PreparedDefinition& definition, core::ExprSpan arguments,
                         std::span<const PreparedDefinition> definitions);

}  // namespace integrum::compiler
