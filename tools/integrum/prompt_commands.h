// The words that the prompt obeys and does not integrate.
#pragma once

#include <string>

#include "tools/integrum/options.h"

namespace integrum::command {

enum class Typed { Integrand, Command, Quit };

// Carries the line out if it is a command, and says so on the standard streams.
Typed obey(const std::string& line, Options& options);

}  // namespace integrum::command
