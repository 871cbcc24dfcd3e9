// The text that the grader prints.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tools/grader/grading.h"
#include "tools/grader/scores.h"

namespace integrum::grader {

struct ReportOptions {
  std::string show = "W";  // Grades to list, with L for a limit and U for unchecked.
  std::size_t most = 40;   // Listed for each letter; 0 for all.
  bool answers = false;
  std::size_t worst = 0;
  std::size_t stuck = 0;
  bool unfired = false;
};

// The lists that the options ask for.
std::string listings(const std::vector<Problem>& problems, const GradingRun& run, const ReportOptions& options);

std::string summaryRow(const Tally& tally);

}  // namespace integrum::grader
