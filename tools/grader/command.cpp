// One run of the grader: select, grade, report, and compare with the scores.
#include "tools/grader/command.h"

namespace integrum::grader {
namespace {

constexpr std::size_t kMostPercentUnchecked = 3;

}  // namespace

GraderOutput runGrader(const GraderOptions& options, const core::RuleSet& rules) {
  std::vector<std::string> skipped;
  std::vector<Problem> problems = readProblems(options.sources, &skipped);
  keepEvery(problems, options.every);
  if (options.sample > 0) keepSample(problems, options.sample);

  VerdictCache cache(options.cachePath);
  const GradingRun run = gradeProblems(problems, rules, cache, options.grading);
  cache.save();

  const std::vector<Tally> files = tallyByFile(problems, run.results);
  Tally total;
  total.name = "all";
  for (const Graded& graded : run.results) total.add(graded);

  GraderOutput output{listings(problems, run, options.report), {}, skipped};
  for (const Tally& file : files) output.report += summaryRow(file);
  if (files.size() > 1) output.report += summaryRow(total);

  if (!options.scoresPath.empty()) output.faults = shortfalls(files, options.scoresPath);
  if (total.wrong > 0) output.faults.push_back("wrong answers: " + std::to_string(total.wrong));
  if (100 * total.unchecked > kMostPercentUnchecked * problems.size()) {
    output.faults.push_back("answers that could not be checked: " + std::to_string(total.unchecked));
  }
  if (!options.newScoresPath.empty()) writeScores(files, options.newScoresPath);
  return output;
}

}  // namespace integrum::grader
