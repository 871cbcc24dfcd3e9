// The text of rules/functions/, which the build puts into the compiler so that any rule file can use those functions.
#pragma once

#include <string_view>

namespace integrum::compiler {

std::string_view preludeText();

}  // namespace integrum::compiler
