// Global names whose values a Block changes while its body runs.
#pragma once

#include "runtime/match/control.h"

namespace integrum::core {

// The body's value, with its integrals worked out, while each `"$Name" -> value` of the list holds. Null if it is.
Expr runBlock(Expr settings, match::LoopBody body);

}  // namespace integrum::core
