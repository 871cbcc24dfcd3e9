// Ends the process with a prepared report if work on the main thread outlasts its time.
#pragma once

#include "tools/integrum/report.h"

namespace integrum::command {

// At most one exists at a time.
class Watchdog {
 public:
  Watchdog(double seconds, Report lastWords, int exitCode);
  ~Watchdog();
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;

 private:
  static void expire(int signal);

  Report lastWords_;
  int exitCode_;
};

}  // namespace integrum::command
