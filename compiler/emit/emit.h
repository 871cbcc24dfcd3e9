// Translates a program into the C++ sources of a rule set.
#pragma once

#include <map>
#include <string>

#include "compiler/ir/program.h"

namespace integrum::compiler {

inline constexpr const char* kDefaultRuleSetName = "builtinRules";

// From a path within the output folder to its text.
using GeneratedFiles = std::map<std::string, std::string>;

bool isRuleSetName(const std::string& name);

// NAME.h declares `integrum::generated::NAME()`. Throws std::runtime_error if two rule files need the same source file.
GeneratedFiles emitProgram(const Program& program, const std::string& name = kDefaultRuleSetName);

// Leaves unchanged files untouched, so that they are not compiled again, and removes those that an earlier run wrote
// and this one does not. Throws std::runtime_error if it cannot write, or would overwrite a file that it did not make.
void writeGeneratedFiles(const GeneratedFiles& files, const std::string& directory);

}  // namespace integrum::compiler
