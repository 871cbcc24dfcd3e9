// A rule's conditions and the branches of its result, as alternatives for the search to aim at.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "compiler/ir/program.h"
#include "compiler/verify/random.h"

namespace integrum::compiler {

// A test that must come out as wanted, or an assignment that must succeed.
struct Requirement {
  Term term;
  bool wanted = true;
  Location location;       // In the rule's own text.
  std::vector<int> slots;  // On which it depends, also through assigned locals.
  bool callsLibrary = false;

  bool isAssignment() const { return term.kind == Term::Kind::Assign; }
  std::string_view helperName() const;  // Empty unless the term calls a helper, or a dialect's function.
  bool isEquation() const;
};

struct Goal {
  // One part of an Any must be met. A Choice, such as an If in a result, takes one of its parts whatever the values.
  enum class Kind { All, Any, Choice, Leaf };

  Kind kind = Kind::All;
  std::vector<Goal> parts;
  Requirement requirement;  // Of a leaf.
  int timesMet = 0;
  int timesMissed = 0;
};

// One way through the rule: a branch of each Any, and of at most one Choice, as two may well test the same thing.
struct Route {
  std::vector<const Requirement*> requirements;
  std::vector<Goal*> branches;

  void record(bool met) const;
};

// Only a guide: whether the rule fits is always left to the interpreter.
class Goals {
 public:
  Goals(const Program& program, const Clause& rule);

  // More than the rule's own, as definitions are spelled out.
  std::size_t localCount() const { return localCount_; }

  // Favours the branches that have been tried least.
  Route chooseRoute(Random& random);

  // Whether a branch is left that has neither been met nor been given up.
  bool hasOpenBranch() const;

 private:
  Goal root_;
  std::size_t localCount_;
};

}  // namespace integrum::compiler
