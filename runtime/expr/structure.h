// Taking expressions apart and putting them together again.
#pragma once

#include "runtime/expr/expr.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

struct Split {
  Expr constant;
  Expr rest;
};

Split splitNumericFactor(Expr e);  // e = constant * rest, where constant is a number.
Split splitFreeFactor(Expr e);     // e = constant * rest, where constant has all factors without the variable.
Split splitFreeTerm(Expr e);       // e = constant + rest, likewise.

// The factors that hold the variable. Like Expr::factors, it may point into the handle.
ExprSpan dependentFactorsOf(const Expr& e);

// The sum or product of some operands of one canonical sum or product, in their order. Faster than sum and product.
Expr sumOfCanonical(ExprSpan terms);
Expr productOfCanonical(ExprSpan factors);

// Plus, Times, Power, Integer, Rational, Symbol, String, or the head of a call.
Expr headOf(Expr e);
Expr withOperands(Expr e, ExprSpan operands);

template <class Transform>
Expr mapOperands(Expr e, Transform&& transform) {
  ExprVector mapped;
  bool changed = false;
  for (Expr operand : e.operands()) {
    mapped.push_back(transform(operand));
    changed |= mapped.back() != operand;
  }
  return changed ? withOperands(e, mapped) : e;
}

// factor * e, term by term if e is a sum.
Expr distribute(Expr factor, Expr e);

// The product of the factors that u divides by.
Expr denominatorPart(Expr u);

// The term that is a number, or 0.
Expr rationalTermOf(Expr e);

// Whether the leading coefficient is negative. Of e and -e, exactly one looks negative, unless e is 0.
bool looksNegative(Expr e);

// 1 for Infinity, -1 for -Infinity, and 0 for all else.
inline int directionOfInfinity(Expr e) {
  if (e == Builtin::Infinity) return 1;
  if (!e.isProduct() || e.size() != 2 || !e[0].isNumber() || e[1] != Builtin::Infinity) return 0;
  return e[0].isNegativeNumber() ? -1 : 1;
}

bool contains(Expr e, Expr part);

// Replaces whole nodes, all at once.
Expr substitute(Expr e, ExprSpan from, ExprSpan to);
Expr substitute(Expr e, Expr from, Expr to);

// Exchanges a symbol and the variable everywhere, in the heads of calls too. It is its own inverse.
Expr swapWithVariable(Expr e, Expr symbol);

// Derivative[n][f].
inline bool isDerivativeOfFunction(Expr e) {
  return e.isCall() && e.size() == 1 && e.head().isCall(Builtin::Derivative);
}
// Whether some call in e, such as f[x] or f'[x], is of a function that nobody has declared.
bool holdsUnknownFunction(Expr e);

// A parameter, even if a built-in or a declared function has the same name.
Expr parameterNamed(std::string_view name);

// Appends the symbols other than the variable and the built-ins, each once, in canonical order.
void collectParameters(Expr e, ExprVector& parameters);

}  // namespace integrum::core
