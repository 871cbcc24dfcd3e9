// Finds the name that a misspelt one most likely stands for.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace integrum::core {

// "; did you mean 'Name'?", or nothing when no candidate is close.
std::string suggestionFor(std::string_view name, const std::vector<std::string_view>& candidates);

}  // namespace integrum::core
