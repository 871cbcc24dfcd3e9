// The cache's file: a hash and a verdict on each line.
#include "tools/grader/verdict_cache.h"

#include <fstream>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "compiler/support/stable_hash.h"

namespace integrum::grader {
namespace {

std::uint64_t cacheKey(const Problem& problem, const std::string& answer) {
  return compiler::stableHash(problem.integrand + "\n" + problem.variable + "\n" + answer);
}

}  // namespace

VerdictCache::VerdictCache(std::string path) : path_(std::move(path)) {
  std::ifstream file(path_);
  for (std::string line; std::getline(file, line);) {
    std::uint64_t key = 0;
    std::string verdict;
    std::istringstream(line) >> key >> verdict;
    if (verdict == "right") known_[key] = core::Verdict::Right;
    if (verdict == "unchecked") known_[key] = core::Verdict::Unchecked;
  }
}

std::optional<core::Verdict> VerdictCache::find(const Problem& problem, const std::string& answer) const {
  const auto found = known_.find(cacheKey(problem, answer));
  return found == known_.end() ? std::nullopt : std::optional(found->second);
}

void VerdictCache::add(const Problem& problem, const std::string& answer, core::Verdict verdict) {
  if (path_.empty() || verdict == core::Verdict::Wrong) return;
  const std::lock_guard lock(addedMutex_);
  added_ += std::to_string(cacheKey(problem, answer)) + (verdict == core::Verdict::Right ? " right\n" : " unchecked\n");
}

void VerdictCache::save() const {
  if (added_.empty()) return;
  std::ofstream file(path_, std::ios::app);
  if (!(file << added_ << std::flush)) throw std::runtime_error("cannot write " + path_);
}

}  // namespace integrum::grader
