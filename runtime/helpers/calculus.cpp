// Helpers that run the engine from inside a rule.
#include "runtime/engine/engine.h"
#include "runtime/tidy/tidy.h"

namespace integrum::core {

bool integrableQ(Expr u, Expr x) { return x == variable() && tryIntegrate(u); }

Expr antiderivativeOf(Expr u, Expr x) {
  const Expr result = x == variable() ? tryIntegrate(u) : Expr();
  return result ? tidyAntiderivative(result) : result;
}

bool solvableQ(Expr u) { return static_cast<bool>(tryWorkOut(u)); }

Expr integralAsItStands(Expr u, Expr x) { return call(Builtin::Int, {u, x}); }

}  // namespace integrum::core
