// Counts of grades for each problem file, and the file of scores that they must not fall below.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tools/grader/grading.h"

namespace integrum::grader {

struct Tally {
  std::string name;
  std::vector<double> micros;  // One for each problem.
  std::size_t a = 0;
  std::size_t b = 0;
  std::size_t c = 0;
  std::size_t failed = 0;
  std::size_t wrong = 0;
  std::size_t unchecked = 0;
  std::size_t atLimit = 0;

  void add(const Graded& graded);
  std::size_t solved() const { return a + b + c; }
  double percentOfCounted(std::size_t count) const;
};

std::vector<Tally> tallyByFile(const std::vector<Problem>& problems, const std::vector<Graded>& results);

// A sentence for each file that is below its score or has none. Throws std::runtime_error on a malformed file.
std::vector<std::string> shortfalls(const std::vector<Tally>& files, const std::string& scoresPath);

// Keeps the scores of other problem files. Throws std::runtime_error.
void writeScores(const std::vector<Tally>& files, const std::string& scoresPath);

}  // namespace integrum::grader
