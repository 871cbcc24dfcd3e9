// The ways to run the command. Each gives its exit code.
#pragma once

#include <functional>
#include <string>

#include "tools/integrum/options.h"

namespace integrum::command {

// `interrupted` is asked now and then whether to cancel the work.
int runOne(const std::string& text, const Options& options, const std::function<bool()>& interrupted = {});
// Every line of a file, or of standard input if the path is "-".
int runLines(const std::string& path, const Options& options);
int runPrompt(const Options& options);

}  // namespace integrum::command
