// The Risch algorithm, for rule text.
#include "runtime/risch/risch.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

Expr foundIntegral(Expr integral) {
  if (!integral) throw Undefined("the Risch algorithm finds no integral");
  return integral;
}

}  // namespace

Expr rischIntegralOf(Expr u) { return foundIntegral(risch::elementaryIntegral(u)); }

Expr rischSpecialIntegralOf(Expr u) { return foundIntegral(risch::liouvillianIntegral(u)); }

}  // namespace integrum::core
