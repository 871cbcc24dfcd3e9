// Integrates problems, checks the answers and grades them.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "runtime/engine/rule_set.h"
#include "tools/grader/problems.h"
#include "tools/grader/verdict_cache.h"

namespace integrum::grader {

enum class Grade : char {
  A = 'A',  // Right, at most twice the size of the best answer, and no higher kind of function.
  B = 'B',  // Right, but larger.
  C = 'C',  // Right, but with a higher kind of function or a needless I.
  Failed = 'F',
  Wrong = 'W',
  NotCounted = '-',  // No closed form is known, and the answer is not wrong.
};

struct StuckIntegrand {
  std::string shape;
  std::string text;
};

struct Graded {
  Grade grade = Grade::Failed;
  bool unchecked = false;  // The answer could be evaluated at no point.
  bool atLimit = false;
  double micros = 0;     // Of processor time, for reading, integrating and writing.
  double sizeRatio = 0;  // To the best answer; 0 unless graded A, B or C.
  std::string answer;
  std::string note;                   // Why it is wrong, unchecked, at a limit or graded C.
  std::vector<StuckIntegrand> stuck;  // One of each shape.
};

struct GradingOptions {
  unsigned jobs = 0;
  double secondsEach = 10;
  bool real = false;
  bool definite = false;
  bool proofs = false;
};

struct GradingRun {
  std::vector<Graded> results;  // One for each problem.
  std::vector<const core::RuleInfo*> unfiredRules;
};

GradingRun gradeProblems(const std::vector<Problem>& problems, const core::RuleSet& rules, VerdictCache& cache,
                         const GradingOptions& options);

}  // namespace integrum::grader
