// rulec check: reports every fault in rule text.
#include <cstdio>

#include "compiler/front/load.h"
#include "tools/rulec/commands.h"

namespace integrum::rulec {
namespace {

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

int reportCheck(const std::string& loaded, const dsl::Diagnostics& diagnostics) {
  std::fputs(diagnostics.render().c_str(), stderr);
  std::printf("%s%s, %s\n", loaded.c_str(), counted(diagnostics.errorCount(), "error").c_str(),
              counted(diagnostics.warningCount(), "warning").c_str());
  return diagnostics.hasErrors() ? kExitFaultyRule : kExitOk;
}

}  // namespace

int runCheck(const CheckOptions& options) {
  if (options.syntaxOnly) return reportCheck("", compiler::checkSyntax(options.paths));
  const compiler::LoadResult loaded = compiler::loadProgram(options.paths);
  std::size_t rules = 0;
  for (const compiler::RuleFile& file : loaded.program.files) rules += file.rules.size();
  return reportCheck(counted(rules, "rule") + " in " + counted(loaded.program.files.size(), "file") + ": ",
                     loaded.diagnostics);
}

}  // namespace integrum::rulec
