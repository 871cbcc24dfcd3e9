// Writes patterns and terms back as rule text, for explanations and for comments in generated code.
#pragma once

#include <functional>
#include <string>

#include "compiler/ir/program.h"

namespace integrum::compiler {

std::string showPattern(const Pattern& pattern, const std::function<std::string(const Pattern& blank)>& nameOf);
std::string showPattern(const Pattern& pattern, const Clause& clause);
std::string showTerm(const Term& term, const Clause& clause, const Program& program);

// A rule's references as one string, as core::RuleInfo has them.
std::string showReferences(const Rule& rule);

}  // namespace integrum::compiler
