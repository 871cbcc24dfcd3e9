// Clauses with their constants parsed and their operands sorted by role, so that an attempt repeats neither.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "compiler/ir/fraction.h"
#include "compiler/ir/program.h"
#include "runtime/expr/expr.h"

namespace integrum::compiler {

// A number or a symbol that belongs to no arena.
class Literal {
 public:
  Literal() = default;
  static Literal number(std::string_view text);
  static Literal symbol(std::string_view name);

  core::Expr value() const { return shared_ ? shared_ : build(); }
  bool equals(core::Expr e) const {
    if (!fraction_) return e == value();
    return e.isSmall() && e.smallNumerator() == fraction_->top && e.smallDenominator() == fraction_->bottom;
  }

 private:
  core::Expr build() const;

  core::Expr shared_;  // If the runtime has a static node for it.
  std::optional<SmallFraction> fraction_;
  std::string_view text_;
  bool isNumber_ = false;
};

struct PreparedPattern {
  // Plain blanks of a sum or product that share operands.
  struct BlankClass {
    std::vector<int> slots;
    std::uint64_t optional = 0;  // A bit for each.
  };
  struct Default {
    int slot;
    core::Expr value;
  };

  explicit PreparedPattern(const Pattern& pattern);

  const Pattern* source;
  Pattern::Kind kind;
  Literal literal;                        // Also the head that a blank requires.
  std::vector<PreparedPattern> operands;  // Of a sum or product, only the parts.
  BlankClass freeBlanks;
  BlankClass otherBlanks;
  std::size_t fewestOperands = 0;
  bool missable = false;
  std::vector<Default> whenMissing;
};

struct PreparedTerm {
  explicit PreparedTerm(const Term& term);

  const Term* source;
  Term::Kind kind;
  int index;
  Literal literal;  // Also the head of a call.
  std::vector<PreparedTerm> operands;
};

struct PreparedClause {
  explicit PreparedClause(const Clause& clause);

  const Clause* source;
  std::vector<PreparedPattern> patterns;
  std::vector<PreparedTerm> conditions;
  PreparedTerm result;
};

struct PreparedDefinition {
  explicit PreparedDefinition(const Definition& definition);

  std::string_view name;
  std::vector<PreparedClause> clauses;
};

}  // namespace integrum::compiler
