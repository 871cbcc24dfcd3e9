// rulec helpers: the helper table as Markdown.
#include <cstdio>

#include "runtime/helpers/table.h"
#include "tools/rulec/commands.h"

namespace integrum::rulec {
namespace {

std::string tableCell(std::string_view text) {
  std::string cell;
  for (const char c : text) {
    if (c == '|') cell += '\\';
    cell += c;
  }
  return cell;
}

}  // namespace

int runHelpers() {
  std::puts("# Helpers\n\nWhat rule text can call, as `rulec helpers` prints it from runtime/helpers/helpers.def.\n");
  std::puts("| helper | meaning |\n| --- | --- |");
  for (const core::Helper& helper : core::helperTable()) {
    std::printf("| `%s` | %s |\n", tableCell(helper.usage).c_str(), tableCell(helper.meaning).c_str());
  }
  return kExitOk;
}

}  // namespace integrum::rulec
