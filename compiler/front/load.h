// The compiler's front end: rule text in, a checked Program out.
#pragma once

#include <string>
#include <vector>

#include "compiler/ir/program.h"
#include "dsl/diagnostics.h"

namespace integrum::compiler {

// Faulty rules and clauses are reported and left out of the program.
struct LoadResult {
  Program program;
  dsl::Diagnostics diagnostics;
};

// A path is a rule file, a manifest, or a folder. Where it lies under a folder with a manifest, the definitions of
// that manifest's other files are visible too, but not their rules.
LoadResult loadProgram(const std::vector<std::string>& paths);

LoadResult loadProgramText(const std::string& name, const std::string& text);

// Parses the files and does no more.
dsl::Diagnostics checkSyntax(const std::vector<std::string>& paths);

}  // namespace integrum::compiler
