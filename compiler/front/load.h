// The compiler's front end: rule text in, a checked Program out.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "compiler/ir/program.h"
#include "dsl/diagnostics.h"

namespace integrum::compiler {

// Faulty rules and clauses are reported and left out of the program.
struct LoadResult {
  Program program;
  dsl::Diagnostics diagnostics;
  std::set<std::string> skipped{};  // The names of the faulty rules.
  // In a dialect: the rules that a later one has replaced, and those of the program that can never be chosen.
  int replaced = 0;
  int shadowed = 0;
};

// A path is a rule file, a manifest, or a folder. Where it lies under a folder with a manifest, the definitions of
// that manifest's other files are visible too, but not their rules.
LoadResult loadProgram(const std::vector<std::string>& paths, Dialect dialect = Dialect::None);

LoadResult loadProgramText(const std::string& name, const std::string& text, Dialect dialect = Dialect::None);

// Parses the files and does no more.
dsl::Diagnostics checkSyntax(const std::vector<std::string>& paths, Dialect dialect = Dialect::None);

}  // namespace integrum::compiler
