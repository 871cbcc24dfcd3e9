// The unknowns of a rule's pattern, and the integrand that given values of them spell.
#pragma once

#include <string>
#include <vector>

#include "compiler/interpreter/interpreter.h"

namespace integrum::compiler {

// The blanks that share a name.
struct Unknown {
  std::string name;  // Distinct, and fit to be a symbol.
  std::string requiredHead;
  bool free = false;
  bool isExponent = false;
  bool isHead = false;
  bool isDifferentiated = false;  // The f of Derivative[n][f], which only an unknown function can be.
  bool isSequence = false;
  core::Expr absentValue;  // Null unless optional.
};

class Blanks {
 public:
  explicit Blanks(const Clause& rule);

  const std::vector<Unknown>& unknowns() const { return unknowns_; }
  std::size_t unknownOf(int slot) const { return unknownOfSlot_[slot]; }
  const std::vector<const Pattern*>& optionalOperands() const { return optionalOperands_; }
  // The bases and arguments in the pattern, to which a condition may relate a general blank.
  const std::vector<const Pattern*>& parts() const { return parts_; }

  // `values` has one for each unknown. Throws Undefined.
  core::Expr spell(const Pattern& pattern, core::ExprSpan values, std::span<const Pattern* const> absent) const;

 private:
  enum class Place { Term, Factor, Exponent, Head, Order, Differentiated, Other };

  void survey(const Pattern& pattern, Place place, bool inExponent);

  std::vector<Unknown> unknowns_;
  std::vector<std::size_t> unknownOfSlot_;
  std::vector<const Pattern*> optionalOperands_;
  std::vector<const Pattern*> parts_;
};

}  // namespace integrum::compiler
