// Finds the bindings of patterns by backtracking, in the order that compiler/ir/pattern.h lays down.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

#include <span>

#include "compiler/interpreter/prepared.h"

namespace integrum::compiler {

// Called for each binding. It returns true to stop the search, and then so does the search.
using OnBinding = llvm::function_ref<bool()>;

// Matches patterns and subjects pairwise, writing to `slots`. A binding overwrites every slot, so none needs undoing.
bool forEachBinding(std::span<const PreparedPattern> patterns, core::ExprSpan subjects, core::Expr* slots,
                    OnBinding onBinding);

}  // namespace integrum::compiler
