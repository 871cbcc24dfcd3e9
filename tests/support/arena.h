// An arena that knows the built-in special functions.
#pragma once

#include "runtime/engine/rule_set.h"
#include "runtime/expr/arena.h"

namespace integrum::generated {
const core::RuleSet& builtinRules();
}

namespace integrum::core {

class TestArena : public ScopedArena {
 public:
  TestArena() { useDeclarationsOf(generated::builtinRules()); }
};

}  // namespace integrum::core
