// Lets the polynomial helpers take a symbol, a power of x or a kernel such as Log[x] in the place of the variable.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// The algebra knows only the variable x, so expressions are rewritten on the way in and out.
class PolynomialVariable {
 public:
  explicit PolynomialVariable(Expr form) : form_(form) {}

  Expr enter(Expr e) const { return form_ == variable() ? e : renamed(e); }
  Expr leave(Expr e) const { return form_ == variable() ? e : restored(e); }

 private:
  Expr renamed(Expr e) const;
  Expr restored(Expr e) const;

  Expr form_;
};

}  // namespace integrum::core
