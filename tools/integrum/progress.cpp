// The progress line of a batch, on a terminal's standard error.
#include "tools/integrum/progress.h"

#include <cstdio>
#include <numeric>

namespace integrum::command {

void Progress::show(std::optional<double> share) {
  const auto now = std::chrono::steady_clock::now();
  if (!visible_ || now - shownAt_ < std::chrono::milliseconds(100)) return;
  shownAt_ = now;
  hide();
  if (share) std::fprintf(stderr, "%3.0f%% read, ", 100 * *share);
  printCounts();
  showing_ = true;
}

void Progress::hide() {
  if (showing_) std::fputs("\r\033[K", stderr);
  showing_ = false;
}

void Progress::finish() {
  if (!visible_) return;
  hide();
  printCounts();
  std::fputc('\n', stderr);
}

void Progress::printCounts() const {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  const std::size_t lines = std::accumulate(counts_.begin(), counts_.end(), std::size_t{0});
  std::fprintf(stderr, "%zu %s in %.1f s", lines, lines == 1 ? "line" : "lines", elapsed.count());
  const char* separator = ":";
  for (std::size_t i = 0; i < counts_.size(); ++i) {
    if (counts_[i] == 0) continue;
    std::fprintf(stderr, "%s %zu %s", separator, counts_[i], kStatusNames[i]);
    separator = ",";
  }
}

}  // namespace integrum::command
