// Checks what a DeclareFunction says, against its own "Numerics".
#pragma once

#include "compiler/verify/verifier.h"

namespace integrum::compiler {

// Each derivative, special value and series must hold wherever it can be evaluated, and somewhere; so must the
// symmetry. Works in the current arena, which must know the program's declarations, and which it leaves fit only for a
// reset.
Verification verifyFunction(const RuleContext& context, const FunctionDeclaration& function, std::uint64_t seed = 1);

}  // namespace integrum::compiler
