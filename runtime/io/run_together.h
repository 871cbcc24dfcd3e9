// After an integral sign, people run factors together as they would on paper: xe^x, sinx, xlnx.
#pragma once

#include <cstddef>
#include <string_view>

namespace integrum::core {

// Whether the word holds the variable, and is elementary functions with at most two letters between them.
bool isRunTogether(std::string_view word, char variableLetter);

// Of such a word, or of what is left of it: the length of a function's name, or else 1.
std::size_t lengthOfLeadingFactor(std::string_view word);

}  // namespace integrum::core
