// The Risch algorithm, for rule text.
#include "runtime/risch/risch.h"

namespace integrum::core {

Expr rischIntegralOf(Expr u) { return risch::elementaryIntegral(u); }

Expr rischSpecialIntegralOf(Expr u) { return risch::liouvillianIntegral(u); }

}  // namespace integrum::core
