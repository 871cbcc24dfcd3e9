// rulec emit: writes the C++ sources of a rule set.
#include <cstdio>

#include "compiler/emit/emit.h"
#include "compiler/front/load.h"
#include "tools/rulec/commands.h"

namespace integrum::rulec {

int runEmit(const EmitOptions& options) {
  const std::string name = options.name.empty() ? compiler::kDefaultRuleSetName : options.name;
  if (!compiler::isRuleSetName(name)) {
    std::fprintf(stderr, "rulec: error: --name needs a C++ identifier that is not reserved, not '%s'\n", name.c_str());
    return kExitBadUsage;
  }
  const compiler::LoadResult loaded = compiler::loadProgram(options.paths, options.dialect);
  std::fputs(loaded.diagnostics.render().c_str(), stderr);
  if (loaded.diagnostics.hasErrors()) return kExitFaultyRule;
  compiler::writeGeneratedFiles(compiler::emitProgram(loaded.program, name), options.outputDirectory);
  return kExitOk;
}

}  // namespace integrum::rulec
