// The generated pattern functions: one for each distinct pattern, named by its content.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "compiler/emit/code.h"
#include "compiler/ir/pattern.h"

namespace integrum::compiler {

class PatternLibrary {
 public:
  // Fixed, so that a build knows the files before the compiler has run. cmake/Rules.cmake has the same number.
  static constexpr int kShards = 8;

  // Each gives the function's name, and writes the function if it is new.
  std::string part(const Pattern& pattern);
  std::string arguments(const std::vector<Pattern>& patterns);

  // The declarations and functions of one source file; empty if it has none.
  Code shard(int index) const;

 private:
  struct Function {
    Code code;
    std::set<std::string> callees;
  };

  std::map<std::string, Function> functions_;
};

}  // namespace integrum::compiler
