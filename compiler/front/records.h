// Records: lists whose items have names. They exist only at compile time.
#pragma once

#include <optional>

#include "compiler/front/classify.h"

namespace integrum::compiler {

// Reads Record[Name, {"field", ...}].
std::optional<Record> readRecord(const dsl::Syntax& statement, const FileContext& context);

// The record that a blank such as `chart_Chart` names, or -1.
int recordOfBlank(const dsl::Syntax& blank, const FunctionTable& functions);

// Notes which records a clause takes, and which it plainly gives. True if that adds to what was known.
bool noteSignature(const ClassifiedStatement& clause, FunctionTable& functions);

}  // namespace integrum::compiler
