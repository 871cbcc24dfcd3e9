// Which symbol is the variable, where the text does not name one.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

bool mentions(Expr e, Expr symbol);

// Null if it has none or several. Beside another, e does not count, as it is likely meant for Euler's number.
Expr onlySymbolOf(Expr integrand);

// Its only symbol, if the usual one is absent.
Expr likelyVariableOf(Expr integrand, Expr usual);

}  // namespace integrum::core
