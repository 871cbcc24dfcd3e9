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

bool contains(Expr e, Expr part);

// Replaces whole nodes, all at once.
Expr substitute(Expr e, ExprSpan from, ExprSpan to);
Expr substitute(Expr e, Expr from, Expr to);

// Appends the symbols other than the variable and the built-ins, each once, in canonical order.
void collectParameters(Expr e, ExprVector& parameters);

}  // namespace integrum::core
