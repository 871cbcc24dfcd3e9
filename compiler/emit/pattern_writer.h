// Writes the body of one pattern function: tests that leave early, and a nested loop for each choice.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "compiler/emit/pattern_library.h"

namespace integrum::compiler {

class PatternWriter {
 public:
  explicit PatternWriter(PatternLibrary& library) : library_(library) {}

  // `subject` is a C++ expression of type Expr that is cheap to repeat.
  void match(const Pattern& pattern, const std::string& subject);
  void matchFlat(const Pattern& flat, const std::string& subject, bool isIntegrand);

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

  void matchPower(const Pattern& power, const std::string& subject);
  void matchCall(const Pattern& call, const std::string& subject);
  std::string matchSequence(const Pattern& call, std::size_t index, const std::string& subject,
                            const std::string& position);

  // In flat_writer.cpp.
  bool matchPolynomial(const Roles& roles, const std::string& subject);
  bool matchSoleDependent(const Roles& roles, const std::string& subject);
  void matchByReadings(const Roles& roles, const std::string& subject, bool isIntegrand);
  std::vector<std::string> loopOverParts(const Roles& roles, const std::string& operands, bool isIntegrand);
  void matchBlanks(const std::vector<const Pattern*>& blanks, const std::string& left, const std::string& which);

  // `value` is evaluated only once the whole pattern has matched.
  void bind(const Pattern& blank, std::string value) { values_[blank.slot] = std::move(value); }
  std::string fresh(const std::string& stem) { return cat(stem, ++variables_); }
  std::string declare(const std::string& type, const std::string& stem, const std::string& value);
  void failIf(const std::string& condition);
  void openLoop(const std::string& header);

  PatternLibrary& library_;
  Code code_;
  std::map<int, std::string> values_;
  std::set<std::string> callees_;
  int loops_ = 0;
  int variables_ = 0;
};

}  // namespace integrum::compiler
