// The writer of each format, for write() to choose from.
#pragma once

#include <string>

#include "runtime/expr/expr.h"

namespace integrum::core {

std::string writeWolfram(Expr e);
std::string writeSymPy(Expr e);
std::string writeMaxima(Expr e);
std::string writeLatex(Expr e);

// Shared nodes make text far longer than its expression. Throws LimitReached past kMostOutputBytes or the budget.
void checkOutput(const std::string& text);

}  // namespace integrum::core
