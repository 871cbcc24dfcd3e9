// Functions and constants as SymPy, Maxima, Sage and NumPy name them.
#pragma once

#include <string_view>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Below, `module` is what stood before the name and a dot, such as np; mostly it is empty.
bool isModuleName(std::string_view name);

// Null if there is none.
Expr foreignConstant(std::string_view module, std::string_view name);

bool isForeignFunction(std::string_view name);
bool foreignFunctionTakesLists(std::string_view name);
// Null unless another system calls a function by this name with these arguments.
Expr callByForeignName(std::string_view module, std::string_view name, ExprSpan arguments);

// The declared function that LaTeX writes as this name does, with its first argument for a subscript: J for J_0(x).
Expr functionWithSubscript(std::string_view stem);

}  // namespace integrum::core
