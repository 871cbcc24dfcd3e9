// Finds clauses that can never be chosen, because an earlier one always applies in their place.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "compiler/ir/program.h"

namespace integrum::compiler {

// The same for two clauses if they have one pattern and the same conditions, inner ones too, whatever the names.
std::string leftSideKey(const Clause& clause);

// For one list of clauses that are tried in order: all the rules, or the clauses of one definition.
class ShadowCheck {
 public:
  // Why the clause is unreachable, if it provably is. Otherwise it is remembered, under the description `place`.
  std::string admit(const Clause& clause, const std::string& place);

 private:
  struct Earlier {
    Clause clause;
    std::string place;
    bool mayDecline;  // Its result can reject a binding.
  };

  std::vector<Earlier> earlier_;
  // Each earlier clause is filed under the shape of one of its conditions, which any clause that it shadows has too.
  std::map<std::uint64_t, std::vector<std::size_t>> byCondition_;
};

}  // namespace integrum::compiler
