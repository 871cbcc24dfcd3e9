// The reference meaning of rule text: tries the rules one by one, with no C++ build.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/ir/program.h"
#include "runtime/engine/rule_set.h"

namespace integrum::compiler {

// One value for each of a clause's localNames; null where nothing is bound.
using Locals = std::vector<core::Expr>;

struct Application {
  Locals locals;
  core::Expr result;
};

// Immutable and re-entrant: threads may share one, each with its own arena. The program must outlive it.
// Methods throw LimitReached, but never Undefined, which only rejects a binding.
class Interpreter final : public core::RuleSet {
 public:
  explicit Interpreter(const Program& program);
  ~Interpreter();
  Interpreter(const Interpreter&) = delete;
  Interpreter& operator=(const Interpreter&) = delete;

  core::Rewrite apply(core::Expr integrand) const override;
  core::Rewrite applyOperator(core::Expr call) const override;
  // The program's own, then those of its prelude.
  void addDeclarations(std::vector<core::Declarations>& all) const override;

  // By Program::preparation and Program::activation.
  core::Expr prepared(core::Expr integrand) const;
  core::Expr activated(core::Expr e) const;

  // Rules are numbered through all files, in order of priority.
  std::span<const core::RuleInfo> rules() const override;
  const Rule& rule(std::size_t index) const;
  std::optional<std::size_t> findRule(std::string_view name) const;

  // The first binding of one rule that is not rejected.
  std::optional<Application> applyRule(std::size_t index, core::Expr integrand) const;

  // As `bindings`, with no need to prepare the pattern again.
  std::vector<Locals> bindingsOfRule(std::size_t index, core::Expr integrand) const;

  // Lines that say where the rule's pattern failed, or for each binding which condition did.
  std::string explain(std::size_t index, core::Expr integrand) const;

  // The clauses and terms below need not belong to the program, but call its definitions.

  std::optional<Application> applyClause(const Clause& clause, core::ExprSpan arguments) const;

  // Every binding of the patterns, in the order in which they are tried; conditions are not looked at.
  static std::vector<Locals> bindings(const Clause& clause, core::ExprSpan arguments);

  // Null if rejected. `locals` has room for all of the clause's locals, and assignments change it.
  core::Expr evaluate(const Term& term, std::span<core::Expr> locals) const;

 private:
  struct Prepared;
  std::unique_ptr<const Prepared> prepared_;
};

}  // namespace integrum::compiler
