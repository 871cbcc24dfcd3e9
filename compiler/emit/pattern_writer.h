// Writes the body of one pattern function: tests that leave early, and a nested loop for each choice.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "compiler/emit/pattern_library.h"

namespace integrum::compiler {

std::string defaultCode(Pattern::WhenAbsent value);

// A generated function that refuses bindings.
struct Screen {
  std::string function;
  std::vector<int> slots;  // Its arguments.
  std::string text;        // The condition as written.
};

class PatternWriter {
 public:
  explicit PatternWriter(PatternLibrary& library, std::vector<Screen> screens = {})
      : library_(library), screens_(std::move(screens)) {}

  // `subject` is a C++ expression of type Expr that is cheap to repeat.
  void match(const Pattern& pattern, const std::string& subject);
  void matchIntegrand(const Pattern& shape);

  // Adds the row and closes the loops.
  Code finish(std::span<const Pattern> patterns);
  const std::set<std::string>& callees() const { return callees_; }

 private:
  // The operands of a sum or product, by role.
  struct Roles {
    explicit Roles(const Pattern& pattern);

    const Pattern& flat;
    std::string kind;
    std::vector<const Pattern*> parts;
    std::vector<const Pattern*> freeBlanks;
    std::vector<const Pattern*> otherBlanks;
    std::size_t required = 0;
  };

  using Places = std::vector<std::string>;  // The code for the index of the operand that each part took.

  void matchPower(const Pattern& power, const std::string& subject);
  void matchCall(const Pattern& call, const std::string& subject);
  std::string matchSequence(const Pattern& call, std::size_t index, const std::string& subject,
                            const std::string& position);

  // In flat_writer.cpp.
  void matchFlat(const Pattern& flat, const std::string& subject);
  bool matchPolynomial(const Roles& roles, const std::string& subject);
  bool matchSoleDependent(const Roles& roles, const std::string& subject);
  void matchByLoops(const Roles& roles, const std::string& subject, bool isIntegrand);

  // In plain_blanks.cpp.
  bool matchFewBlanks(const Roles& roles, const std::string& whole, const std::string& operands, const Places& places,
                      bool isIntegrand);
  void matchLeftovers(const Roles& roles, const std::string& operands, const Places& places);
  void matchBlanks(const std::vector<const Pattern*>& blanks, const std::string& left, const std::string& which);

  // In part_loops.cpp.
  Places loopOverParts(const Roles& roles, const std::string& operands, bool isIntegrand);
  bool matchesInPlace(const Pattern& part) const;
  std::string declareReadings(const Roles& roles, const Pattern& part, const std::string& operands, bool isIntegrand);
  void loopOverReadings(const Roles& roles, const std::string& readings, Places& places);
  void loopOverOperands(const Roles& roles, const std::string& operands, Places& places);
  void claimPlace(const Roles& roles, const std::string& place, Places& places);

  void testBoundScreens();

  // `value` is evaluated only for a screen, or once the whole pattern has matched.
  void bind(const Pattern& blank, std::string value) { values_[blank.slot] = std::move(value); }
  std::string fresh(const std::string& stem) { return cat(stem, ++variables_); }
  std::string declare(const std::string& type, const std::string& stem, const std::string& value);
  void failIf(const std::string& condition);
  void openLoop(const std::string& header);

  PatternLibrary& library_;
  std::vector<Screen> screens_;  // Those not yet tested.
  Code code_;
  std::map<int, std::string> values_;
  std::set<std::string> callees_;
  int loops_ = 0;
  int variables_ = 0;
};

}  // namespace integrum::compiler
