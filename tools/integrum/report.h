// Sets an answer out for the standard output and error streams: as text, as LaTeX or as JSON.
#pragma once

#include <string>

#include "tools/integrum/answer.h"
#include "tools/integrum/line_reader.h"

namespace integrum::command {

struct Report {
  Status status = Status::Error;
  std::string output;
  std::string diagnostics;
};

// `numbered` says that the line is one of several, so that diagnostics name it.
Report textReport(const Line& line, const Answer& answer, Format format, bool numbered);
Report jsonReport(const Line& line, const Answer& answer, bool withSteps);

}  // namespace integrum::command
