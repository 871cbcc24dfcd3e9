// Named phases, which say in what order the files of one path are tried.
#pragma once

#include <map>
#include <span>
#include <string>
#include <utility>

#include "compiler/front/context.h"
#include "dsl/parser.h"

namespace integrum::compiler {

// `origin` tells apart the paths that are loaded together, each of which may have phases of its own.
class PhaseOrder {
 public:
  // Takes in the Phases[...] among a file's statements.
  void declare(std::span<const dsl::Statement* const> statements, int origin, const FileContext& context);
  // Of the Phase[...] among them: 0 for a file that names none, and negative for one that comes before such files.
  int rankOf(std::span<const dsl::Statement* const> statements, int origin, const FileContext& context) const;

 private:
  void declareList(const dsl::Syntax& list, int origin, const FileContext& context);
  int rankOfName(const dsl::Syntax& name, int origin, const FileContext& context) const;

  std::map<int, std::string> places_;                 // Of each origin's list.
  std::map<std::pair<std::string, int>, int> ranks_;  // By name and origin.
};

}  // namespace integrum::compiler
