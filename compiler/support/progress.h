// A counter of finished work on standard error.
#pragma once

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdio>

namespace integrum::compiler {

class Progress {
 public:
  // It shows on a terminal. With `logged` it is written elsewhere too, as a line now and then.
  Progress(std::size_t total, const char* things, bool logged = false)
      : total_(total), things_(things), logged_(logged) {}
  ~Progress() {
    if (shown_) std::fputs("\r\033[K", stderr);
  }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  // Any thread may call it.
  void advance() {
    const std::size_t done = ++done_;
    if (shown_ && done % (total_ / kMostUpdates + 1) == 0) std::fprintf(stderr, "\r%zu/%zu %s", done, total_, things_);
    if (shown_ || !logged_) return;
    const auto due = (std::chrono::steady_clock::now() - start_) / kTimeBetweenLines;
    if (lines_.exchange(due) < due) std::fprintf(stderr, "%zu/%zu %s\n", done, total_, things_);
  }

 private:
  static constexpr std::size_t kMostUpdates = 1000;
  static constexpr std::chrono::seconds kTimeBetweenLines{10};

  std::size_t total_;
  const char* things_;
  bool logged_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<long long> lines_{0};
  bool shown_ = isatty(STDERR_FILENO) != 0;
  std::atomic<std::size_t> done_{0};
};

}  // namespace integrum::compiler
