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

Expr integralAsItStands(Expr u, Expr x) { return call(Builtin::Int, {u, x}); }

}  // namespace integrum::core
