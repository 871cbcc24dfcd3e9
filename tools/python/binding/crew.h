// Runs tasks on one or more threads, each with a context of its own, until they are done or SIGINT comes.
#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <mutex>
#include <vector>

#include "integrum/integrum.h"

namespace integrum::python {

class Crew {
 public:
  // It may be started again after an interruption, and must then overwrite what it left.
  using Task = std::function<void(Context& context, std::size_t index)>;

  Crew(std::size_t tasks, std::size_t threads, Task task);

  // False if SIGINT or a failure stopped it; a further call then goes on with what is left.
  // The signal also reaches the handler that was there, and stops only a crew that the main thread runs.
  bool run() noexcept;
  void rethrowFailure() const;

  void stop() noexcept;  // Safe in a signal handler.

 private:
  void workInThreads();
  void work() noexcept;

  Task task_;
  std::vector<Context> contexts_;
  std::vector<char> done_;
  std::atomic<std::size_t> nextContext_ = 0;
  std::atomic<std::size_t> nextTask_ = 0;
  std::atomic<bool> stopped_ = false;
  std::mutex failureMutex_;
  std::exception_ptr failure_;
};

}  // namespace integrum::python
