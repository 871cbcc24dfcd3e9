// The progress line of a batch, on a terminal's standard error.
#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <optional>

#include "integrum/integrum.h"
#include "tools/integrum/answer.h"

namespace integrum::command {

class Progress {
 public:
  // When not `visible` it prints nothing.
  explicit Progress(bool visible) : visible_(visible) {}

  void count(Status status) { ++counts_.at(static_cast<std::size_t>(status)); }
  // `share` is how much of the input is read, if its size is known.
  void show(std::optional<double> share);
  void hide();
  void finish();

 private:
  void printCounts() const;

  bool visible_;
  bool showing_ = false;
  std::array<std::size_t, std::size(kStatusNames)> counts_{};
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::chrono::steady_clock::time_point shownAt_ = start_;
};

}  // namespace integrum::command
