// Everything that the command has to say about one problem, with its expressions written out.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tools/integrum/options.h"

namespace integrum::command {

inline constexpr const char* kStatusNames[] = {"solved", "partial",   "unsolved", "limit",
                                               "error",  "divergent", "numeric"};

struct WrittenStep {
  const char* rule;
  const char* method;
  const char* reference;
  std::size_t depth;
  std::string integrand;
  std::string integral;
  std::string result;
};

struct Answer {
  Status status = Status::Error;
  std::optional<std::string> result;
  std::string realPart;  // These two are empty unless there is a value.
  std::string imaginaryPart;
  std::string decimal;  // Of an exact value, if digits were asked for.
  std::string message;
  std::size_t column = 0;
  std::vector<std::string> warnings;
  Verification verification = Verification::NotAsked;
  bool isNonelementary = false;
  std::vector<WrittenStep> steps;
  std::optional<std::vector<ExplanationLine>> explanation;  // If one was asked for.
  std::int64_t micros = 0;
};

Context contextFor(const Options& options);

// Leaves nothing in the context, so that no answer depends on an earlier one.
Answer solve(const std::string& text, const Options& options, Context& context);

}  // namespace integrum::command
