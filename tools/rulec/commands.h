// The subcommands of rulec. Each returns the exit code, and writes results to standard output.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace integrum::rulec {

inline constexpr int kExitOk = 0;
inline constexpr int kExitFaultyRule = 1;
inline constexpr int kExitBadUsage = 2;

struct CheckOptions {
  std::vector<std::string> paths;
  bool syntaxOnly = false;
};

struct ListOptions {
  std::vector<std::string> paths;
};

struct EmitOptions {
  std::vector<std::string> paths;
  std::string outputDirectory;
  std::string name;  // The C++ identifier of the rule set; empty for the default.
};

struct TryOptions {
  std::string expression;
  std::vector<std::string> paths;
  std::string explain;  // A rule's name, or empty.
  bool steps = false;
  bool noTidy = false;
  bool real = false;
};

struct VerifyOptions {
  std::vector<std::string> paths;
  std::vector<std::string> only;  // Files or rule names; empty for all.
  int jobs = 0;                   // 0 for one a core.
  std::uint64_t seed = 1;
  bool verbose = false;
  bool mutate = false;
};

int runCheck(const CheckOptions& options);
int runList(const ListOptions& options);
int runHelpers();
int runEmit(const EmitOptions& options);
int runTry(const TryOptions& options);
int runVerify(const VerifyOptions& options);

}  // namespace integrum::rulec
