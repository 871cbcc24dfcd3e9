// Loads the project's rules, and replaces each result by 0.
#include "tools/bench/choosing_program.h"

#include <stdexcept>
#include <utility>

#include "compiler/front/load.h"

namespace integrum::bench {

compiler::Program loadChoosingProgram() {
  compiler::LoadResult loaded = compiler::loadProgram({INTEGRUM_RULES});
  if (loaded.diagnostics.hasErrors()) throw std::runtime_error(loaded.diagnostics.render());
  for (compiler::RuleFile& file : loaded.program.files) {
    for (compiler::Rule& rule : file.rules) rule.clause.result = {compiler::Term::Kind::Number, "0", -1, {}, {}};
  }
  return std::move(loaded.program);
}

}  // namespace integrum::bench
