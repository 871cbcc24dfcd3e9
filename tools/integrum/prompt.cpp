// The interactive prompt, with libedit's line editing and history.
#include <editline/readline.h>

#include <atomic>
#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "tools/integrum/line_reader.h"
#include "tools/integrum/modes.h"
#include "tools/integrum/prompt_commands.h"

namespace integrum::command {
namespace {

constexpr int kHistoryLines = 1000;

std::atomic<bool> interruptSeen = false;

// Without SA_RESTART, so that Ctrl-C also drops the line being edited.
void catchInterrupts() {
  struct sigaction action {};
  action.sa_handler = [](int) { interruptSeen = true; };
  sigaction(SIGINT, &action, nullptr);
}

// Empty if history is not to be kept.
std::string historyPath() {
  if (const char* path = std::getenv("INTEGRUM_HISTORY")) return path;
  const char* home = std::getenv("HOME");
  return home == nullptr ? "" : std::string(home) + "/.integrum_history";
}

std::string trimmed(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t");
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}

}  // namespace

int runPrompt(const Options& options) {
  // Line editing needs UTF-8 for pasted characters, whatever the environment says.
  std::setlocale(LC_CTYPE, "");
  if (MB_CUR_MAX == 1) std::setlocale(LC_CTYPE, "C.UTF-8");
  catchInterrupts();
  const std::string history = historyPath();
  using_history();
  stifle_history(kHistoryLines);
  if (!history.empty()) read_history(history.c_str());
  std::printf("Integrum %s. Type an integrand, help, or quit.\n", version());

  Options current = options;
  current.atPrompt = true;
  for (;;) {
    interruptSeen = false;
    const std::unique_ptr<char, void (*)(void*)> typed(readline("integrum> "), std::free);
    if (!typed) {
      std::putchar('\n');
      if (interruptSeen) continue;
      return kExitSolved;
    }
    const std::string line = trimmed(typed.get());
    if (isBlank(line)) continue;
    const Typed kind = obey(line, current);
    if (kind == Typed::Quit) return kExitSolved;
    add_history(line.c_str());
    if (!history.empty()) write_history(history.c_str());
    if (kind == Typed::Integrand) runOne(line, current, [] { return interruptSeen.load(); });
  }
}

}  // namespace integrum::command
