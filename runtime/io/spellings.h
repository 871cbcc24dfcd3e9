// How the built-in constants and functions are spelled in SymPy, Maxima and LaTeX.
#pragma once

#include <string>
#include <string_view>

#include "runtime/expr/expr.h"

namespace integrum::core {

// In a pattern, #1 stands for the first argument. Text with no # is a name, to which the format adds the arguments.
struct Spelling {
  Builtin builtin;
  std::size_t arguments;
  std::string_view sympy;
  std::string_view maxima;
  std::string_view latex;
};

// Of a symbol or a call; null if it has none.
const Spelling* findSpelling(Expr e);

constexpr bool isPattern(std::string_view text) { return text.find('#') != std::string_view::npos; }

template <class WriteArgument>
void fillPattern(std::string_view pattern, ExprSpan arguments, std::string& out, const WriteArgument& writeArgument) {
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '#') {
      writeArgument(arguments[pattern[++at] - '1']);
    } else {
      out += pattern[at];
    }
  }
}

}  // namespace integrum::core
