// The integrum command.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>

#include "tools/integrum/allocation.h"
#include "tools/integrum/modes.h"
#include "tools/integrum/pipeline.h"

namespace integrum::command {
namespace {

int runCommand(int argc, char** argv) {
  throwWhenOutOfMemory();
  exitWhenOutOfMemory(kExitLimit);
  Options options;
  if (const std::optional<int> exitCode = parseOptions(argc, argv, options)) return *exitCode;
  if (!options.argument) return isatty(STDIN_FILENO) != 0 ? runPrompt(options) : runLines("-", options);
  return options.batch ? runLines(*options.argument, options) : runOne(*options.argument, options);
}

}  // namespace
}  // namespace integrum::command

int main(int argc, char** argv) {
  int exitCode = integrum::command::kExitLimit;
  try {
    exitCode = integrum::command::runCommand(argc, argv);
  } catch (const std::bad_alloc&) {
    std::fputs("integrum: error: out of memory\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "integrum: error: %s\n", error.what());
  }
  std::fflush(stdout);
#ifdef INTEGRUM_CHECK_LEAKS
  // The search for leaks runs at exit.
  if (!integrum::command::anyWorkerLeftBehind()) return exitCode;
#endif
  // A stuck worker may still use static objects, and tearing down the shared libraries is a twentieth of a short run.
  std::_Exit(exitCode);
}
