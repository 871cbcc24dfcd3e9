// The interactive prompt, with libedit's line editing and history.
#include <editline/readline.h>

#include <atomic>
#include <charconv>
#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "tools/integrum/line_reader.h"
#include "tools/integrum/modes.h"

namespace integrum::command {
namespace {

constexpr int kHistoryLines = 1000;
constexpr const char* kPromptHelp =
    R"(Type an integrand, such as x/(1+x^2), sqrt(1-x**2), Int[a*t^2, t] or Int[x^2, {x, 0, 1}].
  steps    show or hide derivations
  verify   check answers numerically, or stop checking
  real     give answers for the real line, or for the complex plane
  cases    add the special values of parameters, or leave them out
  pv       give principal values at poles, or report the divergence
  digits   set those of decimal values, as in: digits 30
  assume   add conditions, as in: assume a > 0; alone, list them
  forget   drop all conditions
  quit     leave; so does Ctrl-D
Ctrl-C stops a long integration.
)";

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

void toggle(bool& option, const char* name) {
  option = !option;
  std::printf("%s %s\n", name, option ? "on" : "off");
}

void addAssumption(const std::string& conditions, Options& options) {
  if (!conditions.empty()) options.assumptions.push_back(conditions);
  if (const std::string fault = faultOfAssumptions(options.assumptions); !fault.empty()) {
    std::fprintf(stderr, "integrum: error: %s\n", fault.c_str());
    options.assumptions.pop_back();
    return;
  }
  std::string all;
  for (const std::string& assumption : options.assumptions) all += (all.empty() ? "" : ", ") + assumption;
  std::printf("assuming %s\n", all.empty() ? "nothing" : all.c_str());
}

void setDigits(const std::string& text, Options& options) {
  int digits = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), digits).ptr != text.data() + text.size()) digits = 0;
  try {
    Context().setDigits(digits);
    options.digits = digits;
    std::printf("digits %d\n", digits);
  } catch (const Error& error) {
    std::fprintf(stderr, "integrum: error: %s\n", error.what());
  }
}

void obey(const std::string& line, Options& options) {
  if (line == "help" || line == "?") {
    std::fputs(kPromptHelp, stdout);
  } else if (line == "steps") {
    toggle(options.steps, "steps");
  } else if (line == "verify") {
    toggle(options.verify, "verify");
  } else if (line == "real") {
    toggle(options.real, "real");
  } else if (line == "cases") {
    toggle(options.cases, "cases");
  } else if (line == "pv") {
    toggle(options.principalValue, "pv");
  } else if (line == "digits" || line.starts_with("digits ")) {
    setDigits(trimmed(line.substr(std::string_view("digits").size())), options);
  } else if (line == "assume" || line.starts_with("assume ")) {
    addAssumption(trimmed(line.substr(std::string_view("assume").size())), options);
  } else if (line == "forget") {
    options.assumptions.clear();
    addAssumption("", options);
  } else {
    runOne(line, options, [] { return interruptSeen.load(); });
  }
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

  for (Options current = options;;) {
    interruptSeen = false;
    const std::unique_ptr<char, void (*)(void*)> typed(readline("integrum> "), std::free);
    if (!typed) {
      std::putchar('\n');
      if (interruptSeen) continue;
      return kExitSolved;
    }
    const std::string line = trimmed(typed.get());
    if (line == "quit" || line == "exit") return kExitSolved;
    if (isBlank(line)) continue;
    add_history(line.c_str());
    if (!history.empty()) write_history(history.c_str());
    obey(line, current);
  }
}

}  // namespace integrum::command
