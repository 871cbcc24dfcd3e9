// The names by which people call the built-in functions.
#pragma once

#include <string_view>

#include "runtime/expr/expr.h"

namespace integrum::core {

struct FunctionName {
  Builtin function = Builtin::None;
  // Of Log, the base; of Power, the degree of the root. The name then takes one argument.
  int impliedNumber = 0;

  explicit operator bool() const { return function != Builtin::None; }
};

// Ignores case: ArcTan, arctan and atan are one function.
FunctionName findFunctionName(std::string_view name);

}  // namespace integrum::core
