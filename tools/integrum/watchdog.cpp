// A timer signal, as a second thread would cost more than most integrals.
#include "tools/integrum/watchdog.h"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <string_view>
#include <utility>

namespace integrum::command {
namespace {

constexpr double kLongestWatch = 1e8;

std::atomic<const Watchdog*> armedWatchdog = nullptr;

void setAlarm(double seconds) {
  const auto micros = static_cast<std::int64_t>(std::min(seconds, kLongestWatch) * 1e6);
  const itimerval timer{{0, 0}, {micros / 1000000, micros % 1000000}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void writeUnbuffered(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor, text.data(), text.size());
    if (written <= 0) return;
    text.remove_prefix(static_cast<std::size_t>(written));
  }
}

}  // namespace

Watchdog::Watchdog(double seconds, Report lastWords, int exitCode)
    : lastWords_(std::move(lastWords)), exitCode_(exitCode) {
  armedWatchdog = this;
  std::signal(SIGALRM, expire);
  setAlarm(seconds);
}

Watchdog::~Watchdog() {
  setAlarm(0);
  armedWatchdog = nullptr;
}

void Watchdog::expire(int /*signal*/) {
  const Watchdog* self = armedWatchdog;
  if (self == nullptr) return;
  writeUnbuffered(STDOUT_FILENO, self->lastWords_.output);
  writeUnbuffered(STDERR_FILENO, self->lastWords_.diagnostics);
  _exit(self->exitCode_);
}

}  // namespace integrum::command
