// Sets an answer out for people: the result and its steps, and diagnostics that point into the input.
#include <algorithm>
#include <string_view>

#include "runtime/io/utf8.h"
#include "runtime/io/writer.h"
#include "tools/integrum/report.h"

namespace integrum::command {
namespace {

std::string stepTitle(const WrittenStep& step) {
  std::string title = step.rule;
  if (*step.method != '\0') title += std::string(": ") + step.method;
  if (*step.reference != '\0') title += std::string(" (") + step.reference + ")";
  return title;
}

std::string plainSteps(const Answer& answer) {
  std::string text;
  std::size_t number = 0;
  for (const WrittenStep& step : answer.steps) {
    const std::string label = std::to_string(++number) + ". ";
    text += label + stepTitle(step) + '\n';
    text += std::string(label.size(), ' ') + step.integral + " = " + step.result + '\n';
  }
  return text + '\n' + answer.result.value_or("") + '\n';
}

std::string latexSteps(const Answer& answer) {
  std::string text = "\\begin{align*}\n";
  std::size_t number = 0;
  for (const WrittenStep& step : answer.steps) {
    text += "&\\text{" + std::to_string(++number) + ". " + core::escapeLatex(stepTitle(step)) + "} \\\\\n";
    text += "&\\quad " + step.integral + " = " + step.result + " \\\\\n";
  }
  return text + "&\\text{Result} \\\\\n&\\quad " + answer.result.value_or("") + "\n\\end{align*}\n";
}

std::string plainExplanation(const std::vector<ExplanationLine>& lines) {
  std::string text;
  for (const ExplanationLine& line : lines) {
    const std::string margin(2 * line.depth, ' ');
    text.append(margin).append(line.sentence) += '\n';
    if (!line.equation.empty()) text.append(margin).append("    ").append(line.equation) += '\n';
  }
  return text + '\n';
}

std::string latexExplanation(const std::vector<ExplanationLine>& lines) {
  std::string text;
  for (const ExplanationLine& line : lines) {
    text.append("\\noindent\\hspace*{").append(std::to_string(line.depth)).append("em}").append(line.sentence) += '\n';
    text.append(line.equation.empty() ? "\n" : "\\[ " + line.equation + " \\]\n");
  }
  return text + '\n';
}

// The input near a column, and a caret under it. What a terminal would obey rather than show becomes a space.
std::string pointAt(std::string_view text, std::size_t column) {
  constexpr std::size_t kReach = 40;
  const std::size_t first = column > kReach ? column - kReach : 1;
  std::string shown = first > 1 ? "  ..." : "  ";
  const std::size_t margin = shown.size();
  for (std::size_t at = 1; !text.empty() && at < column + kReach; ++at) {
    const core::Character character = core::firstCharacter(text);
    const bool printable = character.code >= 0x20 && (character.code < 0x7F || character.code >= 0xA0);
    if (at >= first) shown += printable ? text.substr(0, character.bytes) : " ";
    text.remove_prefix(std::max<std::size_t>(character.bytes, 1));
  }
  return shown + (text.empty() ? "\n" : "...\n") + std::string(margin + column - first, ' ') + "^\n";
}

const char* labelOfMessage(Status status) {
  switch (status) {
    case Status::Error: return "error: ";
    case Status::Limit: return "limit: ";
    case Status::Solved: return "warning: ";
    default: return "";
  }
}

}  // namespace

Report textReport(const Line& line, const Answer& answer, Format format, bool numbered) {
  Report report;
  report.status = answer.status;
  if (!answer.steps.empty()) {
    report.output = format == Format::Latex ? latexSteps(answer) : plainSteps(answer);
  } else if (answer.result) {
    report.output = *answer.result + '\n';
  }
  if (answer.explanation && !answer.explanation->empty()) {
    report.output.insert(0, (format == Format::Latex ? latexExplanation : plainExplanation)(*answer.explanation));
  }
  if (!answer.decimal.empty()) report.output += answer.decimal + '\n';

  const std::string prefix = numbered ? "integrum: line " + std::to_string(line.number) + ": " : "integrum: ";
  std::string& notes = report.diagnostics;
  for (const std::string& warning : answer.warnings) notes.append(prefix).append("warning: ").append(warning) += '\n';
  if (!answer.message.empty()) notes += prefix + labelOfMessage(answer.status) + answer.message + '\n';
  if (answer.column != 0) notes += pointAt(line.text, answer.column);
  if (answer.verification == Verification::Passed) {
    notes += prefix + "verified: the answer agrees with a numerical check\n";
  }
  return report;
}

}  // namespace integrum::command
