// Decides where each condition of a group's rules is tested. A condition that throws counts as false, so pure ones
// commute: the plan changes the work done, but not which rule and binding win.
#pragma once

#include <cstddef>
#include <vector>

#include "compiler/tree/groups.h"
#include "compiler/tree/term_facts.h"

namespace integrum::compiler {

struct Guard {
  const Term* term;
  const Clause* clause;  // The first that has it, for the names of its locals.
  GuardCost cost;
  int bit = -1;  // If it is remembered for each row.
};

// A filter on the rows with steps inside it, or else one clause.
struct PlanStep {
  int filter = -1;  // Guards are indices into GuardPlan::guards.
  std::vector<PlanStep> steps;

  std::size_t clause = 0;
  std::vector<int> guards;  // Those that no enclosing filter covers, in the order to test them.
};

struct GuardPlan {
  std::vector<Guard> guards;
  // Tested while matching, as soon as their blanks are bound. One that needs confirming is among the steps too.
  std::vector<int> screens;
  std::vector<PlanStep> steps;
  std::vector<Term> bodies;  // For each clause: its result, under any conditions that hand it a value.
};

// The cheap guards that all rules of a group have become screens, as most bindings fail them.
GuardPlan planGuards(const RuleGroup& group, const CostModel& costs);
GuardPlan planGuards(const Clause& clause, const CostModel& costs);

}  // namespace integrum::compiler
