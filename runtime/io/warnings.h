// Words the doubts about a text, where the problem as a whole does not dispel them.
#pragma once

#include <string_view>
#include <vector>

#include "runtime/io/problem.h"
#include "runtime/io/reading.h"

namespace integrum::core {

void addWarnings(std::string_view text, const std::vector<Doubt>& doubts, Problem& problem);

}  // namespace integrum::core
