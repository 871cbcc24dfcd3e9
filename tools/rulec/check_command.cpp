// rulec check: reports every fault in rule text.
#include <cstdio>

#include "compiler/front/load.h"
#include "tools/rulec/commands.h"
#include "tools/rulec/report.h"

namespace integrum::rulec {

int runCheck(const CheckOptions& options) {
  Report report("check", options.reports);
  const compiler::LoadResult loaded =
      options.syntaxOnly ? compiler::LoadResult{{}, compiler::checkSyntax(options.paths, options.dialect)}
                         : compiler::loadProgram(options.paths, options.dialect);
  report.addLoading(loaded);
  std::size_t rules = 0;
  for (const compiler::RuleFile& file : loaded.program.files) {
    rules += file.rules.size();
    for (const compiler::Rule& rule : file.rules) report.add({rule.name, file.pathOf(rule), rule.clause.location.line});
  }
  const std::string loading =
      options.dialect != compiler::Dialect::None
          ? report.summary() + "; "
          : counted(rules, "rule") + " in " + counted(loaded.program.files.size(), "file") + ": ";
  std::fputs(loaded.diagnostics.render().c_str(), stderr);
  std::fprintf(report.text(), "%s%s, %s\n", options.syntaxOnly ? "" : loading.c_str(),
               counted(loaded.diagnostics.errorCount(), "error").c_str(),
               counted(loaded.diagnostics.warningCount(), "warning").c_str());
  return report.finish() ? kExitOk : kExitFaultyRule;
}

}  // namespace integrum::rulec
