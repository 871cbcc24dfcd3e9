// A derivation as a teacher writes it. docs/explaining.md has examples.
#pragma once

#include <span>
#include <vector>

#include "runtime/engine/engine.h"
#include "runtime/explain/sentence.h"

namespace integrum::core {

struct ExplanationLine {
  struct NewLetter {
    Expr letter;
    Expr value;
  };

  int depth;
  Sentence sentence;
  // An equation, or null. If the left side is an indefinite integral, it holds up to a constant.
  Expr left{};
  Expr right{};
  std::vector<NewLetter> substitutions{};  // Those that the right side uses.
};

// For a problem, as `integrate` takes it, and the answer that it gave, or null if it is a definite integral that
// diverges. There may then be no lines.
std::vector<ExplanationLine> explain(Expr problem, Expr name, Expr answer, std::span<const RuleSet* const> ruleSets,
                                     const EngineOptions& options);

}  // namespace integrum::core
