// The names by which people call functions and operators.
#pragma once

#include <string_view>
#include <vector>

#include "runtime/expr/expr.h"

namespace integrum::core {

struct FunctionName {
  Expr head;
  // Of Log, the base; of Power, the degree of the root. The name then takes one argument.
  int impliedNumber = 0;

  explicit operator bool() const { return static_cast<bool>(head); }
  bool isElementary() const { return head && infoOf(head.builtin()).role == BuiltinRole::Elementary; }
};

// Ignores case: ArcTan, arctan and atan are one function. A single letter must be as it was declared.
FunctionName findFunctionName(std::string_view name);

// Whether the name of this function is a parameter where it is not called, as Re, Max and Zeta often are.
bool canNameParameter(Expr function);

// Whether typed input reads the name as a parameter where nothing follows it.
bool isFreeForParameter(std::string_view name);

// Null unless it is a trigonometric or hyperbolic function.
Expr inverseOf(Expr function);

// Each function's and operator's own name, and the short forms such as ln.
std::vector<std::string_view> knownFunctionNames();

}  // namespace integrum::core
