// Numbers the blanks of a clause's patterns, and decides what each binds when an Optional[...] around it is absent.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "compiler/front/normalise_pattern.h"
#include "compiler/ir/program.h"

namespace integrum::compiler {

// The slot from which conditions and the result read a name. It is never null.
struct NamedSlot {
  std::string name;
  int slot = -1;
  bool free = false;
  dsl::Span span;
  int record = -1;
};

// Fills the clause's patterns, slot count and local names, and adds a SameSlots condition for each repeated blank.
std::vector<NamedSlot> assignSlots(WrittenPatterns written, const std::set<std::string>& freeNames,
                                   const FileContext& context, Clause& clause);

}  // namespace integrum::compiler
