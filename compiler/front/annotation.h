// Reads the comment above a rule.
#pragma once

#include <string_view>

#include "compiler/ir/program.h"

namespace integrum::compiler {

// Fills in the name, method, references and instances from `key: value` entries. Other text is for people.
void annotate(Rule& rule, std::string_view comment);

}  // namespace integrum::compiler
