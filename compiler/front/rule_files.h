// Turns the paths on a command line into rule files, in order of priority, and reads them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/ir/program.h"
#include "dsl/diagnostics.h"

namespace integrum::compiler {

struct RulePath {
  std::string path;
  std::string name;  // As RuleFile::name.
  int origin = -1;   // Which of the given paths led to it.
};

struct RulePaths {
  std::vector<RulePath> requested;
  std::vector<RulePath> neighbours;  // The other files of the enclosing manifests, which lend their definitions.
};

RulePaths findRuleFiles(const std::vector<std::string>& paths, dsl::Diagnostics& diagnostics,
                        Dialect dialect = Dialect::None);

std::optional<dsl::Source> readSource(const std::string& path, dsl::Diagnostics& diagnostics);
std::optional<dsl::Source> decodeSource(const std::string& path, std::string_view bytes, dsl::Diagnostics& diagnostics);

}  // namespace integrum::compiler
