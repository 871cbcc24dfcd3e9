// Solving an assumed equation, so that a parameter can be replaced.
#pragma once

#include <optional>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

struct SolvedEquation {
  Expr symbol;
  Expr value;
  Expr divisor;  // The solution takes it to be nonzero, as rules do with every coefficient.
};

// Solves zero == 0 for a parameter. Nothing if it holds the variable, or the assumptions leave more than one solution.
std::optional<SolvedEquation> solveForSymbol(Expr zero);

// The distinct factors of the numerator that the assumptions allow to be zero.
ExprVector factorsThatMayVanish(Expr e);

struct EquationCases {
  ExprVector conditions;  // Each an And, from which a scope can solve for symbols.
  ExprVector unsolved;    // Factors whose zeros the conditions leave out.
};

// The ways in which a constant can be zero under the assumptions.
EquationCases casesOfZero(Expr e);

// The assumed equations that could not be solved for one symbol, each as what is zero.
ExprVector unsolvedEquations();

// The roots of a polynomial of degree 1 or 2 in that symbol; none for anything else.
ExprVector rootsInSymbol(Expr polynomial, Expr symbol);

}  // namespace integrum::core
