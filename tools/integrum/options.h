// The command line of integrum.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "integrum/integrum.h"

namespace integrum::command {

inline constexpr int kExitSolved = 0;
inline constexpr int kExitUnsolved = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitLimit = 3;
inline constexpr int kExitDivergent = 4;

struct Options {
  bool batch = false;
  std::optional<std::string> argument;  // The integrand, or the file of a batch.
  Format format = Format::Wolfram;
  bool json = false;
  bool steps = false;
  bool explain = false;
  bool verify = false;
  bool real = false;
  bool cases = false;
  bool principalValue = false;
  bool euler = false;
  bool atPrompt = false;
  std::optional<std::string> column;  // Of a table.
  std::optional<std::string> from;
  std::optional<std::string> to;
  std::optional<int> digits;  // If it is given, an exact value is followed by its decimal.
  std::vector<std::string> assumptions;
  std::string variable = "x";
  double timeout = 10;
  unsigned jobs = 1;
};

// False if no format has this name.
bool setFormat(const std::string& name, Options& options);

// Empty if the name can be that of the variable.
std::string faultOfVariable(const std::string& name);
// Why the assumptions cannot be read or cannot all hold; empty if they are fine.
std::string faultOfAssumptions(const std::vector<std::string>& assumptions);

// Gives an exit code if nothing is left to do: after --help, --version or bad usage.
std::optional<int> parseOptions(int argc, char** argv, Options& options);

}  // namespace integrum::command
