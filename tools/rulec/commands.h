// The subcommands of rulec. Each returns the exit code, and writes results to standard output.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>
#include "compiler/ir/program.h"

namespace integrum::rulec {

inline constexpr int kExitOk = 0;
inline constexpr int kExitFaultyRule = 1;
inline constexpr int kExitBadUsage = 2;

// Ends the command with kExitBadUsage.
class BadUsage : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Each is a path, or empty. A report's path may be "-" for standard output.
struct ReportOptions {
  std::string json;
  std::string junit;
  std::string baseline;
};

struct CheckOptions {
  std::vector<std::string> paths;
  compiler::Dialect dialect = compiler::Dialect::None;
  bool syntaxOnly = false;
  ReportOptions reports;
};

struct ListOptions {
  std::vector<std::string> paths;
  compiler::Dialect dialect = compiler::Dialect::None;
};

struct EmitOptions {
  std::vector<std::string> paths;
  compiler::Dialect dialect = compiler::Dialect::None;
  std::string outputDirectory;
  std::string name;  // The C++ identifier of the rule set; empty for the default.
};

struct TryOptions {
  std::string expression;
  std::vector<std::string> paths;
  compiler::Dialect dialect = compiler::Dialect::None;
  std::string explain;  // A rule's name, or empty.
  bool steps = false;
  bool noTidy = false;
  bool real = false;
};

struct VerifyOptions {
  std::vector<std::string> paths;
  compiler::Dialect dialect = compiler::Dialect::None;
  std::vector<std::string> only;  // Files or rule names; empty for all.
  int jobs = 0;                   // 0 for one a core.
  std::uint64_t seed = 1;
  bool verbose = false;
  bool mutate = false;
  double effort = 0;  // 0 for the default: 1 in a dialect, and otherwise no bound.
  ReportOptions reports;
};

int runCheck(const CheckOptions& options);
int runList(const ListOptions& options);
int runHelpers();
int runEmit(const EmitOptions& options);
int runTry(const TryOptions& options);
int runVerify(const VerifyOptions& options);

}  // namespace integrum::rulec
