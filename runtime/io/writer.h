// Writes expressions as text.
#pragma once

#include <string>

#include "runtime/expr/expr.h"

namespace integrum::core {

enum class Format { Wolfram, SymPy, Maxima, Latex };

// One line. In Wolfram format it reads back to the same expression.
std::string write(Expr e, Format format = Format::Wolfram);

}  // namespace integrum::core
