// Grades the problems of .jsonl files as definite integrals.
#pragma once

#include "tools/grader/grading.h"

namespace integrum::grader {

// In the current arena, within its budget.
Graded gradeDefinite(const Problem& problem, const core::RuleSet& rules);

}  // namespace integrum::grader
