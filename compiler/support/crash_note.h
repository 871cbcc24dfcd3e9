// Lets a tool that crashes say which problem or rule it was working on.
#pragma once

#include <csignal>
#include <string>
#include <vector>

namespace integrum::compiler {

// From now on a fatal signal first prints the thread's innermost CrashNote. For a command's start.
void reportCrashes();

class CrashNote {
 public:
  explicit CrashNote(const std::string& activity);
  ~CrashNote();
  CrashNote(const CrashNote&) = delete;
  CrashNote& operator=(const CrashNote&) = delete;

 private:
  std::string line_;
  const std::string* previous_;
};

// Room for this thread's signal handler, which has none on a stack that has overflowed.
class SignalStack {
 public:
  SignalStack();
  ~SignalStack();
  SignalStack(const SignalStack&) = delete;
  SignalStack& operator=(const SignalStack&) = delete;

 private:
  std::vector<char> memory_;
  stack_t previous_{};
};

}  // namespace integrum::compiler
