// What is pasted along with a formula: another system's prompt, the number of an exercise, a second column.
#pragma once

#include <string_view>

#include "runtime/io/reading.h"

namespace integrum::core {

// Where the formula itself lies. Doubts about the rest are added to `reading`.
Span formulaWithin(std::string_view text, Reading& reading);

}  // namespace integrum::core
