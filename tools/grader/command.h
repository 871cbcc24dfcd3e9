// The grader as a command.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "runtime/engine/rule_set.h"
#include "tools/grader/grading.h"
#include "tools/grader/report.h"

namespace integrum::grader {

struct GraderOptions {
  std::vector<std::string> sources;
  std::size_t every = 1;
  std::size_t sample = 0;  // 0 for all.
  std::string cachePath;
  std::string scoresPath;
  std::string newScoresPath;
  GradingOptions grading;
  ReportOptions report;
};

struct GraderOutput {
  std::string report;
  std::vector<std::string> faults;  // The run fails unless there are none.
  std::vector<std::string> warnings;
};

// Throws std::runtime_error when a file cannot be read or written.
GraderOutput runGrader(const GraderOptions& options, const core::RuleSet& rules);

// Returns the exit code. Without compiled rules, the command line must name rule text to interpret.
int runCommandLine(int argc, char** argv, const core::RuleSet* compiledRules);

}  // namespace integrum::grader
