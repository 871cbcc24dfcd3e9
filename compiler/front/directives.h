// Reads the statements of a file that define no clause: package lines, phases and declarations.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "dsl/parser.h"

namespace integrum::compiler {

// The statements of one file by kind. It points into them.
struct SortedStatements {
  std::vector<const dsl::Statement*> clauses;  // And whatever is of no known kind.
  std::vector<const dsl::Statement*> records;
  std::vector<const dsl::Statement*> declarations;  // Of functions and operators.
  std::vector<const dsl::Statement*> phases;        // Phases[...] and Phase[...].
  // Defined only between Begin["`Private`"] and End[], and given no usage message outside.
  std::set<std::string> privateNames;
};

SortedStatements sortStatements(const std::vector<dsl::Statement>& statements, const dsl::Source& source,
                                dsl::Diagnostics& diagnostics);

}  // namespace integrum::compiler
