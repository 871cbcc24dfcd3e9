// Remembers between runs which answers have been checked, so that only changed answers are checked again.
#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>

#include "runtime/check/antiderivative_check.h"
#include "tools/grader/problems.h"

namespace integrum::grader {

// Threads may share one. Wrong verdicts are not kept: they are rare, and their reason is wanted each time.
class VerdictCache {
 public:
  // With an empty path it remembers nothing. The file need not exist.
  explicit VerdictCache(std::string path);

  std::optional<core::Verdict> find(const Problem& problem, const std::string& answer) const;
  void add(const Problem& problem, const std::string& answer, core::Verdict verdict);

  // Appends the new verdicts to the file. Throws std::runtime_error.
  void save() const;

 private:
  std::string path_;
  std::unordered_map<std::uint64_t, core::Verdict> known_;
  std::mutex addedMutex_;
  std::string added_;
};

}  // namespace integrum::grader
