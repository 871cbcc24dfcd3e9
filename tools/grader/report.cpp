// Lists problems by grade, by time and by where they get stuck.
#include "tools/grader/report.h"

#include <algorithm>
#include <cstdio>
#include <map>
#include <numeric>

namespace integrum::grader {
namespace {

constexpr std::size_t kLongestAnswerShown = 2000;

std::string decimal(double value, int places) {
  char text[40];
  std::snprintf(text, sizeof text, "%.*f", places, value);
  return text;
}

std::string shortened(const std::string& text) {
  return text.size() <= kLongestAnswerShown ? text : text.substr(0, kLongestAnswerShown) + " ...";
}

bool fitsLetter(const Graded& graded, char letter) {
  return letter == 'L' ? graded.atLimit : letter == 'U' ? graded.unchecked : static_cast<char>(graded.grade) == letter;
}

std::string problemEntry(char letter, const Problem& problem, const Graded& graded, bool answers) {
  std::string text = std::string(1, letter) + " " + problem.place() + " " + problem.integrand;
  if (graded.sizeRatio > 0) text += "  [size x" + decimal(graded.sizeRatio, 2) + "]";
  if (!graded.note.empty()) text += "  [" + graded.note + "]";
  if (answers) text += "\n    ours: " + shortened(graded.answer) + "\n    best: " + shortened(problem.best);
  return text + "\n";
}

std::string listByLetter(char letter, const std::vector<Problem>& problems, const std::vector<Graded>& results,
                         const ReportOptions& options) {
  std::vector<std::size_t> fitting;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (fitsLetter(results[i], letter)) fitting.push_back(i);
  }
  const std::size_t shown = options.most == 0 ? fitting.size() : std::min(options.most, fitting.size());
  std::string text;
  for (std::size_t k = 0; k < shown; ++k) {
    const std::size_t i = fitting[k * fitting.size() / shown];
    text += problemEntry(letter, problems[i], results[i], options.answers);
  }
  if (shown < fitting.size()) text += "... and " + std::to_string(fitting.size() - shown) + " more " + letter + "\n";
  return text;
}

std::string listSlowest(const std::vector<Problem>& problems, const std::vector<Graded>& results, std::size_t count) {
  std::vector<std::size_t> order(results.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](auto a, auto b) { return results[a].micros > results[b].micros; });
  order.resize(std::min(count, order.size()));
  std::string text = "slowest:\n";
  for (std::size_t i : order) {
    text += "  " + decimal(results[i].micros / 1000, 1) + " ms " +
            problemEntry(static_cast<char>(results[i].grade), problems[i], results[i], false);
  }
  return text;
}

struct StuckGroup {
  std::size_t problems = 0;
  const StuckIntegrand* example = nullptr;
  const Problem* source = nullptr;
};

std::string listStuck(const std::vector<Problem>& problems, const std::vector<Graded>& results, std::size_t count) {
  std::map<std::string, StuckGroup> byShape;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (results[i].grade != Grade::Failed) continue;
    for (const StuckIntegrand& stuck : results[i].stuck) {
      StuckGroup& group = byShape[stuck.shape];
      if (group.problems++ == 0 || stuck.text.size() < group.example->text.size()) {
        group.example = &stuck;
        group.source = &problems[i];
      }
    }
  }
  std::vector<StuckGroup> groups;
  groups.reserve(byShape.size());
  for (const auto& entry : byShape) groups.push_back(entry.second);
  std::stable_sort(groups.begin(), groups.end(), [](auto& a, auto& b) { return a.problems > b.problems; });
  std::string text = "stuck on " + std::to_string(groups.size()) + " shapes:\n";
  groups.resize(std::min(count, groups.size()));
  for (const StuckGroup& group : groups) {
    text += "  " + std::to_string(group.problems) + "  " + group.example->shape + "\n      " +
            shortened(group.example->text) + "  from " + group.source->place() + " " + group.source->integrand + "\n";
  }
  return text;
}

std::string listUnfired(const std::vector<const core::RuleInfo*>& rules) {
  std::string text = "never fired: " + std::to_string(rules.size()) + "\n";
  for (const core::RuleInfo* rule : rules) {
    text += std::string("  ") + rule->file + ":" + std::to_string(rule->line) + " " + rule->name + "\n";
  }
  return text;
}

}  // namespace

std::string listings(const std::vector<Problem>& problems, const GradingRun& run, const ReportOptions& options) {
  std::string text;
  for (char letter : options.show) text += listByLetter(letter, problems, run.results, options);
  if (options.worst > 0) text += listSlowest(problems, run.results, options.worst);
  if (options.stuck > 0) text += listStuck(problems, run.results, options.stuck);
  if (options.unfired) text += listUnfired(run.unfiredRules);
  return text;
}

std::string summaryRow(const Tally& tally) {
  std::vector<double> times = tally.micros;
  std::sort(times.begin(), times.end());
  const double median = (times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2;
  const double mean = std::accumulate(times.begin(), times.end(), 0.0) / static_cast<double>(times.size());
  char text[256];
  std::snprintf(text, sizeof text,
                ": solved %.1f%%, A %.1f%% (A %zu B %zu C %zu F %zu W %zu unchecked %zu limit %zu), "
                "median %.0f us, mean %.0f us, max %.0f us\n",
                tally.percentOfCounted(tally.solved()), tally.percentOfCounted(tally.a), tally.a, tally.b, tally.c,
                tally.failed, tally.wrong, tally.unchecked, tally.atLimit, median, mean, times.back());
  return tally.name + text;
}

}  // namespace integrum::grader
