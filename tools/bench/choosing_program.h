// The project's rules with their results cut off, so that interpreting them only chooses a rule, as the tree can.
#pragma once

#include "compiler/ir/program.h"

namespace integrum::bench {

// Throws std::runtime_error if the rule text is faulty.
compiler::Program loadChoosingProgram();

}  // namespace integrum::bench
