// Pushes negations inward, spells out simple definitions, and picks routes through the alternatives.
#include "compiler/verify/goals.h"

#include <algorithm>
#include <utility>

#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

constexpr int kDeepestDefinition = 2;
constexpr int kMissesToGiveUp = 3;

Goal goalOf(Goal::Kind kind, std::vector<Goal> parts) {
  Goal goal;
  goal.kind = kind;
  goal.parts = std::move(parts);
  return goal;
}

bool takesAnyArguments(const Clause& clause) {
  return std::all_of(clause.patterns.begin(), clause.patterns.end(), [](const Pattern& pattern) {
    return pattern.kind == Pattern::Kind::Blank || pattern.kind == Pattern::Kind::Variable;
  });
}

bool isArithmetic(const Term& term) {
  return term.kind <= Term::Kind::Power && std::all_of(term.operands.begin(), term.operands.end(), isArithmetic);
}

class GoalBuilder {
 public:
  GoalBuilder(const Program& program, const Clause& rule) : program_(program), slotsOfLocal_(rule.localNames.size()) {
    for (int slot = 0; slot < rule.slotCount; ++slot) slotsOfLocal_[slot] = {slot};
  }

  std::size_t localCount() const { return slotsOfLocal_.size(); }

  Goal ofClause(const std::vector<Term>& conditions, const Term& result, bool resultIsTest) {
    Goal goal;
    for (const Term& condition : conditions) goal.parts.push_back(ofTest(condition, true));
    goal.parts.push_back(resultIsTest ? ofTest(result, true) : ofValue(result));
    return goal;
  }

 private:
  using Kind = Term::Kind;

  Goal ofTest(const Term& test, bool wanted) {
    const std::vector<Term>& operands = test.operands;
    Goal goal;
    switch (test.kind) {
      case Kind::SameSlots: return goal;
      case Kind::Not: return ofTest(operands[0], !wanted);
      case Kind::And:
      case Kind::Or:
        goal.kind = (test.kind == Kind::And) == wanted ? Goal::Kind::All : Goal::Kind::Any;
        for (const Term& operand : operands) goal.parts.push_back(ofTest(operand, wanted));
        return goal;
      case Kind::If:
        return ofIf(Goal::Kind::Any, operands[0], ofTest(operands[1], wanted), ofTest(operands[2], wanted));
      case Kind::Sequence:
        for (const Term& step : operands) {
          goal.parts.push_back(&step == &operands.back() ? ofTest(step, wanted) : ofValue(step));
        }
        return goal;
      default: return wanted && canSpellOut(test) ? spelledOut(test, true) : leaf(test, wanted);
    }
  }

  Goal ofValue(const Term& value) {
    const std::vector<Term>& operands = value.operands;
    if (value.kind >= Kind::Map) return {};  // A loop's body has no one value of its local.
    if (value.kind == Kind::If)
      return ofIf(Goal::Kind::Choice, operands[0], ofValue(operands[1]), ofValue(operands[2]));
    if (value.kind == Kind::Guarded) return goalOf(Goal::Kind::All, {ofTest(operands[0], true), ofValue(operands[1])});
    if (canSpellOut(value)) return spelledOut(value, false);
    Goal goal;
    for (const Term& operand : operands) goal.parts.push_back(ofValue(operand));
    if (value.kind == Kind::Assign) {
      goal.parts.push_back(leaf(value, true));
      slotsOfLocal_[value.index] = goal.parts.back().requirement.slots;
    }
    return goal;
  }

  Goal ofIf(Goal::Kind kind, const Term& test, Goal whenTrue, Goal whenFalse) {
    return goalOf(kind, {goalOf(Goal::Kind::All, {ofTest(test, true), std::move(whenTrue)}),
                         goalOf(Goal::Kind::All, {ofTest(test, false), std::move(whenFalse)})});
  }

  Goal leaf(const Term& term, bool wanted) const {
    Goal goal;
    goal.kind = Goal::Kind::Leaf;
    goal.requirement = {term, wanted, calls_.empty() ? term.location : calls_.front()->location, {}};
    collectSlots(term, goal.requirement.slots);
    goal.requirement.callsLibrary = term.kind == Kind::Defined && program_.definitions[term.index].inLibrary;
    return goal;
  }

  void collectSlots(const Term& term, std::vector<int>& slots) const {
    if (term.kind == Kind::Local) {
      for (int slot : slotsOfLocal_[term.index]) {
        if (std::find(slots.begin(), slots.end(), slot) == slots.end()) slots.push_back(slot);
      }
    }
    for (const Term& operand : term.operands) collectSlots(operand, slots);
  }

  bool canSpellOut(const Term& call) const {
    if (call.kind != Kind::Defined || calls_.size() >= kDeepestDefinition) return false;
    if (program_.definitions[call.index].inLibrary) return false;
    if (!calls_.empty() && calls_.back()->index == call.index) return false;
    const std::vector<Clause>& clauses = program_.definitions[call.index].clauses;
    return !clauses.empty() && std::all_of(clauses.begin(), clauses.end(), takesAnyArguments);
  }

  int addLocals(std::size_t count) {
    slotsOfLocal_.resize(localCount() + count);
    return static_cast<int>(localCount() - count);
  }

  Goal spelledOut(Term call, bool isTest) {
    Goal goal;
    for (Term& argument : call.operands) {
      if (isArithmetic(argument)) continue;
      const int local = addLocals(1);
      goal.parts.push_back(ofValue({Kind::Assign, {}, local, {argument}, argument.location}));
      argument = {Kind::Local, {}, local, {}, argument.location};
    }
    const std::vector<Clause>& clauses = program_.definitions[call.index].clauses;
    Goal choice = goalOf(clauses.size() == 1 ? Goal::Kind::All : isTest ? Goal::Kind::Any : Goal::Kind::Choice, {});
    calls_.push_back(&call);
    for (const Clause& clause : clauses) {
      const int firstLocal = addLocals(clause.localNames.size());
      std::vector<Term> conditions = clause.conditions;
      Term result = clause.result;
      for (Term& condition : conditions) bindArguments(condition, clause, call, firstLocal);
      bindArguments(result, clause, call, firstLocal);
      choice.parts.push_back(ofClause(conditions, result, isTest));
    }
    calls_.pop_back();
    goal.parts.push_back(std::move(choice));
    return goal;
  }

  // Puts the call's arguments for the clause's blanks, and moves its other locals out of the rule's way.
  static void bindArguments(Term& term, const Clause& clause, const Term& call, int firstLocal) {
    for (Term& operand : term.operands) bindArguments(operand, clause, call, firstLocal);
    if (term.kind != Kind::Local && term.kind != Kind::Assign && term.kind < Kind::Map) return;
    for (std::size_t i = 0; term.kind == Kind::Local && i < clause.patterns.size(); ++i) {
      if (clause.patterns[i].slot != term.index) continue;
      term = call.operands[i];
      return;
    }
    term.index += firstLocal;
  }

  const Program& program_;
  std::vector<std::vector<int>> slotsOfLocal_;
  std::vector<const Term*> calls_;  // Being spelled out, outermost first.
};

bool isOpenBranch(const Goal& branch) { return branch.timesMet == 0 && branch.timesMissed < kMissesToGiveUp; }

bool holdsOpenBranch(const Goal& goal) {
  return std::any_of(goal.parts.begin(), goal.parts.end(), [&](const Goal& part) {
    if (goal.kind == Goal::Kind::All) return holdsOpenBranch(part);
    // What lies inside a branch gets a bounded share of the attempts.
    return isOpenBranch(part) || (part.timesMet > 0 && part.timesMissed < 4 * kMissesToGiveUp && holdsOpenBranch(part));
  });
}

// A miss may be the fault of any branch on the route, so the choice stays random.
std::size_t weightOfBranch(const Goal& branch) {
  if (branch.timesMet == 0) return 1 + 4000 / (1 + branch.timesMissed * branch.timesMissed * branch.timesMissed);
  return (holdsOpenBranch(branch) ? 1000 : 0) + 1 + 100 / branch.timesMet;
}

Goal& chooseBranch(Goal& goal, Random& random, Route& route) {
  Goal* chosen = &goal.parts.front();
  std::size_t total = 0;
  for (Goal& branch : goal.parts) {
    const std::size_t weight = weightOfBranch(branch);
    total += weight;
    if (random.below(total) < weight) chosen = &branch;
  }
  route.branches.push_back(chosen);
  return *chosen;
}

void addRequired(Goal& goal, Random& random, Route& route, std::vector<Goal*>& choices) {
  switch (goal.kind) {
    case Goal::Kind::Leaf: return route.requirements.push_back(&goal.requirement);
    case Goal::Kind::Choice: return choices.push_back(&goal);
    case Goal::Kind::Any: return addRequired(chooseBranch(goal, random, route), random, route, choices);
    case Goal::Kind::All:
      for (Goal& part : goal.parts) addRequired(part, random, route, choices);
  }
}

void extendRoute(Goal& goal, Random& random, Route& route) {
  std::vector<Goal*> choices;
  addRequired(goal, random, route, choices);
  if (choices.empty()) return;
  random.shuffle(choices);
  const auto open = std::find_if(choices.begin(), choices.end(), [](Goal* choice) { return holdsOpenBranch(*choice); });
  if (open == choices.end() && random.percent(50)) return;
  extendRoute(chooseBranch(open == choices.end() ? *choices.front() : **open, random, route), random, route);
}

void markLocalsRead(const Term& term, std::vector<bool>& read) {
  if (term.kind == Term::Kind::Local) read[term.index] = true;
  for (const Term& operand : term.operands) markLocalsRead(operand, read);
}

// An assignment may be costly, and the search evaluates it at every move.
void dropIdleAssignments(std::vector<const Requirement*>& requirements, std::size_t localCount) {
  std::vector<bool> read(localCount);
  for (auto at = requirements.rbegin(); at != requirements.rend(); ++at) {
    if ((*at)->isAssignment() && !read[(*at)->term.index]) {
      *at = nullptr;
    } else {
      markLocalsRead((*at)->term, read);
    }
  }
  std::erase(requirements, nullptr);
}

}  // namespace

std::string_view Requirement::helperName() const {
  if (callsLibrary) return term.text;
  return term.kind == Term::Kind::Helper ? core::helperTable()[term.index].name : "";
}

bool Requirement::isEquation() const {
  const std::string_view name = helperName();
  if (term.operands.size() != 2) return false;
  return wanted ? name == "EqQ" || name == "Equal" || name == "SameQ"
                : name == "NeQ" || name == "Unequal" || name == "UnsameQ";
}

void Route::record(bool met) const {
  for (Goal* branch : branches) ++(met ? branch->timesMet : branch->timesMissed);
}

Goals::Goals(const Program& program, const Clause& rule) {
  GoalBuilder builder(program, rule);
  root_ = builder.ofClause(rule.conditions, rule.result, false);
  localCount_ = builder.localCount();
}

Route Goals::chooseRoute(Random& random) {
  Route route;
  extendRoute(root_, random, route);
  dropIdleAssignments(route.requirements, localCount_);
  return route;
}

bool Goals::hasOpenBranch() const { return holdsOpenBranch(root_); }

}  // namespace integrum::compiler
