// The roles that the operands of a sum or product pattern play.
#pragma once

#include "compiler/ir/pattern.h"

namespace integrum::compiler {

// A plain blank takes what the other operands, the parts, leave. A part takes exactly one operand.
inline bool isPlainBlank(const Pattern& operand) {
  return operand.kind == Pattern::Kind::Blank && operand.text.empty();
}

inline bool isOptionalBlank(const Pattern& pattern) { return pattern.kind == Pattern::Kind::Blank && pattern.optional; }

inline bool mayBeMissing(const Pattern& operand) { return operand.mayBeAbsent || isOptionalBlank(operand); }

inline bool mustBePresent(const Pattern* operand) { return !mayBeMissing(*operand); }

// What a blank within `part` binds when that operand of `flat` is missing.
inline Pattern::WhenAbsent valueWhenMissing(const Pattern& flat, const Pattern& part, const Pattern& blank) {
  if (part.mayBeAbsent) return blank.whenAbsent;
  return flat.kind == Pattern::Kind::Sum ? Pattern::WhenAbsent::Zero : Pattern::WhenAbsent::One;
}

// In pre-order, which is the order of their slots.
inline void appendBlanks(const Pattern& pattern, std::vector<const Pattern*>& blanks) {
  if (pattern.kind == Pattern::Kind::Blank) blanks.push_back(&pattern);
  for (const Pattern& operand : pattern.operands) appendBlanks(operand, blanks);
}

inline std::vector<const Pattern*> blanksOf(const Pattern& pattern) {
  std::vector<const Pattern*> blanks;
  appendBlanks(pattern, blanks);
  return blanks;
}

}  // namespace integrum::compiler
