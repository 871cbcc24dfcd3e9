// One integration, from plain data to plain data.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/python/binding/tree.h"

namespace integrum::python {

struct Options {
  double timeout = 0;
  int digits = 0;
  bool real = false;
  bool cases = false;
  bool verify = false;
  bool principalValue = false;
  bool euler = false;
  bool steps = false;
  bool explain = false;
};

struct Problem {
  struct Range {
    std::string variable;
    Tree lower;
    Tree upper;
  };

  Tree integrand;
  std::string variable;       // Of an indefinite integral.
  std::vector<Range> ranges;  // Of a definite one, with the outermost first.
  std::vector<std::string> assumptions;
  Options options;
};

struct Outcome {
  struct Step {
    const char* rule;
    const char* method;
    const char* reference;
    std::size_t depth;
    Tree integral;
    Tree result;
  };

  Status status = Status::Error;
  std::string message{};
  std::vector<std::string> warnings{};
  Verification verification = Verification::NotAsked;
  bool isNonelementary = false;
  std::optional<Tree> answer{};
  std::string realPart{};
  std::string imaginaryPart{};
  std::vector<std::string> decimals{};  // In each format, if the status is Numeric.
  std::vector<Step> steps{};
  std::vector<std::vector<ExplanationLine>> explanations{};  // In each format, if there is one.
};

// Bad input and limits are reported in the status.
Outcome solve(const Problem& problem, Context& context);

}  // namespace integrum::python
