// Says why a rule does or does not apply to an integrand.
#pragma once

#include <span>
#include <string>

#include "compiler/interpreter/prepared.h"

namespace integrum::compiler {

std::string explainClause(const PreparedClause& clause, core::Expr integrand, const Program& program,
                          std::span<const PreparedDefinition> definitions);

}  // namespace integrum::compiler
