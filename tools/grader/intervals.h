// Problems on an interval: one JSON object a line, with an integrand, two bounds and the value of the integral.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "runtime/check/antiderivative_check.h"
#include "tools/grader/problems.h"

namespace integrum::grader {

// Throws std::runtime_error, naming a malformed line.
std::vector<Problem> parseIntervalProblems(std::string_view text, const std::string& file);

bool isNear(core::Complex value, const IntegralCase& known);

struct IntervalVerdict {
  core::Verdict verdict;
  std::string reason;  // Unless Right.
};

// Right if the antiderivative is real at both bounds, and the difference of its values is the integral.
IntervalVerdict checkOnInterval(core::Expr antiderivative, const Interval& interval);

}  // namespace integrum::grader
