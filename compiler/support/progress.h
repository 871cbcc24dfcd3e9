// A counter of finished work on standard error, shown only on a terminal.
#pragma once

#include <unistd.h>

#include <atomic>
#include <cstddef>
#include <cstdio>

namespace integrum::compiler {

class Progress {
 public:
  Progress(std::size_t total, const char* things) : total_(total), things_(things) {}
  ~Progress() {
    if (shown_) std::fputs("\r\033[K", stderr);
  }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  // Any thread may call it.
  void advance() {
    const std::size_t done = ++done_;
    if (shown_ && done % (total_ / kMostUpdates + 1) == 0) std::fprintf(stderr, "\r%zu/%zu %s", done, total_, things_);
  }

 private:
  static constexpr std::size_t kMostUpdates = 1000;

  std::size_t total_;
  const char* things_;
  bool shown_ = isatty(STDERR_FILENO) != 0;
  std::atomic<std::size_t> done_{0};
};

}  // namespace integrum::compiler
