// The handler of fatal signals.
#include "compiler/support/crash_note.h"

#include <unistd.h>

#include <utility>

namespace integrum::compiler {
namespace {

constinit thread_local const std::string* innermostNote = nullptr;

void printNoteAndDie(int signal) {
  if (innermostNote != nullptr) {
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, innermostNote->data(), innermostNote->size());
  }
  raise(signal);
}

}  // namespace

void reportCrashes() {
  struct sigaction action {};
  action.sa_handler = printNoteAndDie;
  action.sa_flags = SA_ONSTACK | SA_RESETHAND;
  for (int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) sigaction(signal, &action, nullptr);
}

CrashNote::CrashNote(const std::string& activity)
    : line_("\ncrashed while " + activity + "\n"), previous_(std::exchange(innermostNote, &line_)) {}

CrashNote::~CrashNote() { innermostNote = previous_; }

SignalStack::SignalStack() : memory_(std::size_t{1} << 16) {
  stack_t stack{};
  stack.ss_sp = memory_.data();
  stack.ss_size = memory_.size();
  sigaltstack(&stack, &previous_);
}

SignalStack::~SignalStack() { sigaltstack(&previous_, nullptr); }

}  // namespace integrum::compiler
