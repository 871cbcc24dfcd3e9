// Lowers one `Name[patterns] := result /; conditions`.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "compiler/front/assign_slots.h"
#include "compiler/front/context.h"
#include "compiler/ir/program.h"
#include "dsl/syntax.h"

namespace integrum::compiler {

struct ClauseSyntax {
  std::vector<const dsl::Syntax*> patterns;
  std::vector<const dsl::Syntax*> conditions;
  const dsl::Syntax* result = nullptr;
  std::string variable;  // The name of the variable of integration, if it has one here.
  dsl::Span span;
  // For the clause that a MatchQ becomes: the locals of its surroundings, which are further parameters.
  std::vector<NamedSlot> captured;
  std::set<std::string> freeNames;     // Blanks that need no FreeQ: those in an operator's further arguments.
  std::set<std::string> literalHeads;  // Such as NLimit in the value of an operator.
  bool isRule = false;
};

struct LoweredClause {
  Clause clause;
  std::vector<NamedSlot> names;
};

// Takes the `/; conditions` off the right of `syntax` and gives what is left.
const dsl::Syntax& stripConditions(const dsl::Syntax& syntax, std::vector<const dsl::Syntax*>& conditions);

// Nothing if the clause is faulty.
std::optional<LoweredClause> lowerClause(const ClauseSyntax& syntax, const FileContext& context);

}  // namespace integrum::compiler
