// Rewriting that keeps an expression's value, on principal branches and for all signs of the parameters.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// True only if e is zero for all values of its symbols.
bool isZero(Expr e);

// Whether e is a product of integer powers of atoms, which no rewriting here changes.
bool isMonomial(Expr e);

// Multiplies out products and positive integer powers of sums.
Expr expand(Expr e);

// One fraction with common factors cancelled; factors that are known stay unexpanded.
Expr together(Expr e);

// One fraction of irreducible factors over the rationals.
Expr factor(Expr e);

// One fraction of square-free factors that are coprime to each other.
Expr factorSquareFree(Expr e);

// A small form, never larger than e, found quickly: what rules and the tidy use on coefficients.
Expr simplify(Expr e);

}  // namespace integrum::core
