// Works on lines in several threads, and delivers their reports in the order of the lines.
#pragma once

#include <chrono>
#include <functional>
#include <optional>

#include "tools/integrum/report.h"

namespace integrum::command {

// More than the library asks for, as sanitizers enlarge frames. Pages that are never touched cost nothing.
inline constexpr std::size_t kWorkerStackBytes = 4 * kStackBytes;

struct Pipeline {
  using Worker = std::function<Report(const Line&)>;

  // These three are never called at the same time as themselves, and `deliver` never with `tick`.
  std::function<std::optional<Line>()> nextLine;
  std::function<void(const Report& report, bool flush)> deliver;
  std::function<void()> tick;  // Some 50 times a second.

  // One for each thread. A worker must own what it uses, as it may outlive the run.
  std::function<Worker()> makeWorker;
  unsigned jobs = 1;
  // Neighbouring lines are often alike, and quicker on one core. Above 1 only if `nextLine` never blocks.
  std::size_t linesInRun = 1;

  // Not every call into GMP or FLINT can be interrupted. A worker that takes longer than this on one line is left
  // behind, another takes its place, and `giveUp` reports on the line.
  std::optional<std::chrono::duration<double>> patience;
  std::function<Report(const Line&)> giveUp;
};

// Holds a bounded number of lines at a time. Throws std::system_error if no thread can be started.
void run(const Pipeline& pipeline);

// Whether a worker was ever left behind. If so, the process must end without running destructors.
bool anyWorkerLeftBehind();

}  // namespace integrum::command
