// rulec list: one tab-separated line a rule, with its name, place, method and references.
#include <cstdio>

#include "compiler/front/load.h"
#include "tools/rulec/commands.h"

namespace integrum::rulec {

int runList(const ListOptions& options) {
  const compiler::LoadResult loaded = compiler::loadProgram(options.paths, options.dialect);
  std::fputs(loaded.diagnostics.render().c_str(), stderr);
  for (const compiler::RuleFile& file : loaded.program.files) {
    for (const compiler::Rule& rule : file.rules) {
      std::string references;
      for (const std::string& reference : rule.references) references += (references.empty() ? "" : ", ") + reference;
      std::printf("%s\t%s:%d\t%s\t%s\n", rule.name.c_str(), file.pathOf(rule).c_str(), rule.clause.location.line,
                  rule.method.c_str(), references.c_str());
    }
  }
  return loaded.diagnostics.hasErrors() ? kExitFaultyRule : kExitOk;
}

}  // namespace integrum::rulec
