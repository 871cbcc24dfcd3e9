// Reads problem files: one {integrand, variable, steps, best antiderivative} a line.
#pragma once

#include <complex>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace integrum::grader {

// In place of a best answer, where the source gives none.
inline constexpr const char* kUnknownAnswer = "Unknown";

// The integral at some values of the parameters.
struct IntegralCase {
  std::vector<std::pair<std::string, std::string>> at;
  std::complex<double> integral;
};

struct Interval {
  std::string lower;
  std::string upper;
  std::string assumed{};
  std::vector<IntegralCase> cases{};  // None if it diverges.

  bool hasOneValue() const { return !cases.empty() && cases[0].at.empty(); }
};

struct Problem {
  std::string file;  // Without its folder.
  int line = 0;
  std::string integrand;
  std::string variable;
  std::string best;
  std::optional<Interval> interval{};

  std::string place() const { return file + ":" + std::to_string(line); }
};

// Throws std::runtime_error, naming the line, if a problem is malformed. Text in which no list is a problem has none.
std::vector<Problem> parseProblems(std::string_view text, const std::string& file);

// A source is a folder of .m and .jsonl files, a file, FILE:LINE or FILE:FIRST-LAST. A file or folder that holds no
// problem is passed over, with a line in `skipped`. Throws std::runtime_error, also if lines hold no problem, or
// nothing does.
std::vector<Problem> readProblems(const std::vector<std::string>& sources, std::vector<std::string>* skipped = nullptr);

void keepEvery(std::vector<Problem>& problems, std::size_t stride);

// The same problems on every run, in their order.
void keepSample(std::vector<Problem>& problems, std::size_t count);

}  // namespace integrum::grader
