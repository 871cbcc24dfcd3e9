// Orders guards by cost, hoists those that neighbours share, and marks other shared ones to be remembered.
#include "compiler/tree/guard_plan.h"

#include <algorithm>
#include <map>
#include <set>

#include "runtime/match/clauses.h"

namespace integrum::compiler {
namespace {

void collectLocals(const Term& term, Term::Kind kind, std::set<int>& locals) {
  if (term.kind == kind) locals.insert(term.index);
  for (const Term& operand : term.operands) collectLocals(operand, kind, locals);
}

// How many conditions come before the first that assigns a local which is read after it.
std::size_t countSeparableConditions(const Clause& clause) {
  std::size_t count = clause.conditions.size();
  std::set<int> readLater;
  collectLocals(clause.result, Term::Kind::Local, readLater);
  for (std::size_t i = clause.conditions.size(); i-- > 0;) {
    std::set<int> assigned;
    collectLocals(clause.conditions[i], Term::Kind::Assign, assigned);
    if (std::any_of(assigned.begin(), assigned.end(), [&](int local) { return readLater.contains(local); })) count = i;
    collectLocals(clause.conditions[i], Term::Kind::Local, readLater);
  }
  return count;
}

class GuardPlanner {
 public:
  explicit GuardPlanner(const CostModel& costs) : costs_(costs) {}

  GuardPlan plan(std::span<const Clause* const> clauses, bool withScreens) {
    std::vector<PlanStep> leaves;
    for (const Clause* clause : clauses) leaves.push_back(leafFor(*clause, leaves.size()));
    if (withScreens) takeScreens(leaves);
    plan_.steps = hoist(leaves);
    std::vector<int> uses(plan_.guards.size());
    countUses(plan_.steps, uses);
    assignBits(uses);
    return std::move(plan_);
  }

 private:
  PlanStep leafFor(const Clause& clause, std::size_t index) {
    const std::size_t separable = countSeparableConditions(clause);
    Term body = clause.result;
    for (std::size_t i = clause.conditions.size(); i-- > separable;) {
      body = {Term::Kind::Guarded, "", -1, {clause.conditions[i], body}, body.location};
    }
    plan_.bodies.push_back(std::move(body));

    PlanStep leaf;
    leaf.clause = index;
    for (std::size_t i = 0; i < separable; ++i) leaf.guards.push_back(guardFor(clause.conditions[i], clause));
    const auto rank = [&](int guard) { return std::min(plan_.guards[guard].cost, GuardCost::Ordered); };
    std::stable_sort(leaf.guards.begin(), leaf.guards.end(), [&](int a, int b) { return rank(a) < rank(b); });
    return leaf;
  }

  int guardFor(const Term& term, const Clause& clause) {
    const GuardCost cost = costs_.costOf(term);
    const int fresh = static_cast<int>(plan_.guards.size());
    const int guard = cost == GuardCost::Impure ? fresh : guardsByKey_.emplace(termKey(term), fresh).first->second;
    if (guard == fresh) plan_.guards.push_back({&term, &clause, cost});
    return guard;
  }

  void takeScreens(std::span<PlanStep> leaves) {
    for (const int guard : std::vector(leaves.front().guards)) {
      const auto hasGuard = [&](const PlanStep& leaf) { return std::ranges::count(leaf.guards, guard) != 0; };
      if (plan_.guards[guard].cost > GuardCost::Cheap || !std::ranges::all_of(leaves, hasGuard)) continue;
      plan_.screens.push_back(guard);
      for (PlanStep& leaf : leaves) std::erase(leaf.guards, guard);
      if (!needsConfirming(*plan_.guards[guard].term)) continue;
      // Each rule confirms it after its other cheap guards. No longer being cheap keeps it from being hoisted.
      const auto isDear = [&](int other) { return plan_.guards[other].cost > GuardCost::Cheap; };
      for (PlanStep& leaf : leaves) leaf.guards.insert(std::ranges::find_if(leaf.guards, isDear), guard);
      plan_.guards[guard].cost = GuardCost::Ordered;
    }
  }

  // Dearer guards are not hoisted: a filter tests every row, and the first might have been enough.
  std::vector<PlanStep> hoist(std::span<PlanStep> leaves) const {
    std::vector<PlanStep> steps;
    while (!leaves.empty()) {
      PlanStep best;
      std::size_t longest = 1;
      for (const int guard : leaves.front().guards) {
        const auto lacks = [&](const PlanStep& leaf) { return std::ranges::count(leaf.guards, guard) == 0; };
        const auto run = static_cast<std::size_t>(std::ranges::find_if(leaves, lacks) - leaves.begin());
        if (run > longest && plan_.guards[guard].cost <= GuardCost::Cheap) {
          best.filter = guard;
          longest = run;
        }
      }
      if (best.filter >= 0) {
        for (PlanStep& leaf : leaves.first(longest)) std::erase(leaf.guards, best.filter);
        best.steps = hoist(leaves.first(longest));
      }
      steps.push_back(std::move(best.filter >= 0 ? best : leaves.front()));
      leaves = leaves.subspan(longest);
    }
    return steps;
  }

  static void countUses(const std::vector<PlanStep>& steps, std::vector<int>& uses) {
    for (const PlanStep& step : steps) {
      if (step.filter >= 0) ++uses[step.filter];
      for (const int guard : step.guards) ++uses[guard];
      countUses(step.steps, uses);
    }
  }

  // A trivial guard is as quick to test again as to look up.
  void assignBits(const std::vector<int>& uses) {
    int bits = 0;
    for (const GuardCost cost : {GuardCost::Ordered, GuardCost::Cheap}) {
      for (std::size_t i = 0; i < uses.size() && bits < core::match::kRememberedGuards; ++i) {
        if (uses[i] > 1 && plan_.guards[i].cost == cost) plan_.guards[i].bit = bits++;
      }
    }
  }

  const CostModel& costs_;
  GuardPlan plan_;
  std::map<std::string, int> guardsByKey_;
};

}  // namespace

GuardPlan planGuards(const RuleGroup& group, const CostModel& costs) {
  std::vector<const Clause*> clauses;
  for (const Rule& rule : group.rules) clauses.push_back(&rule.clause);
  return GuardPlanner(costs).plan(clauses, true);
}

GuardPlan planGuards(const Clause& clause, const CostModel& costs) {
  const Clause* const alone = &clause;
  return GuardPlanner(costs).plan({&alone, 1}, false);
}

}  // namespace integrum::compiler
