// The derivation of an antiderivative.
#pragma once

#include "runtime/explain/lessons.h"
#include "runtime/explain/notebook.h"

namespace integrum::core {

// Adds its lines, of which the last gives `answer`.
void explainAntiderivative(Notebook& notebook, const Teacher& teacher, Expr integrand, Expr answer, int depth);

// The same, one level deeper, under a line that announces it.
void findAntiderivative(Notebook& notebook, const Teacher& teacher, Expr integrand, Expr answer, int depth);

// "Use <method>.", in the rule's own words.
Sentence sentenceOfRule(const RuleInfo& rule);

}  // namespace integrum::core
