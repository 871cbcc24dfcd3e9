// Reads DeclareFunction and DeclareOperator. All signatures come first, as the options may use any declared name.
#pragma once

#include <optional>

#include "compiler/front/options.h"

namespace integrum::compiler {

// These read the first argument, and give nothing if it is faulty.
std::optional<FunctionDeclaration> readFunctionSignature(const dsl::Syntax& statement, const FileContext& context);
std::optional<OperatorDeclaration> readOperatorSignature(const dsl::Syntax& statement, const FileContext& context);

void readOptions(const dsl::Syntax& statement, const FileContext& context, FunctionDeclaration& function);
void readOptions(const dsl::Syntax& statement, const FileContext& context, OperatorDeclaration& declared);

}  // namespace integrum::compiler
