// Sets an answer out as one JSON object on one line.
#include <nlohmann/json.hpp>

#include "tools/integrum/report.h"

namespace integrum::command {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char* kVerificationNames[] = {"", "passed", "failed", "inconclusive"};

std::string echoOf(const std::string& input) {
  constexpr std::size_t kEchoOfOverlongLine = 200;
  return input.size() <= core::kMostInputBytes ? input : input.substr(0, kEchoOfOverlongLine) + "...";
}

std::string wholeMessage(const Answer& answer) {
  std::string message = answer.message;
  for (const std::string& warning : answer.warnings) {
    message.append(message.empty() ? "" : "; ").append("warning: ").append(warning);
  }
  return message;
}

Json stepsAsJson(const Answer& answer) {
  Json steps = Json::array();
  for (const WrittenStep& step : answer.steps) {
    steps.push_back({{"rule", step.rule},
                     {"method", step.method},
                     {"reference", step.reference},
                     {"depth", step.depth},
                     {"integrand", step.integrand},
                     {"result", step.result}});
  }
  return steps;
}

Json explanationAsJson(const std::vector<ExplanationLine>& lines) {
  Json items = Json::array();
  for (const ExplanationLine& line : lines) {
    items.push_back({{"depth", line.depth}, {"sentence", line.sentence}, {"equation", line.equation}});
  }
  return items;
}

}  // namespace

Report jsonReport(const Line& line, const Answer& answer, bool withSteps) {
  Json object;
  object["line"] = line.number;
  object["input"] = echoOf(line.text);
  object["status"] = kStatusNames[static_cast<int>(answer.status)];
  object["result"] = answer.result ? Json(*answer.result) : Json();
  if (!answer.realPart.empty()) object["value"] = {{"re", answer.realPart}, {"im", answer.imaginaryPart}};
  if (answer.isNonelementary) object["nonelementary"] = true;
  object["micros"] = answer.micros;
  if (std::string message = wholeMessage(answer); !message.empty()) object["message"] = std::move(message);
  if (answer.column != 0) object["column"] = answer.column;
  if (answer.verification != Verification::NotAsked) {
    object["verification"] = kVerificationNames[static_cast<int>(answer.verification)];
  }
  if (answer.explanation) object["explanation"] = explanationAsJson(*answer.explanation);
  if (withSteps) object["steps"] = stepsAsJson(answer);
  return {answer.status, object.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n', ""};
}

}  // namespace integrum::command
