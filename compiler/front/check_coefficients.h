// Warns of a blank that is meant as a coefficient, but could bind an expression that holds the variable.
#pragma once

#include <string>

#include "compiler/front/lower_clause.h"

namespace integrum::compiler {

void checkCoefficients(const LoweredClause& rule, const std::string& variable, const FileContext& context);

}  // namespace integrum::compiler
