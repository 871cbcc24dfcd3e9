// Writes expressions as text.
#pragma once

#include <string>
#include <string_view>

#include "runtime/expr/expr.h"

namespace integrum::core {

enum class Format { Wolfram, SymPy, Maxima, Latex };

inline constexpr std::size_t kMostOutputBytes = 32 << 20;

// One line. In Wolfram format it reads back to the same expression.
std::string write(Expr e, Format format = Format::Wolfram);

// Plain words, made safe for LaTeX's text mode.
std::string escapeLatex(std::string_view text);

}  // namespace integrum::core
