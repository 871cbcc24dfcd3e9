// The parts of an expression that are constant between breakpoints.
//
// A switch is Floor[u], or Sign[u], which also stands for Abs[u] and for a comparison whose sides differ by u.
#pragma once

#include <functional>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

bool isComparison(Expr e);

// The distinct ones that hold the variable, inner ones first. The Abs of Log[Abs[u]] counts only if `inLogarithms`.
void collectSwitches(Expr e, ExprVector& switches, bool inLogarithms = true);
Expr innermostSwitch(Expr e);  // Or null.

// e where the switch Sign[u] is 1 or -1; null if it is undefined there.
Expr withSwitchSet(Expr e, Expr key, int sign, bool inLogarithms = true);
// The same for several at once. A switch for which `signOf` gives 0 stays.
using SignOfSwitch = std::function<int(Expr key)>;
Expr withSwitchesSet(Expr e, const SignOfSwitch& signOf, bool inLogarithms = true);

// With Max, Mod, UnitStep and the like of the variable written out by their declared formulas.
Expr inPrimitiveSteps(Expr e);

}  // namespace integrum::core
