// Helpers that run the engine from inside a rule.
#include "runtime/engine/engine.h"
#include "runtime/tidy/tidy.h"

namespace integrum::core {

bool integrableQ(Expr u, Expr x) { return x == variable() && tryIntegrate(u); }

Expr antiderivativeOf(Expr u, Expr x) {
  const Expr result = x == variable() ? tryIntegrate(u) : Expr();
  if (!result) throw Undefined("the rules find no antiderivative");
  return tidyAntiderivative(result);
}

bool solvableQ(Expr u) { return static_cast<bool>(tryWorkOut(u)); }

Expr workedOut(Expr u) {
  const Expr result = tryWorkOut(u);
  if (!result) throw Undefined("the rules leave an operator unsolved");
  return result;
}

Expr integralAsItStands(Expr u, Expr x) { return call(Builtin::Int, {u, x}); }

}  // namespace integrum::core
