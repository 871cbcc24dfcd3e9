// The special values of parameters, at which a generic formula is undefined.
#pragma once

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// The constants at whose zeros e has a pole or a logarithm of zero, as far as the assumptions allow those zeros.
ExprVector divisorsThatMayVanish(Expr e);

}  // namespace integrum::core
