// Any bytes load as rule text without a crash or an exception, and each fault has a message and a place in the file.
#include <algorithm>

#include "compiler/front/load.h"
#include "tests/fuzz/target.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  const integrum::compiler::LoadResult loaded = integrum::compiler::loadProgramText("fuzz.m", text);
  const std::string report = loaded.diagnostics.render();
  const auto lines = 1 + std::count_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
  for (const integrum::dsl::Diagnostic& diagnostic : loaded.diagnostics.all()) {
    const auto [line, column] = diagnostic.position;
    const bool placed = line == 0 || (line > 0 && line <= lines && column > 0);
    if (diagnostic.message.empty() || !placed) integrum::test::reportFinding("a faulty diagnostic in\n" + report);
  }
  return 0;
}
