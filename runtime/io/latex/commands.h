// What each LaTeX command that needs no argument stands for.
#pragma once

#include <string_view>

#include "runtime/io/latex/tokens.h"

namespace integrum::core::latex {

struct Synonyms {
  std::string_view commands;  // Without their backslashes.
  TokenKind kind;
  std::string_view value;
};

// Names of functions that typed input does not have.
inline constexpr std::string_view kOtherFunctionNames = "tg ctg cotg arctg arcctg sh ch th cth sen lg Li";

// Null if it is not in the table.
const Synonyms* findCommand(std::string_view name);
// None unless the command is a space.
Gap gapOfCommand(std::string_view name);
// Whether it changes only the look.
bool isIgnoredCommand(std::string_view name);
// Why a well-known command cannot be read; else empty.
std::string_view refusalOfCommand(std::string_view name);

}  // namespace integrum::core::latex
