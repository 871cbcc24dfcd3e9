// How constants, functions and operators are spelled in SymPy, Maxima and LaTeX.
#pragma once

#include <string>
#include <string_view>

#include "runtime/expr/declarations.h"

namespace integrum::core {

// Of a symbol or a call; empty if it has none.
std::string_view spellingIn(std::string_view Spelling::*format, Expr e);
// What #1, #2 and so on stand for.
ExprVector argumentsToSpell(Expr call);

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
