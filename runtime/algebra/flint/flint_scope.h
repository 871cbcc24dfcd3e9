// Makes FLINT safe to call from a library: it may not end the process, print, or start threads.
#pragma once

#include "runtime/expr/errors.h"

namespace integrum::core {

// FLINT would have aborted. It counts as a limit on size, after which callers may try another way.
class FlintAborted : public LimitReached {
 public:
  FlintAborted() : LimitReached(Limit::Size, "FLINT failed in a computation") {}
};

// While a scope lives, FLINT and Arb in this thread
// - throw FlintAborted where they would abort, which leaks the blocks of the frames that it passes;
// - keep their report of the fault off standard output;
// - use none of the host's worker threads, which an exception would leave at work on frames that are gone.
// Scopes nest. Other threads, and this one afterwards, find FLINT as the host has set it up.
class FlintScope {
 public:
  FlintScope();
  ~FlintScope();
  FlintScope(const FlintScope&) = delete;
  FlintScope& operator=(const FlintScope&) = delete;

  static bool active();

 private:
  bool outermost_;
  int hostWorkers_ = 0;
};

}  // namespace integrum::core
